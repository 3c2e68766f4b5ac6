package org.relscope.internal.debug.printout;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the runs of numbers in any text, and the words that go with each. It tells the numbers that only count, index
 * or time something from those that may be an array's, by where they stand and what they are called.
 */
final class RunScanner {
    static final int MOST_RUNS = 2_000_000;

    private static final int LONGEST_LABEL = 24;
    private static final int MOST_NUMBERS_IN_A_LABEL = 3;
    private static final Pattern PROMPT = Pattern.compile(
            "\\s{0,8}(?:\\((?:gdb|lldb|Pdb)\\)|>>>|jshell>|In \\[[0-9]{1,9}]:|\\w{1,20}\\[[0-9]] (?:print|dump) )");

    /** GDB's p/t and x/8tb print words in binary. */
    private static final Pattern ASKS_FOR_BINARY = Pattern.compile("\\b(?:p|print|x)/[0-9]{0,9}[bhwg]?t");

    private static final Pattern SCALAR = Pattern.compile(
            "(?i)k|n|m|h|(?:\\w{0,20}[_.])?(?:n|num|max)?_?(?:size|side|rows?|cols?|columns?|height|length|len|count|pairs|edges|nodes|ones|capacity|time|took|elapsed|pid|tid|thread|ts|version|seed|line|offset)");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)bits?|bytes?|words?|[mnµu]?s|seconds?|pairs?|ones?|nodes?|edges?|entries|elements|levels|rows?|columns?|x");

    private final LineLexer lexer = new LineLexer();
    private final List<NumberRun> runs = new ArrayList<>();
    private final List<String> words = new ArrayList<>();

    /** The words of the last line that had no numbers, until a run takes them. */
    private List<String> heading = List.of();

    private OptionalLong gap = OptionalLong.empty();
    private long line;
    private boolean isAfterBlank;
    private boolean isBinary;
    private boolean isOpenEnded;

    RunScanner(String text) {
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext() && runs.size() <= MOST_RUNS; ) {
            line++;
            String next = lines.next();
            isOpenEnded = LineNoise.endsInUnusedZeros(next);
            scan(LineNoise.removeFrom(next));
        }
    }

    /** None if there are too many. */
    List<NumberRun> runs() {
        return runs.size() > MOST_RUNS ? List.of() : runs;
    }

    /** The first line on which a list has "..." in place of some of its entries. */
    OptionalLong gap() {
        return gap;
    }

    private void scan(String text) {
        if (text.isBlank()) {
            isAfterBlank = true;
            return;
        }
        Matcher prompt = PROMPT.matcher(text);
        boolean isCommand = prompt.lookingAt();
        isBinary = isCommand ? ASKS_FOR_BINARY.matcher(text).find() : isBinary;
        List<LineLexer.Item> items = lexer.itemsOf(isCommand ? text.substring(prompt.end()) : text);
        gap = gap.isEmpty() && lexer.hasGap() ? OptionalLong.of(line) : gap;
        int lastSign = IntStream.range(0, items.size())
                .filter(index -> items.get(index) instanceof LineLexer.Sign)
                .max()
                .orElse(-1);
        int runsBefore = runs.size();
        words.clear();
        for (int index = 0; index < items.size(); index++) {
            if (items.get(index) instanceof LineLexer.Word word && words.size() < LONGEST_LABEL) {
                words.add(word.text());
            } else if (items.get(index) instanceof LineLexer.Numbers numbers) {
                if (isCommand || isIncidental(numbers, items, index, index < lastSign)) {
                    words.add("");
                } else {
                    add(numbers.tokens(), numbers.isBracketed());
                }
            }
        }
        if (runs.size() == runsBefore && words.stream().anyMatch(word -> !word.isEmpty())) {
            List<String> own = List.copyOf(words);
            if (lastSign == items.size() - 1 && !namesIn(own).isEmpty() && !isCommand) {
                // An array may be empty, and it is still named.
                add("", false);
            }
            heading = namesIn(own).isEmpty() && lexer.isInList() ? heading : own;
        }
    }

    private boolean isIncidental(
            LineLexer.Numbers numbers, List<LineLexer.Item> items, int index, boolean hasSignLater) {
        if (numbers.count() == 0 || numbers.count() > MOST_NUMBERS_IN_A_LABEL) {
            return false;
        }
        String tokens = numbers.tokens();
        String before = words.isEmpty() ? "" : words.get(words.size() - 1);
        LineLexer.Item next = index + 1 < items.size() ? items.get(index + 1) : numbers;
        boolean isAssigned = index > 0 && items.get(index - 1) instanceof LineLexer.Sign;
        if ((next instanceof LineLexer.Sign && !isAssigned)
                || (SCALAR.matcher(before).matches() && !before.equals("N"))) {
            return true;
        }
        if (PrintedArray.looksLikeBits(tokens) && tokens.length() >= 4 * numbers.count()) {
            return next instanceof LineLexer.Word word
                    && tokens.startsWith("1")
                    && numbers.isBracketed()
                    && UNIT.matcher(word.text()).matches();
        }
        boolean isNamed = !namesIn(List.of(before)).isEmpty();
        return LineLexer.isLevelWord(before)
                || (next instanceof LineLexer.Word word
                        && UNIT.matcher(word.text()).matches()
                        && numbers.count() == 1)
                || (hasSignLater
                        && !isNamed
                        && numbers.count() == 1
                        && !numbers.isBracketed()
                        && !tokens.startsWith("0x"))
                || (!isAssigned && hasSignLater && (!isNamed || numbers.isBracketed()))
                || (!isAssigned
                        && !isNamed
                        && next instanceof LineLexer.Word
                        && !tokens.startsWith("0x")
                        && !numbers.isBracketed());
    }

    private void add(String tokens, boolean isBracketed) {
        String label = labelOf(words);
        List<String> names = namesIn(words);
        Optional<NumberRun> previous = runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1));
        boolean continues = heading.isEmpty()
                && previous.filter(run -> label.isEmpty() || label.equals(run.label()))
                        .isPresent();
        if (names.isEmpty()) {
            names = continues ? previous.orElseThrow().names() : namesIn(heading);
        }
        String prefixed =
                isBinary && PrintedArray.looksLikeBits(tokens) ? tokens.replaceAll("\\b(?=[01])", "0b") : tokens;
        runs.add(new NumberRun(
                line,
                continues ? previous.orElseThrow().label() : label.isEmpty() ? labelOf(heading) : label,
                names,
                prefixed,
                isBracketed,
                isAfterBlank || !heading.isEmpty(),
                isOpenEnded));
        heading = List.of();
        words.clear();
        isAfterBlank = false;
    }

    private static String labelOf(List<String> words) {
        StringBuilder label = new StringBuilder();
        words.forEach(word -> word.chars().filter(Character::isLetter).forEach(label::appendCodePoint));
        return label.toString();
    }

    private static List<String> namesIn(List<String> words) {
        return words.isEmpty()
                ? List.of()
                : words.stream()
                        .filter(word -> !word.isEmpty())
                        .map(DumpScanner::canonical)
                        .filter(DumpScanner::isArrayName)
                        .toList();
    }
}

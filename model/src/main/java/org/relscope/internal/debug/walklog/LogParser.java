package org.relscope.internal.debug.walklog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/** Finds a read, a rank or a select in a line of a log. It goes by the order of the words and numbers, and ignores punctuation. */
public final class LogParser {
    static final int MOST_LINES = 1_000_000;

    private static final int LONGEST_LINE = 1000;
    private static final Pattern TOKEN = Pattern.compile("[0-9]{1,10}-[0-9]{1,10}|-?[0-9]++|T:L|[A-Za-z_]\\w*+");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,20}|(?i:true|false)");
    private static final Pattern NAME =
            Pattern.compile("(?i)[TLCNB]|T:?L|tree|leaves|leaf|bitmap|bits|bv|[0-9]+-[0-9]+");
    private static final Pattern COUNTING = Pattern.compile("(?i)(?:get|do)?_?(rank|select)_?([01])?_?(\\w*)");
    private static final Pattern READING =
            Pattern.compile("(?i)(?:read|access|get|test|bit|check)_?(?:bit)?_?(?:at)?_?(\\w*)");
    private static final Pattern FILLER = Pattern.compile(
            "(?i)[ijpxr]|pos|position|index|idx|at|is|of|in|on|up|to|arr|array|name|val|value|res|result|ret|returns|returned|gives|bit|get|out");

    /** A whole array, which a program may print beside its log. */
    private static final Pattern ARRAY = Pattern.compile("(?i)\\b[TLCNB]\\s*=\\s*[\\[{]?[01]|[=:]\\s*[\\[{]");

    private LogParser() {}

    /** Other lines are skipped. */
    public static List<LogLine> parse(String source, String text) {
        List<LogLine> lines = new ArrayList<>();
        long number = 0;
        for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
            parse(++number, all.next()).ifPresent(lines::add);
            if (lines.size() > MOST_LINES) {
                throw InputException.at(source, number, "a log may have at most " + Words.count(MOST_LINES, "step"));
            }
        }
        return lines;
    }

    public static Optional<LogLine> parse(long number, String text) {
        if (text.length() > LONGEST_LINE) {
            return Optional.empty();
        }
        List<String> tokens = TOKEN.matcher(text.replace('₁', '1')
                        .replace('₀', '0')
                        .replace('–', '-')
                        .replace('−', '-'))
                .results()
                .map(MatchResult::group)
                .toList();
        return IntStream.range(0, tokens.size())
                .mapToObj(at -> counting(number, tokens, at))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> IntStream.range(0, ARRAY.matcher(text).find() ? 0 : tokens.size())
                        .mapToObj(at -> reading(number, tokens, at))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private static Optional<LogLine> counting(long number, List<String> tokens, int at) {
        Matcher keyword = COUNTING.matcher(tokens.get(at));
        if (!keyword.matches() || !isNameOrEmpty(keyword.group(3))) {
            return Optional.empty();
        }
        LogLine.Kind kind = keyword.group(1).equalsIgnoreCase("rank") ? LogLine.Kind.RANK : LogLine.Kind.SELECT;
        Arguments given = Arguments.after(tokens, at, keyword.group(3));
        List<Long> numbers = given.numbers();
        boolean statesBit = numbers.size() == 3 && keyword.group(2) == null && (numbers.get(0) | 1) == 1;
        int first = statesBit ? 1 : 0;
        return numbers.size() - first != 2
                        && !(numbers.size() > 2 && !given.array().isEmpty())
                ? Optional.empty()
                : Optional.of(new LogLine(
                        number,
                        kind,
                        given.array(),
                        statesBit ? numbers.get(0) == 1 : !"0".equals(keyword.group(2)),
                        numbers.get(first),
                        numbers.get(first + 1)));
    }

    private static Optional<LogLine> reading(long number, List<String> tokens, int at) {
        Matcher keyword = READING.matcher(tokens.get(at));
        boolean isName = NAME.matcher(tokens.get(at)).matches();
        if (!isName && !(keyword.matches() && isNameOrEmpty(keyword.group(1)))) {
            return Optional.empty();
        }
        Arguments given = Arguments.after(tokens, at, isName ? tokens.get(at) : keyword.group(1));
        return given.numbers().size() == 2
                        && (given.numbers().get(1) | 1) == 1
                        && (given.endsLine() || !given.array().isEmpty())
                ? Optional.of(new LogLine(
                        number,
                        LogLine.Kind.READ,
                        given.array(),
                        true,
                        given.numbers().get(0),
                        given.numbers().get(1)))
                : Optional.empty();
    }

    private static boolean isNameOrEmpty(String word) {
        return word.isEmpty() || NAME.matcher(word).matches();
    }

    /** The array that stands next to a keyword, and the numbers that follow it. */
    private record Arguments(String array, List<Long> numbers, boolean endsLine) {
        static Arguments after(List<String> tokens, int keyword, String named) {
            String array = named;
            List<Long> numbers = new ArrayList<>();
            int at = keyword + 1;
            for (; at < tokens.size(); at++) {
                String token = tokens.get(at);
                if (array.isEmpty() && numbers.size() < 2 && NAME.matcher(token).matches()) {
                    array = token;
                } else if (NUMBER.matcher(token).matches() && !(token.length() > 1 && token.startsWith("0"))) {
                    numbers.add(valueOf(token));
                } else if (numbers.size() >= 2 || !FILLER.matcher(token).matches()) {
                    break;
                }
            }
            boolean isMethod = array.isEmpty()
                    && keyword > 0
                    && NAME.matcher(tokens.get(keyword - 1)).matches();
            return new Arguments(isMethod ? tokens.get(keyword - 1) : array, numbers, at == tokens.size());
        }

        /** An unsigned position that went below zero comes out negative again. */
        private static long valueOf(String token) {
            if (Character.isLetter(token.charAt(0))) {
                return token.equalsIgnoreCase("true") ? 1 : 0;
            }
            return Math.max(-(1L << 60), Math.min(1L << 60, new BigInteger(token).longValue()));
        }
    }
}

package org.relscope.internal.debug.printout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/**
 * Finds the named arrays in a text. It knows no language: a name stands before = or :, its numbers run up to the next
 * name, and punctuation, comments and type words are passed over. That reads plain bits, C, Java, Python and JSON alike.
 */
final class DumpScanner {
    private static final Pattern ARRAY =
            Pattern.compile("(?i)(?:k_|bits?_?|bv_?)?([TLCNDB]|[PO]_?[0-9]{1,2})(?:_?(?:bits|words|array|vector|bv))?");
    private static final Pattern ROWS = Pattern.compile("(?:[A-Za-z]+_?)?([0-9]{1,10})(?:[-_–]|\\.\\.)([0-9]{1,10})");
    private static final Pattern BARE_NAME = Pattern.compile("[TLCNDB]|[PO][0-9]{1,2}|[0-9]{1,10}[-–][0-9]{1,10}");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("[\"']?[ \\t]{0,80}(?:\\[[^\\]\\n]{0,40}]|\\([^)\\n]{0,40}\\))?[ \\t]{0,80}(?:=|:(?!:))");
    private static final Pattern LENGTH_REMARK = Pattern.compile("\\([0-9,]{1,20} [a-z]{1,10}\\)");
    private static final Pattern NUMBER =
            Pattern.compile("(-?(?:0x)?[0-9a-f]++)(?:\\.0*+|u?l{0,2}|[ui](?:8|16|32|64))");
    private static final Pattern FILLER = Pattern.compile(
            "(?:[a-z]+\\.)?(?:new|long|byte|short|char|bool|boolean|unsigned|u?int[0-9]*(?:_t)?|const|static|final|dtype|list|vec|vector|array|bitset|level|std)");
    private static final List<String> STATED = List.of("structure", "k", "rows", "columns", "side");
    private static final Map<String, String> SYNONYMS =
            Map.of("tree", "T", "leaves", "L", "n", "side", "size", "side", "cols", "columns");

    private final String source;
    private final String text;
    private final Optional<SequenceNotation> vocabulary;
    private final Matcher assignment;
    private final Map<String, PrintedArray> found = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final StringBuilder tokens = new StringBuilder();
    private int at;
    private long line = 1;
    private boolean startsStatement = true;
    private boolean isSkippingLine;

    private @Nullable String name;
    private long nameLine;
    private Optional<InputException> problem = Optional.empty();

    /** @param vocabulary of a bitmap's or a string's structure; those of relations share one */
    DumpScanner(String source, String text, Optional<SequenceNotation> vocabulary) {
        this.source = source;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        this.vocabulary = vocabulary;
        assignment = ASSIGNMENT.matcher(this.text);
    }

    /** Arrays are under the names that the papers use, and anything else is in lower case. */
    Map<String, PrintedArray> scan() {
        while (at < text.length()) {
            char character = text.charAt(at);
            if ((character | 1) == '1' && readPlainBits()) {
                continue;
            }
            if (Character.isLetterOrDigit(character) || (character == '-' && isDigitAt(at + 1))) {
                readWord();
            } else {
                skipPunctuation(character);
            }
        }
        close();
        return found;
    }

    /** The settings and sizes that were found, even if the scan then failed. */
    Map<String, String> stated() {
        Map<String, String> stated = new HashMap<>();
        found.forEach((key, printed) -> {
            // Other programs may call L "leaf", so that is a setting only in a dump that names its structure.
            if (STATED.contains(key)
                    || (vocabulary.isPresent() && !isArray(key))
                    || (key.equals("leaf")
                            && found.containsKey("structure")
                            && printed.tokens().matches("0*[2-8]"))) {
                stated.put(key, printed.tokens().replaceFirst(" \\S{3}.*", "").replace(' ', ','));
            }
        });
        return stated;
    }

    List<String> notes() {
        return notes;
    }

    boolean isArray(String canonical) {
        return vocabulary.map(notation -> notation.has(canonical)).orElseGet(() -> isArrayName(canonical));
    }

    private String nameOf(String word) {
        String own = word.substring(word.lastIndexOf('.') + 1);
        return vocabulary
                .map(notation -> notation.arrayNamed(own).orElse(own.toLowerCase(Locale.ROOT)))
                .orElseGet(() -> canonical(word));
    }

    static boolean isArrayName(String canonical) {
        return BARE_NAME.matcher(canonical).matches();
    }

    /** The token that a word stands for, if it is a number or a truth value. */
    static Optional<String> numberIn(String word) {
        String plain = word.toLowerCase(Locale.ROOT).replace("_", "");
        Matcher number = NUMBER.matcher(plain);
        return switch (plain) {
            case "true", "np.true" -> Optional.of("1");
            case "false", "np.false" -> Optional.of("0");
            default -> number.matches() ? Optional.of(number.group(1)) : Optional.empty();
        };
    }

    static boolean isFiller(String word) {
        return FILLER.matcher(word.toLowerCase(Locale.ROOT)).matches();
    }

    /** Nearly all of a large dump is bits before a space or a comma and more bits, which need no pattern to tell. */
    private boolean readPlainBits() {
        int end = at;
        while (end < text.length() && (text.charAt(end) | 1) == '1') {
            end++;
        }
        if (end + 1 >= text.length() || !(text.charAt(end) == ',' || (text.charAt(end) == ' ' && isDigitAt(end + 1)))) {
            return false;
        }
        if (name != null) {
            tokens.append(tokens.isEmpty() ? "" : " ").append(text, at, end);
        }
        startsStatement = false;
        at = end + 1;
        return true;
    }

    private void skipPunctuation(char character) {
        if (character == '#' || text.startsWith("//", at)) {
            skipTo("\n");
        } else if (text.startsWith("/*", at)) {
            skipTo("*/");
        } else if (character == '('
                && LENGTH_REMARK.matcher(text).region(at, text.length()).lookingAt()) {
            skipTo(")");
        } else if (character == '<' && at > 0 && Character.isLetter(text.charAt(at - 1))) {
            skipTo(">");
        } else {
            if (character == '\n') {
                endLine();
            }
            startsStatement |= character == ';';
            at++;
        }
    }

    private void endLine() {
        if (isSkippingLine && notes.isEmpty()) {
            notes.add("line " + line + " names no array and was skipped");
        }
        if (name != null && !isArray(name) && !tokens.isEmpty()) {
            // A setting ends with its line, as unnamed arrays may follow.
            close();
        }
        isSkippingLine = false;
        startsStatement = true;
        line++;
    }

    private void skipTo(String end) {
        for (at++; at < text.length() && !text.startsWith(end, at); at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }

    private void readWord() {
        int start = at++;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at))
                        || ("structure".equals(name) ? "_.-" : "_.").indexOf(text.charAt(at)) >= 0
                        || ("-–".indexOf(text.charAt(at)) >= 0 && isDigitAt(at - 1) && isDigitAt(at + 1)))) {
            at++;
        }
        String word = text.substring(start, at);
        boolean isFirst = startsStatement;
        startsStatement = false;
        boolean isAssigned = assignment.region(at, text.length()).lookingAt();
        if (!isAssigned && word.chars().allMatch(digit -> digit == '0' || digit == '1')) {
            add(word);
        } else if (!isFiller(word)) {
            classify(word, isFirst, isAssigned);
        }
    }

    private void classify(String word, boolean isFirst, boolean isAssigned) {
        if (isAssigned || ((isFirst || text.startsWith("{", at)) && isArray(word))) {
            at = isAssigned ? assignment.end() : at;
            // A number before a colon only counts the lines or the levels.
            if (!word.chars().allMatch(Character::isDigit)) {
                open(nameOf(word));
            }
            return;
        }
        String plain = word.toLowerCase(Locale.ROOT).replace("_", "");
        Optional<String> number = numberIn(word);
        if (number.isPresent()) {
            add(number.get());
        } else if (plain.matches("[01]++(?:-[01]++)++")) {
            add(plain.replace('-', ' '));
        } else if (name != null && !isArray(name) && tokens.isEmpty()) {
            add(word.toLowerCase(Locale.ROOT));
        } else if (isFirst && !isDigitAt(at - word.length())) {
            close();
            isSkippingLine = true;
        } else if (name != null && problem.isEmpty() && !text.startsWith("(", at)) {
            problem = Optional.of(InputException.at(
                    source, line, "in " + name + ", " + Words.quote(word) + " is neither bits nor a number"));
        }
    }

    private void add(String token) {
        if (name != null) {
            tokens.append(tokens.isEmpty() ? "" : " ").append(token);
        }
    }

    private void open(String newName) {
        close();
        PrintedArray earlier = found.get(newName);
        if (earlier != null && isArray(newName)) {
            throw InputException.at(source, line, newName + " was given on line " + earlier.line() + " already");
        }
        name = newName;
        nameLine = line;
        isSkippingLine = false;
    }

    private void close() {
        if (name != null) {
            found.put(name, new PrintedArray(source, nameLine, name, tokens.toString(), problem));
        }
        name = null;
        tokens.setLength(0);
        problem = Optional.empty();
    }

    static String canonical(String word) {
        String own = word.substring(word.contains("..") ? 0 : word.lastIndexOf('.') + 1);
        String synonym = SYNONYMS.get(own.equals("N") ? own : own.toLowerCase(Locale.ROOT));
        Matcher array = ARRAY.matcher(own);
        Matcher rows = ROWS.matcher(own);
        return synonym != null
                ? synonym
                : array.matches()
                        ? array.group(1).toUpperCase(Locale.ROOT).replace("_", "")
                        : rows.matches() ? rows.group(1) + "-" + rows.group(2) : own.toLowerCase(Locale.ROOT);
    }

    private boolean isDigitAt(int index) {
        return index < text.length() && Character.isDigit(text.charAt(index));
    }
}

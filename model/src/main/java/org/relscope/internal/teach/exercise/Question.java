package org.relscope.internal.teach.exercise;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/**
 * What a learner is asked before a step.
 *
 * @param right the answer, as it would be typed
 * @param slips the usual wrong answers, each with what has probably gone wrong
 * @param array the one whose positions the answer speaks of, if it does
 * @param origin what the first position, row or column is called
 */
public record Question(
        String prompt, Form form, String right, Map<String, String> slips, Optional<String> array, int origin) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    /** What an answer looks like. */
    public enum Form {
        NUMBER("a number"),
        POSITION("type it, or click"),
        INTERVAL("first and last, or empty"),
        CELL("row column, or click"),
        BITS("bits"),
        SYMBOL("a symbol"),
        TEXT("the answer");

        private final String hint;

        Form(String hint) {
            this.hint = hint;
        }

        public String hint() {
            return hint;
        }
    }

    /** The explanation is empty for a right answer, and does not tell that answer to one who may try again. */
    public record Judgement(boolean isRight, String explanation) {}

    /** Throws {@link InputException} for text that is no answer of this form, which does not count as a wrong one. */
    public Judgement judge(String typed) {
        String answer = normalised(typed);
        if (answer.equals(normalised(right))) {
            return new Judgement(true, "");
        }
        return new Judgement(
                false, (Words.quote(typed.strip()) + " is not right. " + slips.getOrDefault(answer, "")).strip());
    }

    /** The answer that a click on an entry gives, if any. */
    public Optional<String> answerAt(Position entry) {
        return array.filter(entry.array()::equals).map(name -> Long.toString(entry.index() + origin));
    }

    /** The answer that a click on a cell gives, if any. */
    public Optional<String> answerAt(long row, long column) {
        return Optional.of((row + origin) + " " + (column + origin)).filter(cell -> form == Form.CELL);
    }

    private String normalised(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        // An array's name may have digits of its own, as in 0-3[5].
        String bare = text.replaceFirst("^[^\\[]*\\[", "");
        List<String> numbers = NUMBER.matcher(bare)
                .results()
                .map(number -> new BigInteger(number.group()).toString())
                .toList();
        String joined = String.join(" ", numbers);
        Optional<String> read = switch (form) {
            case NUMBER, POSITION ->
                Optional.of(bare.replaceAll("(?<=[0-9]),(?=[0-9]{3})|]$", ""))
                        .filter(NUMBER.asMatchPredicate())
                        .map(digits -> new BigInteger(digits).toString());
            case CELL -> Optional.of(joined).filter(cell -> numbers.size() == 2);
            case INTERVAL ->
                text.matches("empty|none")
                        ? Optional.of("empty")
                        : Optional.of(numbers.size() == 1 ? joined + " " + joined : joined)
                                .filter(ends -> numbers.size() == 1 || numbers.size() == 2);
            case BITS -> Optional.of(text.replaceAll("[\\s,]", "")).filter(bits -> bits.matches("[01]+"));
            case SYMBOL -> Optional.of(typed.strip()).filter(symbol -> !symbol.isEmpty());
            case TEXT ->
                Optional.of(
                                numbers.isEmpty() || origin > 0
                                        ? synonymOf(text.replaceAll("[^\\p{L}0-9]+", " ")
                                                .strip())
                                        : joined)
                        .filter(words -> !words.isEmpty());
        };
        return read.orElseThrow(() -> new InputException(Words.quote(typed.strip()) + " is not "
                + switch (form) {
                    case NUMBER, POSITION -> "a whole number";
                    case CELL -> "a row and a column";
                    case INTERVAL -> "two positions, or the word empty";
                    case BITS -> "a string of 0 and 1";
                    case SYMBOL, TEXT -> "an answer";
                }));
    }

    private static String synonymOf(String word) {
        return switch (word) {
            case "yes" -> "true";
            case "no" -> "false";
            case "empty", "nothing" -> "none";
            default -> word;
        };
    }
}

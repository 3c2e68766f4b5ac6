package org.relscope.internal.tester;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.debug.printout.LogLines;
import org.relscope.internal.debug.walklog.LogParser;

/**
 * A program's output, divided into its answers and the rest, such as its arrays.
 *
 * @param answers one for each operation, or fewer
 */
record AnswerSheet(List<String> answers, String rest) {
    private static final Pattern ANSWER = Pattern.compile("(?i)true|false|none|[-0-9,;()\\[\\]{} \\t]*");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+");

    /**
     * Of the ways to tell the answers from other lines, the one under which they stay right for longest.
     *
     * @param entries how many the arrays have, which the program may print too
     */
    static AnswerSheet of(String output, List<Answer> right, long entries) {
        Predicate<String> looksLikeAnswer = line -> ANSWER.matcher(line).matches();
        List<String> lines = output.lines()
                .map(String::strip)
                .filter(looksLikeAnswer.or(LogLines.in(output, entries)
                        .negate()
                        .and(line -> LogParser.parse(0, line).isEmpty())))
                .toList();
        return Stream.<Predicate<String>>of(
                        looksLikeAnswer.and(Predicate.not(String::isEmpty)), looksLikeAnswer, line -> true)
                .map(isAnswer -> takingLast(lines, isAnswer, right.size()))
                .reduce((best, next) -> next.score(right) > best.score(right) ? next : best)
                .orElseThrow();
    }

    private static AnswerSheet takingLast(List<String> lines, Predicate<String> isAnswer, int count) {
        Deque<String> answers = new ArrayDeque<>();
        Deque<String> rest = new ArrayDeque<>();
        for (int index = lines.size() - 1; index >= 0; index--) {
            (answers.size() < count && isAnswer.test(lines.get(index)) ? answers : rest).addFirst(lines.get(index));
        }
        return new AnswerSheet(List.copyOf(answers), String.join("\n", rest));
    }

    /** A wrong answer says more than a missing one. */
    private int score(List<Answer> right) {
        int first = firstWrong(right);
        return 2 * first + (first < answers.size() ? 1 : 0);
    }

    /** The number of operations if none is wrong. */
    int firstWrong(List<Answer> right) {
        return IntStream.range(0, right.size())
                .filter(index -> index >= answers.size() || !means(answers.get(index), right.get(index)))
                .findFirst()
                .orElse(right.size());
    }

    /** Brackets, commas and case are a language's own way of printing, and no fault. */
    private static boolean means(String given, Answer right) {
        if (right instanceof Answer.Truth truth) {
            return given.equalsIgnoreCase(right.text()) || given.equals(truth.value() ? "1" : "0");
        }
        return ANSWER.matcher(given).matches()
                && !given.matches("(?i)true|false")
                && numbersIn(given).equals(numbersIn(right.text()));
    }

    static List<String> numbersIn(String answer) {
        return NUMBER.matcher(answer).results().map(MatchResult::group).toList();
    }
}

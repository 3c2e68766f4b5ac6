package org.relscope.internal.tester;

import static org.relscope.internal.core.query.Argument.FIRST_INDEX;
import static org.relscope.internal.core.query.Argument.FIRST_SYMBOL;
import static org.relscope.internal.core.query.Argument.INDEX;
import static org.relscope.internal.core.query.Argument.LAST_INDEX;
import static org.relscope.internal.core.query.Argument.LAST_SYMBOL;
import static org.relscope.internal.core.query.Argument.ORDINAL;
import static org.relscope.internal.core.query.Argument.SYMBOL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Words;

/**
 * Looks for the rule behind a wrong answer about a bitmap or a string. Almost any mistake fits a small case, so the
 * program is asked about every position of three long ones, and a cause is named only if it predicts every answer.
 */
final class AnswerPatterns {
    private static final long NONE = Long.MIN_VALUE;
    private static final long NO_NUMBER = Long.MAX_VALUE;

    /** Fewer wrong answers than this may share a place by chance. */
    private static final int FEWEST_WITNESSES = 4;

    private static final List<Integer> BLOCKS = List.of(1024, 512, 256, 128, 64, 32, 16, 8);

    /** A query, and what the program answered. */
    private record Asked(Instance subject, Query query, long right, long given) {
        boolean isWrong() {
            return given != right;
        }

        /** The right answer if one argument were larger by so much. */
        long moved(Argument argument, int by) {
            return numberIn(subject.run(query.with(argument, query.get(argument) + by))
                    .answer()
                    .text());
        }

        /** The count without the last position or symbol of a range, which may leave none. */
        long shortOf(Argument last, long first) {
            return query.get(last) == first ? 0 : moved(last, -1);
        }

        long length() {
            return subject.relation().columns();
        }

        /** The position that it names or, for a select, should find. */
        long position() {
            return query.takes(INDEX) ? query.get(INDEX) : query.operation() == Operation.SELECT ? right : NONE;
        }
    }

    private record Mistake(String id, String explanation, ToLongFunction<Asked> answer) {}

    private AnswerPatterns() {}

    static Failure explain(Failure failure, Judge judge, TestPlan plan) {
        if (failure.wrongAnswer().isEmpty()) {
            return failure;
        }
        Failure.WrongAnswer wrong = failure.wrongAnswer().get();
        Query query = failure.testCase().script().get(wrong.operation());
        Asked smallest = new Asked(wrong.before(), query, numberIn(wrong.right().text()), numberIn(wrong.given()));
        // A fault that needs an update does not show on cases that have none.
        if (wrong.operation() > 0 || query.operation().isUpdate()) {
            return failure;
        }
        List<Asked> all = new ArrayList<>();
        for (SequenceCase larger : SequenceCases.telling(plan)) {
            List<Query> script = SequenceScripts.everywhere(larger, query.operation());
            Instance subject = Instance.build(larger.matrix(), plan.spec());
            List<Answer> right =
                    script.stream().map(each -> subject.run(each).answer()).toList();
            Optional<List<String>> given = judge.answersTo(larger.withScript(script), right);
            if (given.isEmpty()) {
                return failure;
            }
            IntStream.range(0, script.size())
                    .forEach(line -> all.add(new Asked(
                            subject,
                            script.get(line),
                            numberIn(right.get(line).text()),
                            numberIn(given.get().get(line)))));
        }
        List<Asked> faults = all.stream().filter(Asked::isWrong).toList();
        if (faults.size() < FEWEST_WITNESSES) {
            return failure;
        }
        String evidence =
                Words.number(all.size()) + " answers to " + query.operation().word() + " on three longer "
                        + plan.spec().type().subject().noun() + "s";
        return mistakesIn(smallest, plan.spec().type().subject())
                .filter(mistake -> Stream.concat(Stream.of(smallest), all.stream())
                        .allMatch(asked -> mistake.answer().applyAsLong(asked) == asked.given()))
                .map(mistake -> "Cause (" + mistake.id() + "): " + mistake.explanation() + " That predicts all its "
                        + evidence + ".")
                .findFirst()
                .or(() -> placeOf(faults, smallest)
                        .map(place -> "Of its " + evidence + ", " + Words.number(faults.size())
                                + " are wrong, all of them " + place + "."))
                .map(failure::explainedBy)
                .orElse(failure);
    }

    private static Stream<Mistake> mistakesIn(Asked smallest, SubjectKind kind) {
        Stream<Mistake> ofNone = Stream.of(
                new Mistake(
                        "no-none",
                        "Where there is no answer, it prints " + smallest.given() + " in place of \"none\".",
                        asked -> asked.right() == NONE && smallest.given() != NO_NUMBER
                                ? smallest.given()
                                : asked.right()),
                new Mistake(
                        "no-none",
                        "Where there is no answer, it prints the length in place of \"none\".",
                        asked -> asked.right() == NONE ? asked.length() : asked.right()));
        Stream<Mistake> ofOrdinals = Stream.of(new Mistake(
                smallest.query().operation().word() + "-from-zero",
                "It counts j from 0, but the first is j = 1.",
                asked -> asked.moved(ORDINAL, 1)));
        Stream<Mistake> ofBits = Stream.of(
                        new Mistake(
                                "wrong-bit-counted",
                                "It looks for ones, whichever bit it is asked for.",
                                asked -> asked.moved(SYMBOL, 1 - asked.query().index(SYMBOL))),
                        new Mistake(
                                "wrong-bit-counted",
                                "It looks for the other bit than the one that it is asked for.",
                                asked -> asked.moved(
                                        SYMBOL, 1 - 2 * asked.query().index(SYMBOL))))
                .filter(mistake ->
                        kind == SubjectKind.BITMAP && smallest.query().takes(SYMBOL));
        Stream<Mistake> own = switch (smallest.query().operation()) {
            case RANK ->
                Stream.of(
                        new Mistake(
                                "exclusive-rank",
                                "Its rank leaves out position i, but should count positions 0 to i.",
                                asked -> asked.shortOf(INDEX, 0)),
                        new Mistake(
                                "zeros-off-by-one",
                                "Its rank of 0 is i − rank₁(i), but positions 0 to i are i + 1 bits.",
                                asked -> asked.right()
                                        - (kind == SubjectKind.BITMAP
                                                        && asked.query().get(SYMBOL) == 0
                                                ? 1
                                                : 0)));
            case SELECT ->
                Stream.concat(
                        ofOrdinals,
                        Stream.of(new Mistake(
                                "positions-from-one",
                                "Its select counts positions from 1, but the first is position 0.",
                                asked -> asked.right() == NONE ? NONE : asked.right() + 1)));
            case COUNT ->
                Stream.of(
                        new Mistake(
                                "exclusive-range",
                                "It leaves out the last position, but both ends belong to the range.",
                                asked -> asked.shortOf(LAST_INDEX, asked.query().get(FIRST_INDEX))),
                        new Mistake(
                                "exclusive-range",
                                "It leaves out the last symbol, but both ends belong to the range.",
                                asked ->
                                        asked.shortOf(LAST_SYMBOL, asked.query().get(FIRST_SYMBOL))));
            case QUANTILE -> ofOrdinals;
            default -> Stream.empty();
        };
        return Stream.of(own, ofBits, ofNone).flatMap(mistakes -> mistakes);
    }

    /** What the wrong answers have in common. That is no cause, but it says where to look. */
    private static Optional<String> placeOf(List<Asked> faults, Asked smallest) {
        Predicate<Predicate<Asked>> holds =
                rule -> rule.test(smallest) && faults.stream().allMatch(rule);
        if (holds.test(asked -> asked.right() == NONE)) {
            return Optional.of("where the answer is \"none\"");
        }
        if (!holds.test(asked -> asked.position() >= 0)) {
            return Optional.empty();
        }
        long places = faults.stream().mapToLong(Asked::position).distinct().count();
        for (int block : places < FEWEST_WITNESSES ? List.<Integer>of() : BLOCKS) {
            if (holds.test(asked -> asked.position() % block == 0)) {
                return Optional.of("at a position that is a multiple of " + block);
            }
            if (holds.test(asked -> asked.position() % block == block - 1)) {
                return Optional.of("at a position just before a multiple of " + block);
            }
        }
        return holds.test(asked -> asked.position() == asked.length() - 1)
                ? Optional.of("at the last position")
                : BLOCKS.stream()
                        .filter(block -> holds.test(asked -> asked.position() >= block))
                        .map(block -> "at position " + Words.number(block) + " or later")
                        .findFirst();
    }

    private static long numberIn(String answer) {
        List<String> numbers = AnswerSheet.numbersIn(answer);
        return answer.isEmpty() || answer.equalsIgnoreCase("none")
                ? NONE
                : numbers.size() == 1 && numbers.get(0).length() <= 18 ? Long.parseLong(numbers.get(0)) : NO_NUMBER;
    }
}

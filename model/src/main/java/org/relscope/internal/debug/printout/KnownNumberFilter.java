package org.relscope.internal.debug.printout;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.debug.check.ExpectedArrays;
import org.relscope.relation.Relation;

/** Takes out of a print-out the numbers that the matrix explains: its own rows, its size, and the arrays' lengths. */
final class KnownNumberFilter {
    private static final int LONGEST_REMARK = 40;

    private KnownNumberFilter() {}

    static List<NumberRun> removeFrom(List<NumberRun> runs, ExpectedArrays expected) {
        Set<String> known = expected.knownNumbers(expected.right()).keySet().stream()
                .map(String::valueOf)
                .collect(Collectors.toSet());
        boolean areMostlyBits = runs.stream()
                        .mapToLong(run -> run.looksLikeBits()
                                ? run.tokens().length()
                                : -run.tokens().length() / 4)
                        .sum()
                > 0;
        if (areNumbered(runs)) {
            return runs.stream().map(run -> run.withTokens(rest(run))).toList();
        }
        return withoutGrid(runs, expected.matrix()).stream()
                .filter(run -> !isRemark(run, known, areMostlyBits, expected.notation()))
                .map(KnownNumberFilter::withoutLength)
                .toList();
    }

    /** A single 0 or 1 stays: it may be a bit for the root, which is a mistake to be named. */
    private static boolean isRemark(NumberRun run, Set<String> known, boolean areMostlyBits, Notation notation) {
        String tokens = run.tokens();
        if (areMostlyBits && (tokens.startsWith("0123456789") || tokens.startsWith("0 1 2 3 4 5 "))) {
            // A ruler over the bits.
            return true;
        }
        if (tokens.isEmpty()
                || tokens.length() > LONGEST_REMARK
                || !run.nameIn(notation).map(notation::isBitmap).orElse(true)) {
            return false;
        }
        List<String> numbers = List.of(tokens.split(" "));
        return run.looksLikeBits()
                ? known.containsAll(numbers) && numbers.stream().anyMatch(number -> number.length() > 1)
                : areMostlyBits || known.containsAll(numbers);
    }

    /** As in "40 1110 1101 …". */
    private static NumberRun withoutLength(NumberRun run) {
        String rest = rest(run);
        long spaces = rest.chars().filter(character -> character == ' ').count();
        return !rest.isEmpty()
                        && (first(run).equals(Long.toString(rest.length() - spaces))
                                || first(run).equals(Long.toString(spaces + 1)))
                        && !first(run).equals("1")
                ? run.withTokens(rest)
                : run;
    }

    /** Whether each line starts with its own number. */
    private static boolean areNumbered(List<NumberRun> runs) {
        return runs.size() > 1
                && IntStream.of(0, 1)
                        .anyMatch(from -> IntStream.range(0, runs.size())
                                .allMatch(index -> first(runs.get(index)).equals(Integer.toString(from + index))));
    }

    private static List<NumberRun> withoutGrid(List<NumberRun> runs, Relation matrix) {
        for (int start = 0; start + matrix.rows() < runs.size() && start < LONGEST_REMARK; start++) {
            int from = start;
            if (IntStream.range(0, matrix.rows()).allMatch(row -> isRow(runs.get(from + row), matrix))) {
                return Stream.concat(runs.stream().limit(from), runs.stream().skip((long) from + matrix.rows()))
                        .toList();
            }
        }
        return runs;
    }

    private static boolean isRow(NumberRun run, Relation matrix) {
        return matrix.rows() > 2
                && run.looksLikeBits()
                && run.tokens().replace(" ", "").length() == matrix.columns();
    }

    private static String first(NumberRun run) {
        int space = run.tokens().indexOf(' ');
        return space < 0 ? run.tokens() : run.tokens().substring(0, space);
    }

    private static String rest(NumberRun run) {
        return run.tokens().substring(Math.min(run.tokens().length(), first(run).length() + 1));
    }
}

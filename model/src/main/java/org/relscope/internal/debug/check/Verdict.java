package org.relscope.internal.debug.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.Violation;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/**
 * How a dump compares with the right arrays of a matrix.
 *
 * @param first empty if the dump is right
 * @param missing the pairs of the matrix that the dump does not decode to
 * @param extra the pairs that it decodes to and the matrix lacks
 */
public record Verdict(
        StructureSpec spec,
        Optional<Difference> first,
        Optional<Cause> cause,
        Optional<Violation> violation,
        Relation missing,
        Relation extra,
        List<String> notes,
        DumpReading reading) {
    public boolean matches() {
        return first.isEmpty();
    }

    public String headline() {
        return first.map(difference -> "First difference: " + difference + ".")
                .orElse("The dump is a right " + spec.title() + " of the "
                        + (isOfSequence() ? spec.type().subject().noun() : "matrix") + ".");
    }

    private boolean isOfSequence() {
        return spec.type().subject() != SubjectKind.RELATION;
    }

    /** What follows the headline, a sentence each. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        cause.ifPresent(found -> lines.add("Cause (" + found.id() + "): " + found.explanation()));
        if (!matches() && cause.isEmpty()) {
            lines.add("No single usual mistake explains the whole dump.");
        }
        violation
                .filter(broken ->
                        !isOfSequence() || !first.map(Difference::position).equals(Optional.of(broken.position())))
                .ifPresent(broken -> lines.add("First broken rule: " + broken + "."));
        if (isOfSequence() && missing.pairs() + extra.pairs() > 0) {
            lines.add("Decoded as it stands, it differs from the "
                    + spec.type().subject().noun() + " at " + wrongPositions() + ".");
        } else if (missing.pairs() + extra.pairs() > 0) {
            lines.add("Decoded as it stands, it has " + listed(missing, "missing") + " and " + listed(extra, "extra")
                    + ".");
        }
        reading.how().ifPresent(how -> lines.add("It was read as " + how + "."));
        return lines;
    }

    /** The headline and the details on one line. */
    public String message() {
        return Stream.concat(Stream.of(headline()), details().stream()).collect(Collectors.joining(" "));
    }

    private String wrongPositions() {
        BitSet positions = new BitSet();
        Stream.of(missing, extra).forEach(pairs -> pairs.forEach((row, column) -> positions.set(column)));
        return positions.cardinality() > 3
                ? Words.count(positions.cardinality(), "position") + ", first at " + positions.nextSetBit(0)
                : (positions.cardinality() == 1 ? "position " : "positions ")
                        + Words.listed(
                                positions.stream().mapToObj(Integer::toString).toList());
    }

    private static String listed(Relation pairs, String kind) {
        StringJoiner few = new StringJoiner(", ", ": ", "").setEmptyValue("");
        if (pairs.pairs() <= 3) {
            pairs.forEach((row, column) -> few.add(Words.cell(row, column)));
        }
        return (pairs.pairs() == 0 ? "no " + kind + " pair" : Words.count(pairs.pairs(), kind + " pair")) + few;
    }
}

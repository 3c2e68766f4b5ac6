package org.relscope.internal.core.structure;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/**
 * A structure that holds a bitmap or a string. It answers access, rank and select, and all that can be asked of the
 * sequence as a relation follows from those. Callers have checked positions and symbols.
 */
public interface SequenceStructure extends Structure {
    Alphabet alphabet();

    int length();

    int access(int position, Probe probe);

    /** How often a symbol occurs in positions 0 to {@code position}. */
    int rank(int symbol, int position, Probe probe);

    /** The position of a symbol's j-th occurrence, counting from 1, or −1 if it has fewer. */
    int select(int symbol, long j, Probe probe);

    /** A structure with an algorithm of its own for count or quantile answers those, and passes the rest on to this. */
    @Override
    default Answer answer(Query query, Calls calls) {
        Probe probe = calls.probe();
        return switch (query.operation()) {
            case ACCESS -> new Answer.Symbol(access(query.index(Argument.INDEX), probe), alphabet());
            case RANK -> new Answer.Count(rank(query.index(Argument.SYMBOL), query.index(Argument.INDEX), probe));
            case SELECT -> new Answer.Place(select(query.index(Argument.SYMBOL), query.ordinal(), probe));
            default -> new SequenceAsRelation(this, probe).answer(query, calls);
        };
    }

    @Override
    default boolean cell(int row, int column, Probe probe) {
        boolean[] found = {false};
        range(Region.cell(row, column), (sameRow, sameColumn) -> found[0] = true, probe);
        return found[0];
    }

    @Override
    default void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        range(
                axis.slice(tree().root().region(), index, index),
                (row, column) -> found.accept(axis == Axis.ROWS ? column : row),
                probe);
    }

    @Override
    default void range(Region region, PairConsumer found, Probe probe) {
        new SequenceAsRelation(this, probe).range(region, found);
    }

    @Override
    default String leafArray() {
        return layout().arrays().get(0).name();
    }

    @Override
    default Optional<Region> locate(long position, Probe probe) {
        return tree().cellsOf(new Position(leafArray(), position)).filter(Region::isCell);
    }
}

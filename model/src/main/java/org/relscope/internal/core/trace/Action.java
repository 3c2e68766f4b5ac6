package org.relscope.internal.core.trace;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Query;
import org.relscope.relation.Region;

/** What a step does, in terms that any view can draw without knowing the structure. */
public sealed interface Action {
    /** The name of the kind in machine-readable output. */
    default String kind() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** The stored entries that the step is about. */
    default Optional<Span> subject() {
        return Optional.empty();
    }

    /** What the step adds to the cost of its run. */
    default Cost.Unit cost() {
        if (this instanceof Read
                || this instanceof Scan
                || (this instanceof Word word && word.span().length() > 0)) {
            return Cost.Unit.READ;
        }
        if (this instanceof Flip || this instanceof Insert || this instanceof Append || this instanceof Remove) {
            return Cost.Unit.WRITE;
        }
        if (this instanceof Counting) {
            return this instanceof Rank ? Cost.Unit.RANK : Cost.Unit.SELECT;
        }
        return this instanceof Counter ? Cost.Unit.COUNTER : Cost.Unit.FREE;
    }

    /** An action on one entry. */
    sealed interface AtPosition extends Action {
        Position position();

        @Override
        default Optional<Span> subject() {
            return Optional.of(position().span());
        }
    }

    /** An action on several entries. */
    sealed interface OverSpan extends Action {
        Span span();

        @Override
        default Optional<Span> subject() {
            return Optional.of(span());
        }
    }

    /** Rank or select: either way, {@code count()} sought entries lie in positions 0 to {@code position()}. */
    sealed interface Counting extends AtPosition {
        Symbols sought();

        long count();

        /** Such as "rank₁(T, 13) = 9". */
        String call();

        /** What "step into" shows. */
        Supplier<Lookup> lookup();
    }

    record Start() implements Action {}

    record Finish() implements Action {}

    /** Bookkeeping that touches no array. */
    record Note() implements Action {}

    /**
     * A call. Its steps follow, up to the matching {@link Return}.
     *
     * @param routine the name that the listing calls
     * @param query present if that is one of the operations, and not a helper such as findLeaf
     */
    record Call(String routine, Optional<Query> query) implements Action {
        public static Call of(Query query) {
            return new Call(query.operation().word(), Optional.of(query));
        }

        public static Call of(String routine) {
            return new Call(routine, Optional.empty());
        }
    }

    record Return() implements Action {}

    record Read(Position position, long value) implements AtPosition {}

    /** A run of entries is read as a whole, as by a popcount or a range minimum. */
    record Scan(Span span, long result) implements OverSpan {}

    /**
     * An interval is carried into a node: down from its parent, up from a child, or into the root from outside.
     *
     * @param subject where the entries that it arrives at are stored, if they are
     */
    record Carry(Optional<Stretch> from, Stretch to, Optional<Span> subject) implements Action {}

    record Rank(Position position, Symbols sought, long count, String call, Supplier<Lookup> lookup)
            implements Counting {
        public static Rank of(RankedArray array, Symbols sought, long position, long rank, Numbering numbering) {
            String call = "rank" + array.subscript(sought, numbering) + "(" + array.title() + ", "
                    + numbering.of(position) + ") = " + rank;
            return new Rank(
                    new Position(array.name(), position),
                    sought,
                    rank,
                    call,
                    () -> new Lookup(call, array.explainRank(sought, position, numbering)));
        }
    }

    record Select(Position position, Symbols sought, long count, String call, Supplier<Lookup> lookup)
            implements Counting {
        public static Select of(RankedArray array, Symbols sought, long j, long position, Numbering numbering) {
            String call = "select" + array.subscript(sought, numbering) + "(" + array.title() + ", " + j + ") = "
                    + numbering.of(position);
            return new Select(
                    new Position(array.name(), position),
                    sought,
                    j,
                    call,
                    () -> new Lookup(call, array.explainSelect(sought, j, numbering)));
        }
    }

    /** Arithmetic carries a result from one position to another place. */
    sealed interface Leap extends OverSpan {
        Position from();

        String formula();
    }

    /** From a node to its children. */
    record Descend(Position from, Span span, String formula) implements Leap {}

    /** From a pointer to the node that it names. */
    record Jump(Position from, Span span, String formula) implements Leap {}

    /** Some blocks are singled out. */
    record Mark(List<Region> blocks) implements Action {}

    /** The way up begins with the group of siblings that a position belongs to. */
    record Ascend(Position position, Span siblings) implements AtPosition {}

    /** Every cell of the region belongs to the answer. */
    record Report(Optional<Span> subject, Region cells) implements Action {}

    record Flip(Position position, boolean value) implements AtPosition {}

    record Insert(Span span) implements OverSpan {}

    /** The span has just been written, at the end of its part of an array that is being built. */
    record Append(Span span) implements OverSpan {}

    /** The span is gone; what followed it now begins at its start. */
    record Remove(Span span) implements OverSpan {}

    /** A block tree is searched for a position, after climbing this many levels from the last block used. */
    record Seek(Position position, int climbed) implements AtPosition {}

    /** On the way to a block, the entry over a position is looked at, this deep in a block tree. */
    record Counter(Position position, int depth) implements AtPosition {}

    /** A set operation's pointers stand at these entries, and it reads the subject through one of them. */
    record Point(List<Position> pointers, Optional<Span> subject) implements Action {}

    /** The b and o counters above a position have changed by these amounts. */
    record Recount(Position position, long bits, long ones) implements AtPosition {}

    /** The nodes of a block tree that cover the span, this far above the blocks, have changed shape. */
    record Reshape(Change change, Span span, int height) implements OverSpan {
        public enum Change {
            EXPAND,
            SHRINK,
            SPLIT,
            MERGE
        }

        @Override
        public String kind() {
            return change.name().toLowerCase(Locale.ROOT);
        }
    }

    /** A word of the vocabulary is decoded into the cells of the span or, if the span is empty, counted. */
    record Word(int index, Span span) implements OverSpan {}

    /** The arrays were written anew; views mark the entries that differ from those before. */
    record Rebuild(Layout before) implements Action {}
}

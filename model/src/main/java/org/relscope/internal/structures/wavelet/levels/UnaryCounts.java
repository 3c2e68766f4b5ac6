package org.relscope.internal.structures.wavelet.levels;

import java.util.List;
import java.util.OptionalLong;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/** The bitmap B: for each column, or in a BRWT each row, a 1 per pair and then a 0. */
public record UnaryCounts(Axis axis, Bitmap bits) {
    public static final String B = Numbering.COUNTS;

    /** Hears of each operation on B. */
    public interface Observer {
        Observer NONE = new Observer() {};

        /** The line before this one is closed by the zero at a position, and up to there are this many pairs. */
        default void mapped(long line, long zero, long pairs) {}

        /** A pair is the one at a position, which lies in a line. */
        default void unmapped(long pair, long one, long line) {}

        default void read(long position, boolean bit) {}

        default void countedPairs(long position, long ones) {}

        default void countedLines(long position, long zeros) {}
    }

    public static long sizeBitsFor(Relation relation, Axis axis) {
        return BitVector.sizeBitsFor(axis.size(relation) + relation.pairs());
    }

    /** The paper's map(line − 1): how many pairs come before a line, which may be the one after the last. */
    public long before(long line, Observer observer) {
        if (line == 0) {
            return 0;
        }
        long zero = bits.select(false, line);
        long pairs = bits.rank1(zero);
        observer.mapped(line, zero, pairs);
        return pairs;
    }

    /** The paper's unmap: the line of the pair with this number, from 0. */
    public int lineOf(long pair, Observer observer) {
        long one = bits.select(true, pair + 1);
        long line = bits.rank(false, one);
        observer.unmapped(pair, one, line);
        return (int) line;
    }

    /** The number, from 0, of the pair at a position of B; empty at a zero. */
    public OptionalLong pairAt(long position, Observer observer) {
        boolean bit = bits.get(position);
        observer.read(position, bit);
        if (!bit) {
            return OptionalLong.empty();
        }
        long ones = bits.rank1(position);
        observer.countedPairs(position, ones);
        return OptionalLong.of(ones - 1);
    }

    /** The line that a position of B belongs to. */
    public int lineAt(long position, Observer observer) {
        if (position == 0) {
            return 0;
        }
        long zeros = bits.rank(false, position - 1);
        observer.countedLines(position - 1, zeros);
        return (int) zeros;
    }

    /** A line's ones and its closing zero. */
    public Span spanOf(long line) {
        long start = line == 0 ? 0 : bits.select(false, line) + 1;
        return new Span(B, start, bits.select(false, line + 1) + 1 - start);
    }

    /** Such as "column 3". */
    public String name(long line, Numbering numbering) {
        return axis.noun() + " " + axis.name(line, numbering);
    }

    public List<Fact> describe(long position, Numbering numbering) {
        long line = lineAt(position, Observer.NONE);
        return List.of(new Fact(
                "Meaning",
                bits.get(position)
                        ? "the " + Words.ordinal(position - line + 1) + " pair, in " + name(line, numbering)
                        : "closes " + name(line, numbering) + ", with " + Words.count(position - line, "pair")
                                + " so far"));
    }

    public StoredArray array() {
        return StoredArray.ofBits(
                B,
                "pairs per " + (axis == Axis.ROWS ? "row" : "col."),
                bits.length(),
                bits::get,
                List.of(new Segment("a 1 per pair, a 0 per " + axis.noun(), 0, 0, bits.length(), 1)));
    }
}

package org.relscope.internal.wavelet;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.bits.BitVector;
import org.relscope.internal.layout.Fact;
import org.relscope.internal.layout.Segment;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.layout.Symbols;
import org.relscope.internal.query.Axis;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The bitmap B: for each column, or in a BRWT each row, a 1 per pair and then a 0. */
final class UnaryCounts {
    static final String B = "B";

    private final BitVector bits;
    private final Slice slice;
    private final Axis axis;

    /** The pairs come in the order of their lines. */
    UnaryCounts(Relation relation, Axis axis, IntUnaryOperator lineOfPair) {
        this(axis, BitString.unary(axis.size(relation), Math.toIntExact(relation.pairs()), lineOfPair));
    }

    UnaryCounts(Axis axis, BitString counts) {
        this.axis = axis;
        bits = new BitVector(counts);
        slice = Slice.all(B, bits);
    }

    static long sizeBitsFor(Relation relation, Axis axis) {
        return BitVector.sizeBitsFor(axis.size(relation) + relation.pairs());
    }

    /** The paper's map(line − 1): how many pairs come before a line, which may be the one after the last. */
    long before(Tracer tracer, long line) {
        if (line == 0) {
            return 0;
        }
        String closed = axis.noun() + " " + (line - 1);
        long zero = tracer.select(
                "map",
                slice,
                Symbols.ZERO,
                line,
                found -> "the " + Words.ordinal(line) + " zero of B closes " + closed);
        return tracer.rank(
                "map",
                slice,
                Symbols.ONE,
                zero + 1,
                pairs -> "so map(" + (line - 1) + ") = " + pairs + ", the number of pairs up to " + closed);
    }

    /** The paper's unmap: the line of the pair with this number, from 0. */
    int lineOf(Tracer tracer, long pair) {
        long one = tracer.select(
                "unmap",
                slice,
                Symbols.ONE,
                pair + 1,
                found -> "position " + pair + " of the string is the " + Words.ordinal(pair + 1) + " one of B");
        return (int) tracer.rank(
                "unmap",
                slice,
                Symbols.ZERO,
                one + 1,
                line -> "each zero closes a " + axis.noun() + ", so unmap(" + pair + ") is " + axis.noun() + " "
                        + line);
    }

    /** The number, from 0, of the pair at a position of B; empty at a zero. */
    OptionalLong pairAt(Tracer tracer, long position) {
        if (tracer.read(
                        "bit",
                        slice,
                        position,
                        bit -> bit == 1 ? "it stands for a pair" : "it only closes a " + axis.noun())
                == 0) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(tracer.rank(
                        "bit",
                        slice,
                        Symbols.ONE,
                        position + 1,
                        ones -> "it is the " + Words.ordinal(ones) + " pair, " + axis.noun() + " by " + axis.noun())
                - 1);
    }

    /** The line that a position of B belongs to. */
    int lineAt(Tracer tracer, long position) {
        return (int) tracer.rank(
                "line",
                slice,
                Symbols.ZERO,
                position,
                line -> "that many " + axis.noun() + "s are closed before it, so it lies in " + axis.noun() + " "
                        + line);
    }

    /** A line's ones and its closing zero. */
    Span spanOf(long line) {
        long start = line == 0 ? 0 : bits.select(false, line) + 1;
        return slice.span(start, bits.select(false, line + 1) + 1);
    }

    List<Fact> describe(long position) {
        long line = bits.countBefore(Symbols.ZERO, position);
        return List.of(new Fact(
                "Meaning",
                bits.get(position)
                        ? "the " + Words.ordinal(position - line + 1) + " pair, in " + axis.noun() + " " + line
                        : "closes " + axis.noun() + " " + line + ", with " + Words.count(position - line, "pair")
                                + " so far"));
    }

    StoredArray array() {
        return StoredArray.ofBits(
                B,
                "pairs per " + (axis == Axis.ROWS ? "row" : "col."),
                bits.length(),
                bits::get,
                List.of(new Segment("a 1 per pair, a 0 per " + axis.noun(), 0, 0, bits.length(), 1)));
    }

    long length() {
        return bits.length();
    }

    long sizeBits() {
        return bits.sizeBits();
    }
}

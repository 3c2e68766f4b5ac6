package org.relscope.internal.structures.wavelet.steps;

import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;

/** Words the operations on B. They happen at the root, whose rows are given. */
public record CountsNarrator(UnaryCounts counts, WaveletTracer tracer, Rows all) implements UnaryCounts.Observer {
    public static final String MAP = "map(x) = rank₁(B, select₀(B, x⟦ + 1|⟧)) #map\n";
    public static final String UNMAP = "unmap(i) = rank₀(B, select₁(B, i⟦ + 1))|)) + 1⟧ #unmap\n";

    @Override
    public void mapped(long line, long zero, long pairs) {
        tracer.at(all, 0)
                .select(
                        "map",
                        this::slice,
                        Symbols.ZERO,
                        line,
                        zero,
                        call -> call + ": the " + Words.ordinal(line) + " zero of B closes " + name(line - 1) + ".");
        tracer.rank(
                "map",
                this::slice,
                Symbols.ONE,
                zero,
                pairs,
                call -> call + ": so map(" + counts.axis().name(line - 1, tracer.numbering()) + ") = " + pairs
                        + ", the number of pairs up to " + name(line - 1) + ".");
    }

    @Override
    public void unmapped(long pair, long one, long line) {
        long written = tracer.numbering().of(pair);
        tracer.at(all, 0)
                .select(
                        "unmap",
                        this::slice,
                        Symbols.ONE,
                        pair + 1,
                        one,
                        call -> call + ": position " + written + " of the string is the " + Words.ordinal(pair + 1)
                                + " one of B.");
        tracer.rank(
                "unmap",
                this::slice,
                Symbols.ZERO,
                one,
                line,
                call -> call + ": each zero closes a " + noun() + ", so unmap(" + written + ") is " + name(line) + ".");
    }

    @Override
    public void read(long position, boolean bit) {
        tracer.read(
                "bit",
                this::slice,
                position,
                bit ? 1 : 0,
                bit ? "1" : "0",
                () -> bit ? "it stands for a pair" : "it only closes a " + noun());
    }

    @Override
    public void countedPairs(long position, long ones) {
        tracer.rank(
                "pair",
                this::slice,
                Symbols.ONE,
                position,
                ones,
                call -> call + ": it is the " + Words.ordinal(ones) + " pair, " + noun() + " by " + noun() + ".");
    }

    @Override
    public void countedLines(long position, long zeros) {
        tracer.rank(
                "line",
                this::slice,
                Symbols.ZERO,
                position,
                zeros,
                call -> call + ": that many " + noun() + "s are closed before it, so it lies in " + name(zeros) + ".");
    }

    private Slice slice() {
        return Slice.all(UnaryCounts.B, counts.bits());
    }

    private String noun() {
        return counts.axis().noun();
    }

    private String name(long line) {
        return counts.name(line, tracer.numbering());
    }
}

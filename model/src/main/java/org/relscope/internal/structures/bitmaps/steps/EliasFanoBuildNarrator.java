package org.relscope.internal.structures.bitmaps.steps;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;

/** Words how the position of each one is split into its high and low parts. */
public final class EliasFanoBuildNarrator {
    private static final Pseudocode CODE = Pseudocode.of("""
            encode the bitmap, with ℓ = ⌊lg(n / m)⌋
              for each one
                split its position into h and x #split
                append 0s until h are closed, and a 1 #high
                append x, in ℓ bits, to low #low
              append a 0 for each bucket left #close
            """);

    private final Construction construction;
    private final int lowWidth;
    private long ones;
    private long written;

    public EliasFanoBuildNarrator(Snapshot whole, long allOnes, int lowWidth, Probe probe) {
        this.lowWidth = lowWidth;
        construction = BitmapNarrator.construction(
                whole,
                CODE,
                probe,
                "ℓ = " + lowWidth,
                "With " + Words.count(allOnes, "one") + " in "
                        + Words.count(whole.layout().arrays().get(0).length(), "bit") + ", each position keeps ℓ = "
                        + Words.count(lowWidth, "low bit") + ", and a bucket has "
                        + Words.count(1L << lowWidth, "position") + ".");
    }

    public void added(long position, long highs) {
        construction.tell(
                "split",
                new Action.Point(List.of(), Optional.of(BitmapNarrator.bits(position, position))),
                null,
                EliasFanoNarrator.halves(position, lowWidth),
                EliasFanoNarrator.splitting(position, lowWidth));
        long zeros = highs - 1 - written;
        appendHigh(
                "high",
                highs,
                "bucket " + (position >>> lowWidth),
                (zeros == 0
                                ? "Its bucket is still open, so a 1 alone"
                                : "To reach its bucket we close " + Words.count(zeros, "bucket")
                                        + " with a 0 each. Then a 1")
                        + " stands for it.");
        if (lowWidth > 0) {
            long low = position % (1L << lowWidth);
            BitmapNarrator.append(
                    construction,
                    "low",
                    new Span(BitmapArrays.LOW, ones, 1),
                    "low[" + ones + "] ← " + low,
                    "Its low part, " + low + ", is stored as it is, in " + Words.count(lowWidth, "bit") + ".");
        }
        ones++;
    }

    public void closed(long highs) {
        if (highs > written) {
            appendHigh(
                    "close",
                    highs,
                    "close the rest",
                    "No one is left, so we close the remaining " + Words.count(highs - written, "bucket")
                            + " with a 0 each.");
        }
    }

    private void appendHigh(String tag, long end, String brief, String caption) {
        BitmapNarrator.append(construction, tag, new Span(BitmapArrays.HIGH, written, end - written), brief, caption);
        written = end;
    }
}

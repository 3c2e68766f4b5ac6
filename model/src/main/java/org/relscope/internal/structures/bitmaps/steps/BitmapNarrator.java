package org.relscope.internal.structures.bitmaps.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;

/** What the narrators of all bitmaps say alike. */
public class BitmapNarrator {
    final Tracer tracer;

    /** The bit value that is counted or looked for. */
    final Symbols sought;

    BitmapNarrator(Probe probe, Pseudocode code, Symbols sought) {
        tracer = new Tracer(probe, code);
        this.sought = sought;
    }

    public final void tooFew(long j, long count) {
        tracer.tell(
                "none",
                new Action.Start(),
                () -> "there is none",
                () -> "The bitmap has " + sought.count(count) + ", so there is no " + nth(j) + ".");
    }

    /** A rank of zeros follows from that of ones. */
    public final void zeros(long position, long ones) {
        Supplier<String> formula = () -> (position + 1) + " − " + ones + " = " + (position + 1 - ones);
        tracer.tell(
                "zeros",
                new Action.Note(),
                formula,
                () -> "Only ones are counted. The other bits up to position " + position + " are zeros: "
                        + formula.get() + ".");
    }

    final void start(Supplier<String> brief, Supplier<String> caption) {
        tracer.tell("", new Action.Start(), brief, caption);
    }

    final String nth(long j) {
        return Words.ordinal(j) + " " + sought.noun();
    }

    /** A scan costs a read for each of its bits, so that a longer block shows in the cost. */
    final void scan(String tag, Span bits, long result, Supplier<String> brief, Supplier<String> caption) {
        for (long bit = 1; tracer.probe().isListening() && bit < bits.length(); bit++) {
            tracer.probe().count(Cost.Unit.READ);
        }
        tracer.tell(tag, new Action.Scan(bits, result), brief, caption);
    }

    /** A step that is about some entries, but reads none. */
    final void point(String tag, Span entries, Supplier<String> brief, Supplier<String> caption) {
        tracer.tell(tag, new Action.Point(List.of(), Optional.of(entries)), brief, caption);
    }

    static void append(Construction construction, String tag, Span span, String brief, String caption) {
        construction.write(List.of(span), List.of());
        construction.tell(tag, new Action.Append(span), null, brief, caption);
    }

    /** A construction that starts with all of B and nothing else. */
    static Construction construction(Snapshot whole, Pseudocode code, Probe probe, String brief, String caption) {
        List<StoredArray> arrays = whole.layout().arrays();
        Construction construction =
                new Construction(whole, arrays.stream().map(StoredArray::name).toList(), code, probe);
        construction.write(List.of(bits(0, arrays.get(0).length() - 1)), List.of());
        construction.tell("", new Action.Start(), null, brief, caption);
        return construction;
    }

    static Span bits(long first, long last) {
        return new Span(BitmapArrays.B, first, last - first + 1);
    }

    static String positions(long first, long last) {
        return Words.range("position", first, last);
    }
}

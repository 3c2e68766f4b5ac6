package org.relscope.internal.structures.wavelet.steps;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.Interval;
import org.relscope.internal.structures.wavelet.levels.RowNames;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.relation.Region;

/** A tracer for the steps that all narrators of the family have. It follows the interval on each level. */
public final class WaveletTracer extends Tracer {
    private final RowNames names;
    private final int columns;
    private NodeId node;

    /** The interval last carried to each level, which is the current node's when a search comes back to it. */
    private final Map<Integer, Supplier<String>> intervals = new HashMap<>();

    public WaveletTracer(Probe probe, RowNames names, Region bounds) {
        super(probe, Pseudocode.NONE, names.numbering());
        this.names = names;
        columns = (int) bounds.width();
        node = new NodeId(0, bounds);
        at(node).showing(() -> Stream.ofNullable(intervals.get(node.level()))
                .map(Supplier::get)
                .toList());
    }

    public RowNames names() {
        return names;
    }

    public void show(String listing) {
        show(Pseudocode.of(numbering().choose(listing)));
    }

    /** The steps that follow happen at the node of these rows. */
    WaveletTracer at(Rows rows, int level) {
        node = rows.id(level, columns);
        at(node);
        return this;
    }

    WaveletTracer at(Band band) {
        return at(band.rows(), band.level());
    }

    public void start(Query query, String listing) {
        show(listing);
        tell(
                "start",
                new Action.Start(),
                () -> "start " + query.operation().word(),
                () -> query.text(numbering()) + " asks " + query.operation().question() + ".");
    }

    /** The meaning completes a sentence that begins with the value, as it is written. */
    public void read(
            String tag, Supplier<Slice> stored, long index, long value, String written, Supplier<String> meaning) {
        tell(tag, Cost.Unit.READ, () -> {
            Slice array = stored.get();
            String entry = array.title() + "[" + numbering().of(index) + "]";
            return Step.plain(
                    new Action.Read(array.position(index), value),
                    entry + " = " + written,
                    entry + " is " + written + ", so " + meaning.get() + ".");
        });
    }

    /** An interval arrives at the current node, whose first array is named unless it is a leaf. */
    public void carry(
            String tag,
            Optional<Stretch> from,
            long start,
            long end,
            Optional<String> array,
            Supplier<String> name,
            UnaryOperator<String> caption) {
        Stretch to = new Stretch(node, start, end - start);
        Optional<Span> stored = array.filter(named -> end > start).map(named -> new Span(named, start, end - start));
        intervals.put(node.level(), () -> "[p, q] = " + numbering().of(to) + " in " + name.get());
        tell(
                tag,
                new Action.Carry(from, to, stored),
                () -> name.get() + ": " + numbering().of(to),
                () -> caption.apply(numbering().of(to)) + ".");
    }

    Stretch stretch(Interval interval) {
        return new Stretch(interval.node().id(columns), interval.from(), interval.length());
    }

    public void report(int row, int column) {
        tell(
                "report",
                new Action.Report(Optional.empty(), Region.cell(row, column)),
                () -> "report " + numbering().cell(row, column),
                () -> numbering().cell(row, column) + " is a pair, and is reported.");
    }

    /** The caption lacks its full stop. */
    public void note(String tag, Supplier<String> brief, Supplier<String> caption) {
        tell(tag, new Action.Note(), brief, () -> caption.get() + ".");
    }
}

package org.relscope.internal.structures.wavelet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.relation.Region;

/** Makes the steps that all narrators of the family have: a rank, a select or a read, with the meaning that they give it. */
final class Tracer {
    private final Probe probe;
    private final RowNames names;
    private final Numbering numbering;
    private final int columns;
    private Pseudocode code;
    private NodeId node;

    /** The interval last carried to each level, which is the current node's when a search comes back to it. */
    private final Map<Integer, Supplier<String>> intervals = new HashMap<>();

    Tracer(Probe probe, RowNames names, Region bounds) {
        this.probe = probe;
        this.names = names;
        numbering = names.numbering();
        columns = (int) bounds.width();
        code = Pseudocode.NONE;
        node = new NodeId(0, bounds);
    }

    RowNames names() {
        return names;
    }

    Numbering numbering() {
        return numbering;
    }

    void show(String listing) {
        code = Pseudocode.of(numbering.choose(listing));
    }

    Pseudocode.Line line(String tag) {
        return code.line(tag);
    }

    /** The steps that follow happen at this node. */
    Tracer at(Band band) {
        node = band.id(columns);
        return this;
    }

    Tracer atRoot(Rows all) {
        node = all.id(0, columns);
        return this;
    }

    void start(Query query, String listing) {
        show(listing);
        tell(
                Cost.Unit.FREE,
                "start",
                () -> Step.plain(
                        new Action.Start(),
                        "start " + query.operation().word(),
                        query.text(numbering) + " asks " + query.operation().question() + "."));
    }

    void rank(String tag, Supplier<Slice> stored, Symbols sought, long position, long rank, Supplier<String> meaning) {
        tell(Cost.Unit.RANK, tag, () -> {
            Slice array = stored.get();
            String call = call("rank", array, sought, numbering.of(position)) + " = " + rank;
            return Step.plain(
                    new Action.Rank(
                            array.position(position),
                            sought,
                            rank,
                            () -> new Lookup(call, array.explainRank(sought, position, numbering))),
                    call,
                    call + ": " + meaning.get() + ".");
        });
    }

    void select(String tag, Supplier<Slice> stored, Symbols sought, long j, long position, Supplier<String> meaning) {
        tell(Cost.Unit.SELECT, tag, () -> {
            Slice array = stored.get();
            String call = call("select", array, sought, j) + " = " + numbering.of(position);
            return Step.plain(
                    new Action.Select(
                            array.position(position),
                            sought,
                            j,
                            () -> new Lookup(call, array.explainSelect(sought, j, numbering))),
                    call,
                    call + ": " + meaning.get() + ".");
        });
    }

    void read(String tag, Supplier<Slice> stored, long index, long value, String written, Supplier<String> meaning) {
        tell(Cost.Unit.READ, tag, () -> {
            Slice array = stored.get();
            String entry = array.title() + "[" + numbering.of(index) + "]";
            return Step.plain(
                    new Action.Read(array.position(index), value),
                    entry + " = " + written,
                    entry + " is " + written + ", so " + meaning.get() + ".");
        });
    }

    /** An interval arrives at the current node, whose first array is named unless it is a leaf. */
    void carry(
            String tag,
            Optional<Stretch> from,
            long start,
            long end,
            Optional<String> array,
            Supplier<String> name,
            UnaryOperator<String> caption) {
        Stretch to = new Stretch(node, start, end - start);
        intervals.put(node.level(), () -> "[p, q] = " + numbering.of(to) + " in " + name.get());
        tell(
                Cost.Unit.FREE,
                tag,
                () -> Step.plain(
                        new Action.Carry(
                                from,
                                to,
                                array.filter(named -> end > start).map(named -> new Span(named, start, end - start))),
                        name.get() + ": " + numbering.of(to),
                        caption.apply(numbering.of(to)) + "."));
    }

    Stretch stretch(Interval interval) {
        return new Stretch(interval.node().id(columns), interval.from(), interval.length());
    }

    void report(int row, int column) {
        probe.stepAt(
                node,
                Cost.Unit.FREE,
                true,
                placed(
                        "report",
                        () -> Step.plain(
                                new Action.Report(Optional.empty(), Region.cell(row, column)),
                                "report " + numbering.cell(row, column),
                                numbering.cell(row, column) + " is a pair, and is reported.")));
    }

    void note(String tag, Supplier<String> brief, Supplier<String> caption) {
        tell(Cost.Unit.FREE, tag, () -> Step.plain(new Action.Note(), brief.get(), caption.get() + "."));
    }

    void tell(Cost.Unit cost, String tag, Supplier<Step> wording) {
        // Calls, returns and reports are all free.
        if (cost == Cost.Unit.FREE) {
            probe.step(cost, placed(tag, wording));
        } else {
            probe.stepAt(node, cost, false, placed(tag, wording));
        }
    }

    private Supplier<Step> placed(String tag, Supplier<Step> wording) {
        return () -> {
            Step words = wording.get();
            return new Step(
                    words.action(),
                    words.brief(),
                    words.caption(),
                    line(tag),
                    Optional.ofNullable(intervals.get(node.level())).map(Supplier::get).stream()
                            .toList(),
                    node);
        };
    }

    /** In the paper, the symbols of S are the rows' names, and those of a wider node count from 1. */
    private String call(String verb, Slice array, Symbols sought, long argument) {
        boolean isLettered =
                array.name().equals(BinRelString.S) && !numbering.letters().isEmpty();
        String subscript = isLettered
                ? "_" + numbering.row(sought.low())
                : numbering.of(sought).subscript();
        return verb + subscript + "(" + array.title() + ", " + argument + ")";
    }
}

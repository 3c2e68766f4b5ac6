package org.relscope.internal.wavelet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.bits.Lookups;
import org.relscope.internal.layout.Stretch;
import org.relscope.internal.layout.Symbols;
import org.relscope.internal.query.Query;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Cost;
import org.relscope.internal.trace.Probe;
import org.relscope.internal.trace.Pseudocode;
import org.relscope.internal.trace.Step;
import org.relscope.relation.Region;

/** Does one rank, select or read at a time and reports it as a step, with the meaning that the caller gives it. */
final class Tracer {
    private final Probe probe;
    private final Supplier<Pseudocode> listing;
    private final int columns;
    private @Nullable Pseudocode code;
    private Band node;
    /** The interval last carried to each level, which is the current node's when a search comes back to it. */
    private final Map<Integer, Supplier<List<String>>> variables = new HashMap<>();

    Tracer(Probe probe, Supplier<Pseudocode> listing, Band root, int columns) {
        this.probe = probe;
        this.listing = listing;
        this.columns = columns;
        node = root;
    }

    /** For the views, which ask the same questions as the queries do. */
    static Tracer silent(Band root, int columns) {
        return new Tracer(Probe.NONE, () -> Pseudocode.NONE, root, columns);
    }

    Pseudocode.Line line(String tag) {
        if (code == null) {
            code = listing.get();
        }
        return code.line(tag);
    }

    /** The steps that follow happen at this node. */
    Tracer at(Band current) {
        node = current;
        return this;
    }

    void start(Query query) {
        tell(
                Cost.Unit.FREE,
                "start",
                () -> Step.plain(
                        new Action.Start(),
                        "start " + query.operation().word(),
                        query + " asks " + query.operation().question() + "."));
    }

    /** The sought entries before {@code end}; a count of none needs no rank. */
    long rank(String tag, Slice array, Symbols sought, long end, LongFunction<String> meaning) {
        if (end == 0) {
            return 0;
        }
        long rank = array.countBefore(sought, end);
        tell(Cost.Unit.RANK, tag, () -> {
            String call = Lookups.rankCall(array.title().get(), sought, end - 1) + " = " + rank;
            return Step.plain(
                    new Action.Rank(array.position(end - 1), sought, rank, () -> array.explainRank(sought, end - 1)),
                    call,
                    call + ": " + meaning.apply(rank) + ".");
        });
        return rank;
    }

    long select(String tag, Slice array, Symbols sought, long j, LongFunction<String> meaning) {
        long position = array.select(sought, j);
        tell(Cost.Unit.SELECT, tag, () -> {
            String call = Lookups.selectCall(array.title().get(), sought, j) + " = " + position;
            return Step.plain(
                    new Action.Select(array.position(position), sought, j, () -> array.explainSelect(sought, j)),
                    call,
                    call + ": " + meaning.apply(position) + ".");
        });
        return position;
    }

    long read(String tag, Slice array, long index, LongFunction<String> meaning) {
        long value = array.get(index);
        tell(Cost.Unit.READ, tag, () -> {
            String entry = array.title().get() + "[" + index + "]";
            return Step.plain(
                    new Action.Read(array.position(index), value),
                    entry + " = " + value,
                    entry + " is " + value + ", so " + meaning.apply(value) + ".");
        });
        return value;
    }

    /** An interval arrives at its node, whose first array is given unless it is a leaf. */
    void carry(
            String tag,
            @Nullable Interval from,
            Interval to,
            Supplier<Optional<Slice>> array,
            Supplier<String> name,
            Function<Stretch, String> caption) {
        node = to.node();
        if (probe.isListening()) {
            variables.put(node.level(), () -> List.of("[p, q] = " + stretch(to) + " in " + name.get()));
        }
        tell(
                Cost.Unit.FREE,
                tag,
                () -> Step.plain(
                        new Action.Carry(
                                Optional.ofNullable(from).map(this::stretch),
                                stretch(to),
                                array.get()
                                        .filter(slice -> !to.isEmpty())
                                        .map(slice -> slice.span(to.from(), to.end()))),
                        name.get() + ": " + stretch(to),
                        caption.apply(stretch(to)) + "."));
    }

    void report(int row, int column) {
        tell(
                Cost.Unit.FREE,
                "report",
                () -> Step.plain(
                        new Action.Report(Optional.empty(), Region.cell(row, column)),
                        "report " + Words.cell(row, column),
                        Words.cell(row, column) + " is a pair, and is reported."));
    }

    void note(String tag, Supplier<String> brief, Supplier<String> caption) {
        tell(Cost.Unit.FREE, tag, () -> Step.plain(new Action.Note(), brief.get(), caption.get() + "."));
    }

    void tell(Cost.Unit cost, String tag, Supplier<Step> wording) {
        probe.step(cost, () -> {
            Step words = wording.get();
            return new Step(
                    words.action(),
                    words.brief(),
                    words.caption(),
                    line(tag),
                    variables.getOrDefault(node.level(), List::of).get(),
                    node.id(columns));
        });
    }

    private Stretch stretch(Interval interval) {
        return new Stretch(interval.node().id(columns), interval.from(), interval.length());
    }
}

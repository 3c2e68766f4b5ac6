package org.relscope.internal.core.trace;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.Symbols;

/**
 * Makes the steps of a run. A narrator says what was done and what it means. The tracer adds the cost, the line of the
 * listing that has the step's tag, and where the algorithm stands. Words that are given as suppliers are only made for
 * the steps that are kept.
 */
public class Tracer {
    private final Probe probe;
    private final Numbering numbering;
    private Pseudocode code;
    private @Nullable NodeId node;
    private @Nullable Detour detour;
    private Supplier<List<String>> variables = List::of;

    public Tracer(Probe probe, Pseudocode code) {
        this(probe, code, Numbering.FROM_ZERO);
    }

    public Tracer(Probe probe, Pseudocode code, Numbering numbering) {
        this.probe = probe;
        this.code = code;
        this.numbering = numbering;
    }

    public final Probe probe() {
        return probe;
    }

    public final Numbering numbering() {
        return numbering;
    }

    public final Pseudocode.Line line(String tag) {
        return code.line(tag);
    }

    /** The steps that follow light the lines of this listing. */
    public final void show(Pseudocode listing) {
        code = listing;
    }

    /** A tracer that stands where this one does, for a routine with a listing of its own. */
    public final Tracer within(Pseudocode listing) {
        return new Tracer(probe, listing, numbering).at(node).via(detour).showing(variables);
    }

    /** The steps that follow happen at this node. */
    public final Tracer at(@Nullable NodeId place) {
        node = place;
        return this;
    }

    /** The steps that follow look at some cells in place of others. */
    public final Tracer via(@Nullable Detour other) {
        detour = other;
        return this;
    }

    /** The steps that follow list these variables, such as "p = 13". */
    public final Tracer showing(Supplier<List<String>> values) {
        variables = values;
        return this;
    }

    public final void note(String tag, String brief, String caption) {
        tell(tag, new Action.Note(), brief, caption);
    }

    public final void tell(String tag, Action action, String brief, String caption) {
        tell(tag, action, () -> brief, () -> caption);
    }

    public final void tell(String tag, Action action, Supplier<String> brief, Supplier<String> caption) {
        Supplier<Step> step = placed(tag, () -> Step.plain(action, brief.get(), caption.get()));
        if (action instanceof Action.Call || action instanceof Action.Return) {
            probe.step(action.cost(), step);
        } else {
            send(action.cost(), action instanceof Action.Report, step);
        }
    }

    /** For a step of a long search whose action is costly to make. It must not call, return or report. */
    public final void tell(String tag, Cost.Unit cost, Supplier<Step> wording) {
        send(cost, false, placed(tag, wording));
    }

    public final void read(String tag, Position entry, long value, Supplier<String> caption) {
        tell(tag, new Action.Read(entry, value), () -> entry + " = " + value, caption);
    }

    /** The caption is made from the call, such as "rank₁(T, 13) = 9". */
    public final void rank(
            String tag,
            Supplier<? extends RankedArray> array,
            Symbols sought,
            long position,
            long rank,
            UnaryOperator<String> caption) {
        tell(
                tag,
                Cost.Unit.RANK,
                () -> stepOf(Action.Rank.of(array.get(), sought, position, rank, numbering), caption));
    }

    public final void select(
            String tag,
            Supplier<? extends RankedArray> array,
            Symbols sought,
            long j,
            long position,
            UnaryOperator<String> caption) {
        tell(
                tag,
                Cost.Unit.SELECT,
                () -> stepOf(Action.Select.of(array.get(), sought, j, position, numbering), caption));
    }

    private static Step stepOf(Action.Counting counting, UnaryOperator<String> caption) {
        return Step.plain(counting, counting.call(), caption.apply(counting.call()));
    }

    private void send(Cost.Unit cost, boolean isReport, Supplier<Step> step) {
        if (node == null || detour != null) {
            probe.step(cost, step);
        } else {
            probe.stepAt(node, cost, isReport, step);
        }
    }

    private Supplier<Step> placed(String tag, Supplier<Step> wording) {
        return () -> {
            Step words = wording.get();
            Pseudocode.Line line = code.lines().isEmpty() ? null : code.line(tag);
            return new Step(words.action(), words.brief(), words.caption(), line, variables.get(), node, detour);
        };
    }
}

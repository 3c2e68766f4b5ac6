package org.relscope.internal.structures.strings.steps;

import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.strings.stored.EntryRange;

/** A tracer for the steps that all structures of strings have. */
final class StringTracer extends Tracer {
    StringTracer(Probe probe) {
        super(probe, Pseudocode.NONE);
    }

    /** Such as "the 3rd a". */
    static String occurrence(long j, String symbol) {
        return "the " + Words.ordinal(j) + " " + symbol;
    }

    /** Such as "entries 2 to 5". */
    static String entries(EntryRange interval) {
        return interval.length() == 1
                ? "entry " + interval.first()
                : "entries " + interval.first() + " to " + interval.last();
    }

    static String positions(EntryRange interval) {
        return Words.range("position", interval.first(), interval.last());
    }

    /** The caption continues a sentence that begins with the call. */
    void start(Pseudocode listing, NodeId root, Supplier<String> call, Supplier<String> caption) {
        show(listing);
        at(root).tell("start", new Action.Start(), () -> "start " + call.get(), () -> call.get() + " " + caption.get());
    }

    void note(String tag, NodeId node, Supplier<String> brief, Supplier<String> caption) {
        at(node).tell(tag, new Action.Note(), brief, caption);
    }

    void tooFew(NodeId node, String symbol, long occurrences) {
        note(
                "none",
                node,
                () -> "too few",
                () -> "The string has " + Words.count(occurrences, "occurrence") + " of " + symbol
                        + ", so there is no such position.");
    }

    /** The array is that of the node at which the entries arrive, if it has one. */
    void carry(
            String tag,
            Optional<Stretch> from,
            Stretch to,
            Optional<String> array,
            Supplier<String> name,
            Supplier<String> caption) {
        Optional<Span> stored =
                array.filter(named -> to.length() > 0).map(named -> new Span(named, to.start(), to.length()));
        at(to.node()).tell(tag, new Action.Carry(from, to, stored), () -> name.get() + ": " + to, caption);
    }
}

package org.relscope.internal.wavelet;

import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Cost;
import org.relscope.internal.trace.Step;

/** The decisions of {@link CountingSearch}, in words. */
final class Captions {
    private Captions() {}

    static void choice(TreeWalk walk, Band node, int child, long j, long before) {
        walk.tracer()
                .at(node)
                .note(
                        "choose",
                        () -> before == 0 ? "j stays " + j : "j = " + j + " − " + before + " = " + (j - before),
                        () -> "The interval's " + Words.ordinal(j) + " pair lies in " + walk.phrase(node, child, child)
                                + ". With " + Words.count(before, "pair") + " in earlier rows, it is the "
                                + Words.ordinal(j - before) + " there");
    }

    static void candidate(TreeWalk walk, long entry, long place, long j) {
        walk.tracer()
                .at(walk.levels().root())
                .note(
                        "compare",
                        () -> "entry " + entry + " is the " + Words.ordinal(place),
                        () -> "Entry " + entry + " of the root is the " + Words.ordinal(place)
                                + " pair of these rows, so "
                                + (place == j
                                        ? "it is the answer"
                                        : "the " + Words.ordinal(j) + " comes " + (place < j ? "later" : "earlier")));
    }

    static void minimum(TreeWalk walk, Interval in, int child) {
        walk.tracer().at(in.node()).tell(Cost.Unit.READ, "rmq", () -> {
            Slice array = walk.levels().slice(in.node(), 0);
            String call = "min " + array.title().get() + "[" + in.from() + ".." + (in.end() - 1) + "] = " + child;
            return Step.plain(
                    new Action.Scan(array.span(in.from(), in.end()), child),
                    call,
                    call
                            + ": every row here is late enough, so a range minimum query names the first child that occurs, "
                            + walk.phrase(in.node(), child, child) + ".");
        });
    }
}

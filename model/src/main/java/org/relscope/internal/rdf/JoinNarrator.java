package org.relscope.internal.rdf;

import java.util.List;
import java.util.OptionalInt;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;

/** Words the steps of the strategies themselves. The trees word their own. */
final class JoinNarrator {
    /** The trees add their own lines to this one. */
    static final String INTERACTIVE = """
        join(band, blocks of A, blocks of B)
          for each of its k narrower bands #band
            read A's children in it, then B's #read #leaf
            {word}
            if one has only zeros: next band #skip
            if it is one value: pair them up #pair
            else rank each 1 #rank
              and join the children #descend
        """;

    private static final Pseudocode SINGLE = Pseudocode.of("""
        solve(A)
          return match(A), in each of its trees #lead
        """);
    private static final Pseudocode INDEPENDENT = Pseudocode.of("""
        join(A, B), independently
          a ← match(A) #lead
          b ← match(B) #follow
          pair up those that agree #merge
        """);
    private static final Pseudocode CHAIN = Pseudocode.of("""
        join(A, B), as a chain
          a ← match(the one with more constants) #lead
          for each shared value in a
            b ← match(the other, with that value) #follow
            pair up a's and b's #merge
        """);

    private final TripleStore store;
    private final Tracer tracer;

    JoinNarrator(TripleStore store, Watcher watcher) {
        this.store = store;
        tracer = new Tracer(watcher.ofStrategy(), SINGLE);
    }

    void independently() {
        tracer.show(INDEPENDENT);
    }

    void asChain() {
        tracer.show(CHAIN);
    }

    void interactively(Pseudocode fitted) {
        tracer.show(fitted);
    }

    void matching(int side, boolean leads, TriplePattern pattern, int trees, OptionalInt row, OptionalInt column) {
        tracer.tell(leads ? "lead" : "follow", Action.Call.of("match"), () -> call(side, pattern), () -> {
            String cells = row.isPresent() && column.isPresent()
                    ? "the cell " + Words.cell(row.getAsInt(), column.getAsInt())
                    : row.isPresent()
                            ? "row " + row.getAsInt()
                            : column.isPresent() ? "column " + column.getAsInt() : "the whole matrix";
            return pattern.text(store.prefixes())
                    + (trees == 0
                            ? " can have no match, as the dictionary shows, so no tree is searched."
                            : " asks for " + cells + " of " + Words.count(trees, "tree") + ".");
        });
    }

    void matched(int side, boolean leads, TriplePattern pattern, long matches) {
        tracer.tell(
                leads ? "lead" : "follow",
                new Action.Return(),
                () -> call(side, pattern) + " → " + Words.number(matches),
                () -> pattern.text(store.prefixes()) + " has " + Words.count(matches, "match", "matches") + ".");
    }

    void merging(int inA, int inB) {
        tracer.tell(
                "merge",
                new Action.Note(),
                () -> "pair up",
                () -> "A has " + Words.count(inA, "match", "matches") + " and B has " + Words.number(inB)
                        + ". Those that agree are paired up, with no more work on the trees.");
    }

    /** The values from {@code first} on of a variable, which lies along an axis in each pattern. */
    record Band(String variable, List<Axis> axes, long first, long size) {}

    void entered(Band band) {
        tracer.tell(
                "band",
                new Action.Note(),
                () -> nameOf(band),
                () -> "Next is " + nameOf(band) + ": " + band.axes().get(0).noun() + "s of A and "
                        + band.axes().get(1).noun() + "s of B.");
    }

    void skipped(Band band, boolean isEmptyInA) {
        tracer.tell(
                "skip",
                new Action.Note(),
                () -> "skip the band",
                () -> isEmptyInA
                        ? "A has nothing with " + nameOf(band) + ", so B is not even read there."
                        : "B has nothing with " + nameOf(band) + ", so A's blocks there are not entered.");
    }

    void paired(Band band, int inA, int inB) {
        tracer.tell(
                "pair",
                new Action.Note(),
                () -> "match " + nameOf(band),
                () -> "Both have " + nameOf(band) + ", so A's " + Words.count(inA, "triple") + " and B's " + inB
                        + " are paired up.");
    }

    private String nameOf(Band band) {
        return band.variable()
                + (band.size() == 1
                        ? " = "
                                + store.labels(band.axes().get(0))
                                        .nameOf(band.first())
                                        .orElse(Long.toString(band.first()))
                        : " in " + band.first() + ".." + (band.first() + band.size() - 1));
    }

    private String call(int side, TriplePattern pattern) {
        return Watcher.nameOf(side) + ": " + pattern.text(store.prefixes());
    }
}

package org.relscope.internal.structures.dk2.steps;

import java.util.function.Supplier;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.groups.Groups;

/** Words one call of findLeaf, counter by counter. */
public record FindLeafNarrator(Tracer tracer, Groups groups, long target, Finger.By by) implements Finger.Listener {

    private static final String LISTING = """
        findLeaf*(tree, {p})
          v ← the last block, or else the root
          while v does not cover {p}: go up #climb
          until v is a block
            for each entry ⟨b, o, P⟩ of v
              if {test}: v ← P #follow
              else add b and o to those before #pass
          return v and the counts before it #found
        """;
    private static final Pseudocode BY_BITS =
            Pseudocode.of(LISTING.replace("{p}", "p").replace("{test}", "p < bBefore + b"));
    private static final Pseudocode BY_ONES =
            Pseudocode.of(LISTING.replace("{p}", "j").replace("{test}", "j ≤ oBefore + o"));
    private static final Pseudocode BY_ZEROS =
            Pseudocode.of(LISTING.replace("{p}", "j").replace("{test}", "j ≤ zeros before + b − o"));

    @Override
    public void started(boolean fromLastBlock) {
        tracer.tell(
                "find",
                Action.Call.of("findLeaf"),
                this::call,
                () -> fromLastBlock
                        ? "The block used last does not hold " + sought()
                                + ", so findLeaf* starts from there and looks for it."
                        : "findLeaf looks for " + sought() + ", from the root of " + Dk2Captions.treeName(groups)
                                + ".");
    }

    @Override
    public void climbed(int depth, long bitsBefore, long onesBefore, long bits, long ones) {
        long before = by.of(bitsBefore, onesBefore);
        long count = by.of(bits, ones);
        tell(
                "climb",
                depth,
                new CountedTree.Extent(bitsBefore, onesBefore, bits, ones),
                () -> "not here: go up",
                () -> "This " + (depth + 1 == groups.tree().depth() ? "block" : "node") + " has "
                        + Words.count(count, noun()) + " after the first " + before + ". That leaves out " + sought()
                        + ", so the search goes up.");
    }

    @Override
    public void looked(int depth, long bitsBefore, long onesBefore, long bits, long ones, boolean follows) {
        long before = by.of(bitsBefore, onesBefore);
        long count = by.of(bits, ones);
        Supplier<String> sum = () -> before + " + " + count + " = " + (before + count);
        tell(
                follows ? "follow" : "pass",
                depth,
                new CountedTree.Extent(bitsBefore, onesBefore, bits, ones),
                () -> counter() + " = " + count + (follows ? ": follow it" : ": pass it"),
                () -> "This entry has " + counter() + " = " + count + ", which makes " + sum.get() + " " + noun()
                        + "s. "
                        + (follows
                                ? (target < before + count ? "That takes in " + sought() : "It is the last entry")
                                        + ", so its pointer is followed."
                                : "That does not reach " + sought() + ", so the entry is passed"
                                        + (by == Finger.By.BITS && countsOnes()
                                                ? ", and its o = " + ones + " brings the ones before to "
                                                        + (onesBefore + ones)
                                                : "")
                                        + "."));
    }

    @Override
    public void found(int climbed) {
        Span block = Dk2Captions.blockUnderFinger(groups);
        Supplier<String> ones = () ->
                countsOnes() ? " and " + Words.count(groups.tree().finger().onesBeforeBlock(), "one") : "";
        tracer.within(listing())
                .tell(
                        "found",
                        new Action.Seek(
                                by != Finger.By.BITS ? block.first() : new Position(block.array(), target), climbed),
                        () -> "the block from " + block.start(),
                        () -> "The search has reached a block, which has " + Words.count(block.start(), "bit")
                                + ones.get() + " before it.");
        tracer.tell(
                "find",
                new Action.Return(),
                () -> call() + " → block from " + block.start(),
                () -> call() + " returns the block that starts at position " + block.start() + ".");
    }

    private void tell(
            String tag, int depth, CountedTree.Extent entry, Supplier<String> brief, Supplier<String> caption) {
        tracer.within(listing()).tell(tag, new Action.Counter(groups.span(entry).first(), depth), brief, caption);
    }

    private Pseudocode listing() {
        return switch (by) {
            case BITS -> BY_BITS;
            case ONES -> BY_ONES;
            case ZEROS -> BY_ZEROS;
        };
    }

    private String call() {
        return "findLeaf(" + Dk2Captions.treeName(groups) + ", "
                + (by != Finger.By.BITS ? noun() + " " + (target + 1) : Long.toString(target)) + ")";
    }

    private String sought() {
        return by != Finger.By.BITS ? "the " + Words.ordinal(target + 1) + " " + noun() : "position " + target;
    }

    private String counter() {
        return switch (by) {
            case BITS -> "b";
            case ONES -> "o";
            case ZEROS -> "b − o";
        };
    }

    private String noun() {
        return switch (by) {
            case BITS -> "bit";
            case ONES -> countsOnes() ? "one" : "codeword";
            case ZEROS -> "zero";
        };
    }

    private boolean countsOnes() {
        return groups instanceof BitGroups && groups.tree().geometry().marks() != 0;
    }
}

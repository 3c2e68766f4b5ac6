package org.relscope.internal.structures.dk2;

import java.util.function.Supplier;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.structures.k2.K2Narrator;
import org.relscope.internal.structures.k2.K2Structure;

/** Words one call of findLeaf, counter by counter. */
record FindLeafNarrator(K2Narrator narrator, Groups groups, long target, boolean byOnes) implements Finger.Listener {
    /** The line that every listing of a dk²-tree gains. */
    static final String CALL = "to reach a bit of T or L: findLeaf #find\n";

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

    @Override
    public void started(boolean fromLastBlock) {
        narrator.tell(
                Cost.Unit.FREE,
                "find",
                () -> Step.plain(
                        Action.Call.of("findLeaf"),
                        call(),
                        fromLastBlock
                                ? "The block used last does not hold " + sought()
                                        + ", so findLeaf* starts from there and looks for it."
                                : "findLeaf looks for " + sought() + ", from the root of "
                                        + Dk2Captions.treeName(groups) + "."));
    }

    @Override
    public void climbed(int depth, long bitsBefore, long onesBefore, long bits, long ones) {
        long before = byOnes ? onesBefore : bitsBefore;
        long count = byOnes ? ones : bits;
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
        long before = byOnes ? onesBefore : bitsBefore;
        long count = byOnes ? ones : bits;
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
                                        + (!byOnes && countsOnes()
                                                ? ", and its o = " + ones + " brings the ones before to "
                                                        + (onesBefore + ones)
                                                : "")
                                        + "."));
    }

    @Override
    public void found(int climbed) {
        narrator.tell(Cost.Unit.FREE, listing(), "found", () -> {
            Span block = Dk2Captions.blockUnderFinger(groups);
            String ones =
                    countsOnes() ? " and " + Words.count(groups.tree().finger().onesBeforeBlock(), "one") : "";
            return Step.plain(
                    new Action.Seek(byOnes ? block.first() : new Position(block.array(), target), climbed),
                    "the block from " + block.start(),
                    "The search has reached a block, which has " + Words.count(block.start(), "bit") + ones
                            + " before it.");
        });
        narrator.tell(Cost.Unit.FREE, "find", () -> {
            long start = Dk2Captions.blockUnderFinger(groups).start();
            return Step.plain(
                    new Action.Return(),
                    call() + " → block from " + start,
                    call() + " returns the block that starts at position " + start + ".");
        });
    }

    private void tell(
            String tag, int depth, CountedTree.Extent entry, Supplier<String> brief, Supplier<String> caption) {
        narrator.tell(
                Cost.Unit.COUNTER,
                listing(),
                tag,
                () -> Step.plain(new Action.Counter(groups.span(entry).first(), depth), brief.get(), caption.get()));
    }

    private Pseudocode listing() {
        return byOnes ? BY_ONES : BY_BITS;
    }

    private String call() {
        return "findLeaf(" + Dk2Captions.treeName(groups) + ", "
                + (byOnes ? noun() + " " + (target + 1) : Long.toString(target)) + ")";
    }

    private String sought() {
        return byOnes ? "the " + Words.ordinal(target + 1) + " " + noun() : "position " + target;
    }

    private String counter() {
        return byOnes ? "o" : "b";
    }

    private String noun() {
        return !byOnes ? "bit" : countsOnes() ? "one" : "codeword";
    }

    private boolean countsOnes() {
        return groups instanceof BitGroups bits && bits.array().equals(K2Structure.T);
    }
}

package org.relscope.internal.structures.bitmaps;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.WordRun;
import org.relscope.internal.core.layout.Annotation;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.structure.DynamicSequence;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.bitmaps.steps.BitmapArrays;
import org.relscope.internal.structures.bitmaps.steps.DynamicNarrator;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.counted.Rebalancer;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.steps.Dk2Exhibits;
import org.relscope.relation.Relation;

/** The dk²-tree's counted tree on its own. Every operation is a findLeaf, and then some work within one block. */
record DynamicBitmap(CountedTree counted) implements BitmapStructure, DynamicSequence {
    @Override
    public int length() {
        return (int) counted.root().bits();
    }

    @Override
    public int access(int position, Probe probe) {
        if (!probe.isListening()) {
            return counted.get(position) ? 1 : 0;
        }
        // A query has a finger of its own, so that any number may run at once.
        CountedTree tree = counted.reader();
        return read(tree, position, DynamicNarrator.ofAccess(probe, tree, position)) ? 1 : 0;
    }

    @Override
    public int rank(int symbol, int position, Probe probe) {
        CountedTree tree = counted.reader();
        DynamicNarrator steps = DynamicNarrator.ofRank(probe, tree, position);
        long ones = findLeaf(tree, position, Finger.By.BITS, steps).rank(position);
        steps.ranked(position, ones);
        if (symbol == 0) {
            steps.zeros(position, ones);
        }
        return (int) (symbol == 1 ? ones : position + 1 - ones);
    }

    @Override
    public int select(int symbol, long j, Probe probe) {
        boolean bit = symbol == 1;
        CountedTree tree = counted.reader();
        DynamicNarrator steps = DynamicNarrator.ofSelect(probe, tree, bit);
        long count = Finger.By.value(bit).of(length(), tree.root().ones(tree.geometry()));
        if (j > count) {
            steps.tooFew(j, count);
            return -1;
        }
        steps.selecting(j);
        long position = findLeaf(tree, j - 1, Finger.By.value(bit), steps).select(bit, j);
        steps.selected(j, position);
        return (int) position;
    }

    @Override
    public boolean set(int row, int position, boolean bit, Probe probe) {
        DynamicNarrator steps = DynamicNarrator.ofFlip(probe, counted, this::fork, position, bit);
        if (read(counted, position, steps) == bit) {
            return false;
        }
        counted.flip(position);
        steps.flipped(position, bit);
        return true;
    }

    @Override
    public void insertAt(int position, int bit, Probe probe) {
        DynamicNarrator steps = DynamicNarrator.ofInsertion(probe, counted, this::fork, position);
        findLeaf(counted, position, Finger.By.BITS, steps);
        counted.splice(position, 0, 1, bit);
        steps.inserted(position, bit);
        rebalance(false, steps);
    }

    @Override
    public void deleteAt(int position, Probe probe) {
        DynamicNarrator steps = DynamicNarrator.ofDeletion(probe, counted, this::fork, position);
        boolean bit = read(counted, position, steps);
        counted.splice(position, 1, 0, 0);
        steps.removed(position, bit ? 1 : 0);
        rebalance(true, steps);
    }

    private void rebalance(boolean shrank, DynamicNarrator steps) {
        if (Rebalancer.isNeeded(counted, shrank)) {
            new Rebalancer(counted, anywhere -> true, steps::reshaped).run();
        }
    }

    private static boolean read(CountedTree tree, int position, DynamicNarrator steps) {
        Finger finger = findLeaf(tree, position, Finger.By.BITS, steps);
        boolean bit = finger.block().get(finger.offset(position));
        steps.read(position, bit);
        return bit;
    }

    /** Always from the root, so that a trace does not depend on what ran before it. */
    private static Finger findLeaf(CountedTree tree, long target, Finger.By by, DynamicNarrator steps) {
        Finger finger = tree.finger();
        finger.forget();
        finger.findLeafStar(target, by, steps.search(target, by));
        return finger;
    }

    @Override
    public DynamicBitmap fork() {
        return new DynamicBitmap(counted.fork());
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        DynamicBitmap growing = new DynamicBitmap(
                CountedTree.of(counted.geometry(), new BitString.Builder().build(), anywhere -> true));
        DynamicNarrator.grow(Sequences.in(relation).orElseThrow(), growing, this, probe);
    }

    @Override
    public Layout layout() {
        int length = length();
        StoredArray bits = StoredArray.ofBits(
                        BitmapArrays.B, "the bitmap", length, counted::get, BitmapArrays.segment("", 1, length, 1))
                .annotated(this::blocksOver);
        Exhibit.BlockTree tree = Dk2Exhibits.blockTree(new BitGroups(BitmapArrays.B, counted), BitmapArrays.B);
        return new Layout(
                List.of(bits),
                List.of(new Exhibit.BlockTrees("Blocks and counters", List.of(tree))),
                length,
                counted.sizeBits());
    }

    private List<Annotation> blocksOver(long first, long last) {
        List<Annotation> blocks = new ArrayList<>();
        for (long at = first; at <= last; ) {
            WordRun block = counted.findLeaf(at);
            long bits = block.end - block.start;
            blocks.add(new Annotation(block.start, bits, "block of " + bits, true));
            at = block.end;
        }
        return blocks;
    }
}

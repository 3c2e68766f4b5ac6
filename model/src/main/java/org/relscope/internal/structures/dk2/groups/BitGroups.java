package org.relscope.internal.structures.dk2.groups;

import java.util.function.LongPredicate;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.counted.Rebalancer;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Levels;

/** Groups stored as they are: Ttree, and Ltree when there is no vocabulary. */
public record BitGroups(String array, CountedTree tree) implements Groups {
    /** Where a block may end, so that siblings stay together. */
    public static LongPredicate groupStarts(Levels levels, boolean inLeaves) {
        long base = inLeaves ? levels.treeLength() : 0;
        return position -> levels.childOf(levels.levelOf(base + position), base + position) == 0;
    }

    @Override
    public BitGroups fork() {
        return new BitGroups(array, tree.fork());
    }

    @Override
    public BitGroups reader() {
        return new BitGroups(array, tree.reader());
    }

    @Override
    public boolean get(long position) {
        return tree.get(position);
    }

    /** The finger, moved to the block that holds a position. */
    public Finger seek(long position, Dk2Observer observer) {
        Finger finger = tree.finger();
        finger.findLeafStar(position, Finger.By.BITS, observer.search(this, position, Finger.By.BITS));
        return finger;
    }

    @Override
    public boolean read(long position, Dk2Observer observer) {
        Finger finger = seek(position, observer);
        return finger.block().get(finger.offset(position));
    }

    @Override
    public long readGroup(long first, int count, Dk2Observer observer) {
        Finger finger = seek(first, observer);
        return Bits.read(finger.block().words, finger.offset(first), count);
    }

    @Override
    public void flip(Site site, Dk2Observer observer) {
        boolean value = !read(site.index(), observer);
        tree.flip(site.index());
        observer.flipped(this, site, value);
    }

    @Override
    public void sprout(Site site, Dk2Observer observer) {
        insertZeros(site, observer);
        flip(site, observer);
    }

    public void insertZeros(Site site, Dk2Observer observer) {
        seek(site.groupStart(), observer);
        tree.splice(site.groupStart(), 0, site.groupSize(), 0);
        site.levels().addGroups(site.level(), 1);
        observer.inserted(this, site);
        rebalance(site, false, observer);
    }

    @Override
    public boolean isAlone(Site site, Dk2Observer observer) {
        Finger finger = seek(site.index(), observer);
        int first = finger.offset(site.groupStart());
        return finger.block().count(-1L, first, first + site.groupSize() - 1) == 1;
    }

    @Override
    public void prune(Site site, Dk2Observer observer) {
        if (read(site.index(), observer)) {
            flip(site, observer);
        }
        tree.splice(site.groupStart(), site.groupSize(), 0, 0);
        site.levels().addGroups(site.level(), -1);
        observer.removed(this, site);
        rebalance(site, true, observer);
    }

    private void rebalance(Site site, boolean shrank, Dk2Observer observer) {
        if (Rebalancer.isNeeded(tree, shrank)) {
            new Rebalancer(
                            tree,
                            groupStarts(site.levels(), array.equals(K2Bits.L)),
                            (change, extent, height, result) -> observer.reshaped(this, change, extent, height, result))
                    .run();
        }
    }

    @Override
    public Span span(CountedTree.Extent extent) {
        return new Span(array, extent.bitsBefore(), extent.bits());
    }

    @Override
    public long dataBits() {
        return tree.root().bits();
    }

    @Override
    public long sizeBits() {
        return tree.sizeBits();
    }
}

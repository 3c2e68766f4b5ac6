package org.relscope.internal.structures.dk2;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.structures.dk2.groups.Dk2Observer;
import org.relscope.internal.structures.dk2.groups.Site;
import org.relscope.internal.structures.dk2.steps.Dk2Narrator;
import org.relscope.internal.structures.k2.K2Walk;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.steps.K2Observer;

/** One insertion or deletion: the paper's algorithm 1 and its mirror image. It reads through the trees' own fingers. */
final class Dk2Updates implements K2Cursor {
    private final Dk2Tree tree;
    private final Levels levels;
    private final int row;
    private final int column;
    private final Dk2Observer observer;
    private final K2Observer navigation;
    private final K2Walk walk;

    /** The position in T:L of the cell's ancestor on each level. */
    private final long[] path;

    Dk2Updates(Dk2Tree tree, int row, int column, @Nullable Dk2Narrator narrator) {
        this.tree = tree;
        this.row = row;
        this.column = column;
        levels = tree.levels();
        observer = narrator == null ? Dk2Observer.NONE : narrator;
        navigation = narrator == null ? K2Observer.NONE : narrator.navigation();
        walk = new K2Walk(levels, this, navigation);
        path = new long[levels.height() + 1];
    }

    /** Sets the first 0 on the way to the cell, and grows a branch from there. */
    boolean insert() {
        int firstZero = search();
        if (firstZero > levels.height()) {
            return false;
        }
        tree.groupsOf(firstZero).flip(siteOn(firstZero), observer);
        for (int level = firstZero + 1; level <= levels.height(); level++) {
            path[level] = walk.descend(level - 1, path[level - 1])
                    + levels.subdivision().child(level, row, column);
            tree.groupsOf(level).sprout(siteOn(level), observer);
        }
        tree.leaves().settle(observer);
        return true;
    }

    /** Clears the cell, and prunes upwards for as long as that leaves a group of zeros. The root's group stays. */
    boolean delete() {
        if (search() <= levels.height()) {
            return false;
        }
        int level = levels.height();
        while (level > 1 && tree.groupsOf(level).isAlone(siteOn(level), observer)) {
            tree.groupsOf(level).prune(siteOn(level), observer);
            level--;
        }
        tree.groupsOf(level).flip(siteOn(level), observer);
        tree.leaves().settle(observer);
        return true;
    }

    /** Walks towards the cell, and returns the level of the first 0; one past the last level if the pair is there. */
    private int search() {
        long first = 0;
        for (int level = 1; ; level++) {
            path[level] = first + levels.subdivision().child(level, row, column);
            if (!walk.read(level, path[level], row, column)) {
                return level;
            }
            if (level == levels.height()) {
                return level + 1;
            }
            first = walk.descend(level, path[level]);
        }
    }

    private Site siteOn(int level) {
        navigation.visit(level, path[level], row, column);
        return new Site(levels, level, path[level]);
    }

    @Override
    public boolean node(int level, long position) {
        return tree.nodes().read(position, observer);
    }

    @Override
    public long rank(int level, long position) {
        return tree.nodes().seek(position, observer).rank(position);
    }

    @Override
    public long select(long j) {
        return tree.nodes().tree().fingerAtOne(j).select(j);
    }

    @Override
    public boolean leaf(long position) {
        return tree.leaves().read(position, observer);
    }
}

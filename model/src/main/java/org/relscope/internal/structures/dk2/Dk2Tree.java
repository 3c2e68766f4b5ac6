package org.relscope.internal.structures.dk2;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.groups.CodedGroups;
import org.relscope.internal.structures.dk2.groups.Dk2Observer;
import org.relscope.internal.structures.dk2.groups.Groups;
import org.relscope.internal.structures.dk2.groups.Site;
import org.relscope.internal.structures.dk2.steps.Dk2Exhibits;
import org.relscope.internal.structures.dk2.steps.Dk2Lookups;
import org.relscope.internal.structures.dk2.steps.Dk2Narrator;
import org.relscope.internal.structures.dk2.steps.Dk2Wording;
import org.relscope.internal.structures.k2.K2Shape;
import org.relscope.internal.structures.k2.K2Structure;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.SideArrays;
import org.relscope.internal.structures.k2.steps.K2Narrator;
import org.relscope.relation.Relation;

/**
 * The dk²-tree: a k²-tree whose T and L are the leaves of two balanced trees, so that groups of bits can come and go.
 * Queries are those of the static tree; the updates are in {@link Dk2Updates}.
 */
final class Dk2Tree extends K2Structure implements DynamicStructure {
    private final BitGroups nodes;
    private final Groups leaves;
    private final int rootK;
    private final OptionalLong childless;
    private Levels levels;

    /** Kept for the next query of the thread that asked last, and dropped by any update. */
    private @Nullable QueryCursor untraced;

    /**
     * @param rootK the k of each level that growth puts on top
     * @param childless in a snapshot from the middle of an update, the 1 of T that lacks its children
     */
    Dk2Tree(Levels levels, BitGroups nodes, Groups leaves, int rootK, OptionalLong childless) {
        this.levels = levels;
        this.nodes = nodes;
        this.leaves = leaves;
        this.rootK = rootK;
        this.childless = childless;
    }

    @Override
    public Levels levels() {
        return levels;
    }

    BitGroups nodes() {
        return nodes;
    }

    Groups leaves() {
        return leaves;
    }

    Groups groupsOf(int level) {
        return level == levels.height() ? leaves : nodes;
    }

    @Override
    public Dk2Tree fork() {
        return snapshot(OptionalLong.empty());
    }

    private Dk2Tree snapshot(OptionalLong withoutChildren) {
        return new Dk2Tree(levels.copy(), nodes.fork(), leaves.fork(), rootK, withoutChildren);
    }

    @Override
    public boolean set(int row, int column, boolean related, Probe probe) {
        untraced = null;
        Dk2Narrator narrator = null;
        if (probe.isListening()) {
            forgetPaths();
            narrator = new Dk2Narrator(wording().openUpdate(probe, row, column, related), nodes, this::snapshot);
        }
        Dk2Updates updates = new Dk2Updates(this, row, column, narrator);
        return related ? updates.insert() : updates.delete();
    }

    @Override
    public void cover(int rows, int columns, Probe probe) {
        untraced = null;
        long needed = Math.max(rows, columns);
        if (probe.isListening() && needed <= levels.subdivision().side(0)) {
            Dk2Narrator.tellRoom(probe, levels.subdivision().side(0));
        }
        while (needed > levels.subdivision().side(0)) {
            boolean empty = LongStream.range(0, levels.length(1)).noneMatch(groupsOf(1)::get);
            if (empty) {
                // A root group of zeros cannot become a child: only a 1 has children.
                Site oldRoot = new Site(levels, 1, 0);
                groupsOf(1).prune(oldRoot, Dk2Observer.NONE);
            }
            levels = levels.underNewRoot(rootK);
            levels.addGroups(1, -1);
            Site newRoot = new Site(levels, 1, 0);
            if (empty) {
                nodes.insertZeros(newRoot, Dk2Observer.NONE);
            } else {
                nodes.sprout(newRoot, Dk2Observer.NONE);
            }
            probe.structureChanged(this::fork);
            probe.relationChanged(relation -> relation.grownTo(rows, columns));
            Dk2Narrator.tellNewRoot(probe, levels, empty);
        }
    }

    @Override
    protected K2Cursor cursor(@Nullable K2Narrator narrator) {
        if (narrator != null) {
            return new QueryCursor(this, new Dk2Narrator(narrator, nodes, this::snapshot));
        }
        QueryCursor cursor = untraced;
        if (cursor == null || !cursor.belongsToThisThread()) {
            cursor = new QueryCursor(this, Dk2Observer.NONE);
            untraced = cursor;
        }
        return cursor;
    }

    /** Makes the next searches start at the roots, so that a trace does not depend on what ran before it. */
    private void forgetPaths() {
        nodes.tree().finger().forget();
        leaves.tree().finger().forget();
        if (leaves instanceof CodedGroups coded) {
            coded.forget();
        }
    }

    @Override
    public RankedArray rankedT() {
        return new Dk2Lookups(K2Bits.T, nodes.tree().fork());
    }

    @Override
    protected Dk2Wording wording() {
        return new Dk2Wording(this, leaves instanceof CodedGroups);
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        Dk2Growth.watch(this, relation, spec, probe);
    }

    @Override
    public TreeShape tree() {
        return new K2Shape(this, SideArrays.NONE, childless);
    }

    @Override
    public Layout layout() {
        List<StoredArray> arrays = new ArrayList<>(
                List.of(treeArray(nodes::get), leavesArray(leaves::get, leaves instanceof CodedGroups)));
        if (leaves instanceof CodedGroups coded) {
            arrays.addAll(Dk2Exhibits.tables(coded, levels.height()));
        }
        return new Layout(
                arrays,
                Dk2Exhibits.of(nodes, leaves),
                nodes.dataBits() + leaves.dataBits(),
                nodes.sizeBits() + leaves.sizeBits() + (long) levels.height() * Long.SIZE);
    }
}

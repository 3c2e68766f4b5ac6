package org.relscope.internal.structures.k2;

import java.util.List;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.k2.algebra.JointWalk;
import org.relscope.internal.structures.k2.algebra.QuadrantProduct;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.notation.K2Notation;

/** The catalogue entries of the static k²-trees. */
public final class K2Types {

    /** The paper bounds the first two lines. The others follow from our searches and from the reductions. */
    private static final Repertoire REPERTOIRE =
            Repertoire.standard().costing("""
        cell, locate: O(logₖ s)
        successors, predecessors, range, rel_acc, lab_acc1, obj_acc1: O(p + q + (occ + 1) k logₖ s)
        rel_num, rel_rnk, rel_rnk_lab_maj, rel_rnk_obj_maj, lab_rnk1, obj_rnk1: O(p + q + (occ + 1) k logₖ s)
        rel_sel_lab_maj, rel_sel_obj_maj, lab_sel1, obj_sel1: O((p + q + (occ + 1) k logₖ s) lg s)
        rel_min_lab_maj, rel_min_obj_maj, lab_min, lab_min1, obj_min, obj_min1: O(p + q + k logₖ s)
        lab_acc, lab_num, lab_rnk: O(s + (occ + 1)(q + k logₖ s))
        obj_acc, obj_num, obj_rnk: O(s + (occ + 1)(p + k logₖ s))
        lab_sel: O(p + j (q + k logₖ s))
        obj_sel: O(q + j (p + k logₖ s))
        """, "s is the matrix's longer side, p×q the rectangle, occ the pairs in it");

    public static final StructureType K2 = new StructureType(
                    "k2",
                    "k²-tree",
                    "a quadtree of the matrix in two bitmaps; empty blocks cost one bit",
                    List.of(Subdivision.K, Subdivision.LEAF, Parameter.BITMAPS),
                    REPERTOIRE
                            .combining(JointWalk.combiner((bitmaps, task) -> K2Tree.of(bitmaps, task.spec())))
                            .multiplying(
                                    QuadrantProduct.multiplier((bitmaps, task) -> K2Tree.of(bitmaps, task.spec()))),
                    (relation, spec, progress) -> K2Tree.of(
                            K2Builder.build(relation, Subdivision.of(spec, relation.bounds()), progress), spec))
            .dumpedAs(new K2Notation(false));

    public static final StructureType K2_ONES = new StructureType(
                    "k2ones",
                    "k²-tree1",
                    "a k²-tree that also folds blocks full of ones",
                    List.of(Subdivision.K),
                    REPERTOIRE
                            .combining(JointWalk.combiner((bitmaps, task) -> new K2OnesTree(bitmaps)))
                            .multiplying(QuadrantProduct.multiplier((bitmaps, task) -> new K2OnesTree(bitmaps))),
                    (relation, spec, progress) -> new K2OnesTree(
                            K2Builder.buildFoldingOnes(relation, Subdivision.of(spec, relation.bounds()), progress)))
            .dumpedAs(new K2Notation(true));

    private K2Types() {}
}

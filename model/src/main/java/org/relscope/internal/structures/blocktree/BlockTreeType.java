package org.relscope.internal.structures.blocktree;

import java.util.List;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.blocktree.notation.BlockNotation;
import org.relscope.internal.structures.blocktree.sources.BuildObserver;
import org.relscope.internal.structures.blocktree.sources.Settings;
import org.relscope.internal.structures.blocktree.sources.TreeOrder;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Relation;

/** The catalogue entry of the 2D block tree. */
public final class BlockTreeType {
    private static final int LARGEST_SETTING = 1 << 29;

    private static final Parameter K = Parameter.number("k", "cuts a block into k×k parts", 2, 16, "2");
    private static final Parameter SMALLEST = Parameter.number(
            "smallest", "side of the smallest block that may become a pointer", 2, LARGEST_SETTING, "2");
    private static final Parameter LARGEST = Parameter.number(
            "largest", "side of the largest; the time to build grows with it", 2, LARGEST_SETTING, "512");
    private static final Parameter TEACH =
            Parameter.toggle("teach", "take every repeat, even where a pointer costs more");
    private static final Parameter FINGERPRINT =
            Parameter.number("fingerprint", "bits in a fingerprint; few make collisions to watch", 1, Long.SIZE, "64");

    public static final StructureType BT2D = new StructureType(
                    "bt2d",
                    "2D block tree",
                    "a k²-tree whose repeated blocks point to an earlier occurrence, at any offset",
                    List.of(K, Subdivision.LEAF, SMALLEST, LARGEST, TEACH, FINGERPRINT),
                    Repertoire.standard()
                            .direct(
                                    "algorithms 1 and 2",
                                    Operation.CELL,
                                    Operation.SUCCESSORS,
                                    Operation.PREDECESSORS,
                                    Operation.RANGE)
                            .costing(
                                    """
        cell: O(h²)
        locate: O(h)
        successors, predecessors, range: O((occ + 1)(p + q + h) h)
        rel_acc, lab_acc1, obj_acc1, rel_num, rel_rnk, rel_rnk_lab_maj, rel_rnk_obj_maj, lab_rnk1, obj_rnk1: O(R)
        rel_min_lab_maj, rel_min_obj_maj, lab_min, lab_min1, obj_min, obj_min1: O(R)
        rel_sel_lab_maj, rel_sel_obj_maj, lab_sel1, obj_sel1: O(R lg s)
        lab_sel, obj_sel: O(j R)
        lab_acc, lab_num, lab_rnk, obj_acc, obj_num, obj_rnk: O((occ + 1) R′)
        """,
                                    "s is the longer side, h = logₖ s, p×q the rectangle, occ its pairs; R is what range costs on it, and R′ on it extended to the last row and column"),
                    BlockTreeType::build)
            .dumpedAs(new BlockNotation(K, TEACH));

    private BlockTreeType() {}

    private static Structure build(Relation relation, StructureSpec spec, Progress progress) {
        Settings settings = new Settings(
                spec.number(SMALLEST).orElseThrow(),
                spec.number(LARGEST).orElseThrow(),
                spec.number(TEACH).isPresent(),
                spec.number(FINGERPRINT).orElseThrow(),
                spec.number(Subdivision.LEAF).isPresent());
        if (settings.smallestSide() > settings.largestSide()) {
            throw new InputException("smallest must be from 2 to largest, which is " + settings.largestSide() + ", not "
                    + settings.smallestSide());
        }
        Subdivision subdivision = Subdivision.of(spec, relation.bounds());
        return BlockTreeBuilder.build(
                relation,
                new TreeOrder(relation, subdivision, settings.codesLeaves(), progress),
                settings,
                BuildObserver.NONE,
                progress);
    }
}

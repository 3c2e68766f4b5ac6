package org.relscope.internal.structures.binrel;

import java.util.List;
import java.util.OptionalInt;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Reductions;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.wavelet.WaveletCosts;
import org.relscope.internal.structures.wavelet.notation.WaveletNotation;

/** The catalogue entries of the three BinRel structures, with the lemmas that each follows and the costs of the paper's tables. */
public final class BinRelTypes {
    private static final Parameter ARITY = Parameter.number("arity", "µ, the children of a node", 2, 16, "4");

    public static final StructureType BINREL_STR = new StructureType(
            "binrel-str",
            "BinRel-Str",
            "the rows of the pairs as one string with rank, select and access",
            List.of(),
            Repertoire.standard()
                    .countingFromOne()
                    .direct("lemma 19", Operation.REL_NUM)
                    .direct("lemma 20", Operation.LAB_NUM, Operation.LAB_ACC)
                    .direct("lemma 21", Operation.OBJ_NUM, Operation.OBJ_ACC)
                    .direct("lemma 22", Operation.REL_SEL_LAB_MAJ, Operation.REL_MIN_LAB_MAJ, Operation.LAB_SEL)
                    .direct("lemma 23", Operation.REL_SEL_OBJ_MAJ, Operation.REL_MIN_OBJ_MAJ, Operation.OBJ_SEL)
                    .costing("""
                            rel_num: O((β − α + 1) r) or O((y − x + 1) a lg β)
                            rel_rnk: O(α r) or O(x a lg α)
                            rel_rnk_lab_maj: O(α r) or O((y − x + 1) a lg α)
                            rel_sel_lab_maj: O((σ − α + 1) r + s)
                            rel_min_lab_maj: O((σ − α + 1) r + s) or O((y − x + 1) a lg α)
                            rel_rnk_obj_maj: O((β − α + 1) r) or O(x a lg β)
                            rel_sel_obj_maj: O((n − x + 1) a lg β)
                            rel_min_obj_maj, obj_min: O((β − α + 1)(r + s)) or O((n − x + 1) a lg β)
                            range, rel_acc: O((β − α + 1) r + s k) or O((y − x + 1) a lg α + a k)
                            lab_num: O((β − α + 1) r)
                            lab_rnk: O(α r)
                            lab_sel: O((σ − α + 1) r)
                            lab_acc: O((β − α + 1) r) or O((y − x + 1) a (lg α + k))
                            lab_min: O((σ − α + 1) r) or O((y − x + 1) a lg α)
                            obj_num: O((y − x + 1) a lg α)
                            obj_rnk: O(x a lg α)
                            obj_sel: O((n − x + 1) a lg α)
                            obj_acc: O((β − α + 1)(r + s k)) or O((y − x + 1) a lg α)
                            cell, lab_rnk1, lab_sel1, lab_min1: O(a lg α)
                            predecessors, lab_acc1: O(a (k + lg α))
                            locate: O(a)
                            obj_rnk1: O(r)
                            obj_sel1, obj_min1: O(r + s)
                            successors, obj_acc1: O(r + s k)
                            """, WaveletCosts.LETTERS + "; a, r and s are the times of access, rank and select on S"),
            BinRelString::build);

    public static final StructureType BINREL_WT = new StructureType(
                    "binrel-wt",
                    "BinRel-WT",
                    "the rows of the pairs as a wavelet tree",
                    List.of(Parameter.BITMAPS),
                    ofBinRelTree(1, 2, 3, 4, 5, 6)
                            .reducing(Reductions.NEXT_BY_SELECT)
                            .costing(WaveletCosts.BINARY + """
                            rel_num, rel_rnk, rel_rnk_lab_maj, rel_rnk_obj_maj, rel_sel_lab_maj, lab_rnk1, lab_sel1: O(lg σ)
                            rel_sel_obj_maj: O(min(lg n, lg j lg(β − α + 1)) lg σ)
                            """, WaveletCosts.LETTERS),
                    (relation, spec, progress) -> BinRelTree.build(relation, spec, OptionalInt.empty(), progress))
            .dumpedAs(new WaveletNotation(false));

    public static final StructureType BINREL_GWT = new StructureType(
            "binrel-gwt",
            "BinRel-GWT",
            "the rows of the pairs as a wavelet tree with more than two children to a node",
            List.of(ARITY),
            ofBinRelTree(8, 9, 12, 10, 7, 13)
                    .direct("lemma 11", Operation.REL_MIN_LAB_MAJ)
                    .costing("""
                            cell, locate, rel_num, rel_rnk, rel_rnk_lab_maj, rel_rnk_obj_maj, rel_min_obj_maj: O(h)
                            obj_min, lab_rnk1, obj_rnk1, obj_sel1, obj_min1: O(h)
                            rel_sel_lab_maj, lab_sel1: O(lg σ)
                            rel_min_lab_maj, lab_min, lab_min1: O(h + lg µ)
                            rel_sel_obj_maj: O(min(lg n, lg j lg(β − α + 1)) h)
                            successors, predecessors, range, rel_acc, obj_acc, lab_acc1, obj_acc1: O((k + 1) h)
                            lab_num: O(β − α + h)
                            lab_rnk: O(α + h)
                            lab_sel: O(j (h + lg µ))
                            lab_acc: O((k + 1)(h + lg µ))
                            obj_num: O((y − x + 1) h)
                            obj_rnk: O(x h)
                            obj_sel: O(j h)
                            """, WaveletCosts.LETTERS + "; h = lg σ / lg µ is the height"),
            (relation, spec, progress) -> BinRelTree.build(relation, spec, spec.number(ARITY), progress));

    private BinRelTypes() {}

    /** Takes the numbers of the lemmas. */
    private static Repertoire ofBinRelTree(
            int rank, int selectByRows, int selectByColumns, int next, int selectInRow, int countRows) {
        return Repertoire.standard()
                .countingFromOne()
                .direct("lemma " + rank, Operation.REL_RNK)
                .direct("lemma " + selectByRows, Operation.REL_SEL_LAB_MAJ)
                .direct("lemma " + selectByColumns, Operation.REL_SEL_OBJ_MAJ)
                .direct("lemma " + next, Operation.REL_MIN_OBJ_MAJ)
                .direct("lemma " + selectInRow, Operation.OBJ_RNK1, Operation.OBJ_SEL1)
                .direct("lemma " + countRows, Operation.LAB_NUM)
                .reducing(Reductions.COUNT_BY_CORNERS);
    }
}

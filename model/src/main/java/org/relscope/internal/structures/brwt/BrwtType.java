package org.relscope.internal.structures.brwt;

import java.util.List;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Reductions;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.wavelet.WaveletCosts;
import org.relscope.internal.structures.wavelet.notation.WaveletNotation;

/** The catalogue entry of the BRWT, with the lemmas that it follows and the costs of the paper's tables. */
public final class BrwtType {
    public static final StructureType BRWT = new StructureType(
                    "brwt",
                    "BRWT",
                    "a wavelet tree over the rows, with two bitmaps over the columns in each node",
                    List.of(Parameter.BITMAPS),
                    Repertoire.standard()
                            .countingFromOne()
                            .direct("lemma 14", Operation.REL_NUM)
                            .direct("lemma 15", Operation.REL_MIN_LAB_MAJ)
                            .direct("lemma 16", Operation.REL_MIN_OBJ_MAJ)
                            .direct("lemma 17", Operation.OBJ_RNK1, Operation.OBJ_SEL1)
                            .direct("lemma 18", Operation.LAB_NUM)
                            .reducing(Reductions.WALK_BY_ROWS, Reductions.WALK_BY_COLUMNS)
                            .combining(Brwt.combiner(true), Brwt.combiner(false))
                            .costing(WaveletCosts.BINARY + """
                            rel_num, rel_rnk_obj_maj: O(β − α + lg σ)
                            rel_rnk, rel_rnk_lab_maj, lab_rnk1: O(α + lg σ)
                            rel_sel_lab_maj, rel_sel_obj_maj, lab_sel1: O(j lg σ)
                            """, WaveletCosts.LETTERS),
                    Brwt::build)
            .dumpedAs(new WaveletNotation(true));

    private BrwtType() {}
}

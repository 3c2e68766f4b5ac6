package org.relscope.internal.structures.wavelet;

/** What the paper's tables of costs say alike of the BRWT and of BinRel-WT. */
public final class WaveletCosts {
    public static final String LETTERS = "σ is the number of rows, n of columns, k of results";
    public static final String BINARY = """
            cell, locate, rel_min_lab_maj, rel_min_obj_maj, lab_min, obj_min: O(lg σ)
            lab_min1, obj_rnk1, obj_sel1, obj_min1: O(lg σ)
            successors, predecessors, range, rel_acc, lab_acc, obj_acc, lab_acc1, obj_acc1: O((k + 1) lg σ)
            lab_num: O(β − α + lg σ)
            lab_rnk: O(α + lg σ)
            lab_sel, obj_sel: O(j lg σ)
            obj_num: O((y − x + 1) lg σ)
            obj_rnk: O(x lg σ)
            """;

    private WaveletCosts() {}
}

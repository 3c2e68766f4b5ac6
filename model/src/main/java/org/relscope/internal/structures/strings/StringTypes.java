package org.relscope.internal.structures.strings;

import java.util.List;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.StructureType;

/** The catalogue entries of the structures of strings. */
public final class StringTypes {
    static final Parameter SHAPE = new Parameter(
            "shape", "balanced, or huffman for short paths to frequent symbols", 1, 1, false, "balanced", "huffman");
    static final Parameter SPLIT = new Parameter(
            "split", "whether the left half is the smaller or the larger", 1, 1, false, "smaller", "larger");
    static final Parameter ARITY = Parameter.number("arity", "µ, the children of a node", 2, 16, "2");

    public static final StructureType WT = new StructureType(
            "wt",
            "Wavelet tree",
            "each node splits the alphabet, and says which part each of its symbols is in",
            List.of(SHAPE, SPLIT, ARITY, Parameter.BITMAPS),
            Repertoire.ofSequences(SubjectKind.STRING)
                    .direct("range counting", Operation.COUNT)
                    .direct("range quantile", Operation.QUANTILE)
                    .costing(
                            """
                            access, rank, select: O(h)
                            count, quantile: O(µ h d)
                            """,
                            "h is the height, which is lg σ / lg µ in a balanced tree; d is 1 in a balanced tree, and in a Huffman tree it is how many different symbols the positions hold"),
            WaveletTree::new);

    private StringTypes() {}
}

package org.relscope.internal.structures.strings;

import java.util.List;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.strings.notation.BlockTreeNotation;
import org.relscope.internal.structures.strings.notation.GmrNotation;
import org.relscope.internal.structures.strings.notation.WaveletMatrixNotation;
import org.relscope.internal.structures.strings.notation.WaveletTreeNotation;

/** The catalogue entries of the structures of strings. */
public final class StringTypes {
    static final Parameter SHAPE = new Parameter(
            "shape", "balanced, or huffman for short paths to frequent symbols", 1, 1, false, "balanced", "huffman");
    static final Parameter SPLIT = new Parameter(
            "split", "whether the left half is the smaller or the larger", 1, 1, false, "smaller", "larger");
    static final Parameter ARITY = Parameter.number("arity", "µ, the children of a node", 2, 16, "2");

    static final Parameter BLOCK_ARITY = Parameter.number("arity", "r, the children of a marked block", 2, 16, "2");
    static final Parameter LEAF =
            Parameter.number("leaf", "the length of the shortest blocks", 1, 1 << 20, Parameter.AUTO);

    private static final Repertoire OF_WAVELETS = Repertoire.ofSequences(SubjectKind.STRING)
            .direct("range counting", Operation.COUNT)
            .direct("range quantile", Operation.QUANTILE);

    public static final StructureType WT = new StructureType(
                    "wt",
                    "Wavelet tree",
                    "each node splits the alphabet, and says which part each of its symbols is in",
                    List.of(SHAPE, SPLIT, ARITY, Parameter.BITMAPS),
                    OF_WAVELETS.costing(
                            """
                            access, rank, select: O(h)
                            count, quantile: O(µ h d)
                            """,
                            "h is the height, which is lg σ / lg µ in a balanced tree; d is 1 in a balanced tree, and in a Huffman tree it is how many different symbols the positions hold"),
                    WaveletTree::new)
            .dumpedAs(new WaveletTreeNotation(2, false, false));

    public static final StructureType WM = new StructureType(
                    "wm",
                    "Wavelet matrix",
                    "a bitmap for each bit of the symbols, with the zeros of each moved to the front of the next",
                    List.of(Parameter.BITMAPS),
                    OF_WAVELETS.costing(
                            "access, rank, select, count, quantile: O(lg σ)", "σ is the size of the alphabet"),
                    WaveletMatrix::new)
            .dumpedAs(new WaveletMatrixNotation());

    public static final StructureType GMR = new StructureType(
                    "gmr",
                    "GMR",
                    "Golynski, Munro and Rao's: a permutation that sorts each chunk, and the symbols' counts in unary",
                    List.of(),
                    Repertoire.ofSequences(SubjectKind.STRING)
                            .costing(
                                    """
                            access: O(1)
                            rank: O(t lg lg σ)
                            select: O(t)
                            count, quantile: O(σ t lg lg σ)
                            """,
                                    "σ is the size of the alphabet; t, at most 13, is the distance between the shortcuts of π"),
                    GmrString::new)
            .dumpedAs(new GmrNotation());

    public static final StructureType BT1D = new StructureType(
                    "bt1d",
                    "Block tree",
                    "blocks that occur further left are pointers, and only the others are cut further",
                    List.of(BLOCK_ARITY, LEAF),
                    Repertoire.ofSequences(SubjectKind.STRING)
                            .costing(
                                    """
                            access: O(h)
                            rank, select: O(r h + b)
                            count, quantile: O(σ (r h + b))
                            """,
                                    "h is the height, r the arity, b the length of a leaf and σ the size of the alphabet"),
                    StringBlockTree::new)
            .dumpedAs(new BlockTreeNotation());

    private StringTypes() {}
}

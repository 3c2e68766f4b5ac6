package org.relscope.internal.structures.bitmaps;

import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.RrrBitmap;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.structures.bitmaps.notation.EliasFanoNotation;
import org.relscope.internal.structures.bitmaps.notation.PlainNotation;
import org.relscope.internal.structures.bitmaps.notation.RrrNotation;
import org.relscope.internal.structures.dk2.Dk2Type;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Geometry;
import org.relscope.relation.Relation;

/** The catalogue entries of the bitmaps, and what "auto" means for their parameters. */
public final class BitmapTypes {
    private static final int LONGEST_STRETCH = 1 << 24;

    private static final Parameter BLOCK =
            Parameter.number("block", "b, the bits in a block", 1, LONGEST_STRETCH, Parameter.AUTO);
    private static final Parameter SUPERBLOCK = Parameter.number(
            "superblock", "s, the bits in a superblock; a multiple of block", 1, LONGEST_STRETCH, Parameter.AUTO);
    private static final Parameter SELECT = new Parameter(
            "select", "samples of its own, or search to use the counters of rank", 1, 1, false, "samples", "search");

    public static final StructureType BITMAP = new StructureType(
                    "bitmap",
                    "Plain bitmap",
                    "the bits as they are, with counters for rank and samples for select",
                    List.of(BLOCK, SUPERBLOCK, SELECT),
                    Repertoire.ofSequences(SubjectKind.BITMAP)
                            .costing(
                                    """
                            access: O(1)
                            rank, count, quantile: O(b)
                            select: O(lg n + b + k)
                            """,
                                    "n is the length, b the bits in a block, and k the most that select reads after a sample;"
                                            + " each bit counts as a read, though a machine reads 64 at once"),
                    (relation, spec, progress) -> plain(relation, spec))
            .dumpedAs(new PlainNotation(true));

    private static final Parameter CODED_BLOCK =
            Parameter.number("block", "b, the bits that are coded together", 1, RrrBitmap.BLOCK, Parameter.AUTO);

    public static final StructureType RRR = new StructureType(
                    "rrr",
                    "RRR bitmap",
                    "each block as its number of ones and its place among the blocks with as many",
                    List.of(CODED_BLOCK),
                    Repertoire.ofSequences(SubjectKind.BITMAP)
                            .costing(
                                    """
                            access, rank, count, quantile: O(t + b)
                            select: O(lg n + t + b)
                            """,
                                    "n is the length, b the bits in a block, and t the blocks between two samples"),
                    (relation, spec, progress) -> rrr(relation, spec))
            .dumpedAs(new RrrNotation());

    public static final StructureType ELIAS_FANO = new StructureType(
                    "elias-fano",
                    "Elias-Fano",
                    "the positions of the ones, with their low bits packed and their high bits in unary",
                    List.of(),
                    Repertoire.ofSequences(SubjectKind.BITMAP)
                            .costing(
                                    """
                            access, rank, count, quantile: O(lg (n / m))
                            select: O(lg m)
                            """,
                                    "n is the length and m the number of ones; select 1 takes one select and one read"),
                    (relation, spec, progress) ->
                            new EliasFanoBitmap(Sequences.in(relation).orElseThrow()))
            .dumpedAs(new EliasFanoNotation());

    private static final Parameter LEAF_BLOCK =
            Parameter.number("block", "the bits in a block of class 0", 4, 16_384, Parameter.AUTO);

    public static final StructureType DYNAMIC = new StructureType(
                    "dynamic-bitmap",
                    "Dynamic bitmap",
                    "blocks of bits under a balanced tree of counters, which takes insertions and deletions",
                    List.of(LEAF_BLOCK, Dk2Type.EXPANSIONS, Dk2Type.FANOUT),
                    Repertoire.ofSequences(SubjectKind.BITMAP)
                            .costing(
                                    "access, rank, select, count, quantile: O(f lg n)",
                                    "n is the length and f the most entries in a node"),
                    (relation, spec, progress) -> dynamic(relation, spec))
            .dumpedAs(new PlainNotation(false));

    /** Up to this length, blocks are so small that they can be seen at work. */
    private static final int LONGEST_CLASSROOM = 256;

    private static final int CLASSROOM_BLOCK = 4;
    private static final int CLASSROOM_SUPERBLOCK = 16;

    /** Those of a {@link BitVector}. */
    private static final int TUNED_BLOCK = 256;

    private static final int TUNED_SUPERBLOCK = 65_536;

    private static final Geometry CLASSROOM_TREE = new Geometry(8, 1, 2, 4, -1L);

    /** What a block of a counted tree takes at least beside its bits: its object, its two arrays and its entry. */
    private static final int BITS_AROUND_A_BLOCK = 92 * Byte.SIZE;

    private BitmapTypes() {}

    private static Structure plain(Relation relation, StructureSpec spec) {
        BitString bits = bitsOf(relation);
        boolean isClassroom = bits.length() <= LONGEST_CLASSROOM;
        boolean hasSamples = spec.number(SELECT).isEmpty();
        if (!isClassroom
                && spec.number(BLOCK).isEmpty()
                && spec.number(SUPERBLOCK).isEmpty()) {
            BitVector tuned = new BitVector(bits);
            return new PlainBitmap(bits, RankDirectory.of(tuned), tuned, hasSamples);
        }
        int usual = isClassroom ? CLASSROOM_BLOCK : TUNED_BLOCK;
        int block =
                spec.number(BLOCK).orElse(largestDivisor(spec.number(SUPERBLOCK).orElse(usual), usual));
        int perSuperblock =
                isClassroom ? CLASSROOM_SUPERBLOCK / CLASSROOM_BLOCK : Math.max(1, TUNED_SUPERBLOCK / block);
        int superblock = spec.number(SUPERBLOCK).orElse(block * perSuperblock);
        if (superblock % block != 0) {
            int below = Math.max(1, superblock / block) * block;
            throw new InputException("superblock must be a multiple of block, which is " + block + ", such as " + below
                    + " or " + (below + block) + ", not " + superblock);
        }
        MemoryBudget.require(
                bits.length() + RankDirectory.packedBits(bits.length(), block, superblock), spec, relation);
        return new PlainBitmap(bits, RankDirectory.packed(bits, block, superblock, null), null, hasSamples);
    }

    private static Structure rrr(Relation relation, StructureSpec spec) {
        BitString bits = bitsOf(relation);
        int block = spec.number(CODED_BLOCK).orElse(RrrBitmap.usualBlock(bits.length()));
        return new CompressedBitmap(new RrrBitmap(bits, block, RrrBitmap.EncodingListener.NONE));
    }

    private static Structure dynamic(Relation relation, StructureSpec spec) {
        BitString bits = bitsOf(relation);
        Geometry usual = bits.length() <= LONGEST_CLASSROOM ? CLASSROOM_TREE : Dk2Type.LARGE;
        Geometry geometry = new Geometry(
                spec.number(LEAF_BLOCK).orElse(usual.base()),
                spec.number(Dk2Type.EXPANSIONS).orElse(usual.expansions()),
                usual.sampleShift(),
                spec.number(Dk2Type.FANOUT).orElse(usual.fanout()),
                usual.marks());
        // A block of a long bitmap has room for at least the bits between two of its samples.
        long ofBlock = Math.max(geometry.base(), 1L << geometry.sampleShift()) + BITS_AROUND_A_BLOCK;
        MemoryBudget.require(bits.length() / geometry.base() * ofBlock, spec, relation);
        return new DynamicBitmap(CountedTree.of(geometry, bits, anywhere -> true));
    }

    private static int largestDivisor(int number, int atMost) {
        return IntStream.rangeClosed(1, atMost)
                .filter(divisor -> number % divisor == 0)
                .max()
                .orElseThrow();
    }

    private static BitString bitsOf(Relation relation) {
        return BitString.of(Sequences.in(relation).orElseThrow());
    }
}

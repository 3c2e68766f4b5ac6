package org.relscope.internal.structures.bitmaps;

import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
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
            (relation, spec, progress) -> plain(relation, spec));

    /** Up to this length, blocks are so small that they can be seen at work. */
    private static final int LONGEST_CLASSROOM = 256;

    private static final int CLASSROOM_BLOCK = 4;
    private static final int CLASSROOM_SUPERBLOCK = 16;

    /** Those of a {@link BitVector}. */
    private static final int TUNED_BLOCK = 256;

    private static final int TUNED_SUPERBLOCK = 65_536;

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

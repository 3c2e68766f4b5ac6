package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.List;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;
import org.relscope.relation.Relation;

/**
 * The .k2 file of acubeLab's k2tree, all little-endian: a header, and then the nodes in preorder as nibbles, the low one
 * of each byte first. A node's lowest bit is its top left child, and a node of 0 is a block full of ones. A leaf of
 * side 2 is a nibble too; one of side 4 is a nibble for each row, the last row first.
 *
 * <p>That is a layout of its own, so it is judged by its pairs: they are put into whichever structure is asked for.
 */
final class NibbleFile {
    private static final int HEADER_BYTES = 28;
    private static final int NIBBLE = 4;
    private static final String HOW =
            "a .k2 file, whose nodes are in depth-first order, which is a layout in its own right";

    private final String source;
    private final ByteBuffer bytes;
    private final long side;
    private final int leaf;
    private final long paddedSide;
    private final long nibbles;

    /** Is called for each nibble, with the block that it stands for, and whether its bits are that block's four quarters or four cells in a row. */
    @FunctionalInterface
    private interface Visitor {
        void visit(long nibble, int value, long top, long left, long blockSide, boolean isRow);
    }

    private NibbleFile(String source, byte[] content) {
        this.source = source;
        bytes = BinaryDump.littleEndian(content);
        side = bytes.getLong(0);
        leaf = Short.toUnsignedInt(bytes.getShort(8));
        paddedSide = bytes.getLong(12);
        nibbles = bytes.getLong(20);
    }

    /** The format has no signature, so the test is whether the numbers of its header fit each other. */
    static boolean isOpenedBy(byte[] head) {
        return head.length >= HEADER_BYTES && new NibbleFile("", head).isPlausible();
    }

    private boolean isPlausible() {
        return (leaf == 2 || leaf == NIBBLE)
                && side >= 1
                && side <= Integer.MAX_VALUE
                && Long.bitCount(paddedSide) == 1
                && paddedSide >= Math.max(side, leaf)
                && paddedSide <= 1L << 31
                && nibbles >= 0
                && nibbles < 1L << 48;
    }

    static Dump parse(String source, byte[] content) {
        if (!isOpenedBy(content)) {
            throw BinaryDump.error(
                    source,
                    0,
                    "a .k2 file starts with the side, the side of a leaf, which is 2 or 4, the padded side and the number of nibbles, but these "
                            + (content.length < HEADER_BYTES ? "are cut short" : "do not fit each other"));
        }
        NibbleFile file = new NibbleFile(source, content);
        Relation relation = file.decode();
        return BinaryDump.ofKnownLayout(source, 2, file.side, spec -> file.as(relation, spec));
    }

    private Relation decode() {
        if (bytes.getShort(10) != 0) {
            throw BinaryDump.error(
                    source,
                    10,
                    "this .k2 file has a flag for a diagonal of ones or for pointers, which Relscope does not read");
        }
        long size = HEADER_BYTES + (nibbles + 1) / 2;
        BinaryDump.requireSize(source, bytes.limit(), size, ".k2 file with " + Words.count(nibbles, "nibble"));
        Relation.Builder pairs = Relation.builder();
        long[] countAndReach = {0, side};
        long end = walk((nibble, value, top, left, blockSide, isRow) -> {
            boolean isLeaf = isRow || blockSide == 2;
            if (!isLeaf && value != 0) {
                return;
            }
            if (value == 0 && !isRow && isLeaf) {
                throw errorAt(nibble, "a leaf has no ones, though its parent has a 1 for it");
            }
            long cells = isLeaf ? NIBBLE : blockSide * blockSide;
            countAndReach[0] += isLeaf ? Integer.bitCount(value) : cells;
            if (countAndReach[0] > Decoding.MOST_PAIRS) {
                throw errorAt(
                        nibble,
                        "the file decodes to more than the " + Words.count(Decoding.MOST_PAIRS, "pair")
                                + " that fit in this heap");
            }
            for (long cell = 0; cell < cells; cell++) {
                if (!isLeaf || (value >> cell & 1) != 0) {
                    long row = top + cell / blockSide;
                    long column = left + cell % blockSide;
                    if (Math.max(row, column) >= Integer.MAX_VALUE) {
                        throw errorAt(nibble, "a pair lies beyond the largest matrix, of side 2³¹ − 1");
                    }
                    countAndReach[1] = Math.max(countAndReach[1], Math.max(row, column) + 1);
                    pairs.add((int) row, (int) column);
                }
            }
        });
        if (end < nibbles) {
            throw errorAt(
                    end, "the tree ends here, but the header states " + Words.count(nibbles - end, "more nibble"));
        }
        return pairs.build((int) countAndReach[1], (int) countAndReach[1]);
    }

    /** Returns the number of nibbles that the tree takes. */
    private long walk(Visitor visitor) {
        return nibbles == 0 ? 0 : walk(0, 0, 0, paddedSide, visitor);
    }

    private long walk(long first, long top, long left, long blockSide, Visitor visitor) {
        if (blockSide == NIBBLE && leaf == NIBBLE) {
            for (int row = 0; row < NIBBLE; row++) {
                visitor.visit(first + row, nibbleAt(first + row), top + NIBBLE - 1 - row, left, blockSide, true);
            }
            return first + NIBBLE;
        }
        int value = nibbleAt(first);
        visitor.visit(first, value, top, left, blockSide, false);
        long next = first + 1;
        long half = blockSide / 2;
        for (int child = 0; child < NIBBLE && half > 1; child++) {
            if ((value >> child & 1) != 0) {
                next = walk(next, top + child / 2 * half, left + child % 2 * half, half, visitor);
            }
        }
        return next;
    }

    private int nibbleAt(long nibble) {
        if (nibble >= nibbles) {
            throw errorAt(nibble, "the nibbles end, but the ones before them call for more nodes");
        }
        return bytes.get(HEADER_BYTES + (int) (nibble / 2)) >> (nibble % 2 * NIBBLE) & 0xf;
    }

    private DumpReading as(Relation relation, StructureSpec asked) {
        Notation notation = Dump.notationOf(asked.type());
        StructureSpec spec = notation.arity()
                .map(arity -> asked.with(arity.parameter().name(), "2"))
                .orElse(asked);
        Structure structure = spec.build(relation, Progress.NONE);
        return DumpReading.guessed(
                        ArraySet.of(structure.layout(), notation::has), DumpReading.Basis.CERTAIN, HOW, List.of())
                .lyingIn(() -> map(structure.tree()));
    }

    private ByteMap map(TreeShape tree) {
        FileRegions regions = new FileRegions(bytes);
        regions.field(0, 8, "side", side);
        regions.field(8, 4, "side of a leaf", leaf);
        regions.field(12, 8, "padded side", paddedSide);
        regions.field(20, 8, "nibbles", nibbles);
        regions.claim(HEADER_BYTES, bytes.limit(), ByteMap.Kind.ARRAY, "nodes and leaves, depth first");
        NibblePlacement placement = new NibblePlacement(tree, (long) HEADER_BYTES * Byte.SIZE);
        walk((nibble, value, top, left, blockSide, isRow) -> placement.add(top, left, blockSide, isRow));
        return regions.toMap(placement);
    }

    private InputException errorAt(long nibble, String cause) {
        return BinaryDump.error(source, HEADER_BYTES + nibble / 2, cause);
    }
}

package org.relscope.internal.debug.binary;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.relation.Region;

/** Ties the bits of a {@link NibbleFile} to the entries of a structure of the same pairs, through the cells that both stand for. */
final class NibblePlacement implements ByteMap.Placement {
    private static final int NIBBLE = 4;

    private final TreeShape tree;
    private final long firstBit;
    private final LongList corners = new LongList();

    /** The side of each nibble's block, or 0 for a row of four cells. */
    private final LongList sides = new LongList();

    NibblePlacement(TreeShape tree, long firstBit) {
        this.tree = tree;
        this.firstBit = firstBit;
    }

    void add(long top, long left, long side, boolean isRow) {
        corners.add(PairKeys.of((int) top, (int) left));
        sides.add(isRow ? 0 : side);
    }

    @Override
    public Optional<Position> positionAt(long bit) {
        if (bit < firstBit || (bit - firstBit) / NIBBLE >= corners.size()) {
            return Optional.empty();
        }
        return tree.nearest(new NodeId(tree.height(), cellsOf(bit - firstBit))).spans().stream()
                .findFirst()
                .map(Span::first);
    }

    /** The last bit whose cells hold those of the entry, which in preorder is the deepest. */
    @Override
    public OptionalLong bitOf(Position position) {
        return tree.nodeAt(position).stream()
                .flatMapToLong(node -> LongStream.iterate(
                                (long) corners.size() * NIBBLE - 1, bit -> bit >= 0, bit -> bit - 1)
                        .filter(bit -> cellsOf(bit).contains(node.region())))
                .map(bit -> firstBit + bit)
                .findFirst();
    }

    private Region cellsOf(long bit) {
        long corner = corners.get((int) (bit / NIBBLE));
        long half = sides.get((int) (bit / NIBBLE)) / 2;
        long child = bit % NIBBLE;
        return half == 0
                ? Region.cell(PairKeys.row(corner), PairKeys.column(corner) + child)
                : Region.square(
                        PairKeys.row(corner) + child / 2 * half, PairKeys.column(corner) + child % 2 * half, half);
    }
}

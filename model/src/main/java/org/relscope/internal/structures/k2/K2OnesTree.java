package org.relscope.internal.structures.k2;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Lookups;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Step;

/**
 * The k²-tree1 of de Bernardo et al., which stops at blocks of ones as well as at blocks of zeros. A 1 of T is a mixed
 * block, and C has a bit for each 0 of T: set if the block is full.
 */
final class K2OnesTree extends StaticK2Structure {
    static final String C = "C";

    private final BitString colours;
    private final BitString leaves;

    K2OnesTree(K2Builder.Bitmaps bitmaps) {
        super(bitmaps.levels(), new BitVector(bitmaps.tree()));
        colours = bitmaps.colours();
        leaves = bitmaps.leaves();
    }

    @Override
    protected K2Cursor cursor(@Nullable K2Narrator narrator) {
        return new PlainCursor(leaves) {

            @Override
            public boolean isFull(long position) {
                long zeros = tree.rank(false, position);
                boolean full = colours.get(zeros - 1);
                if (narrator != null) {
                    tellColour(narrator, position, zeros, full);
                }
                return full;
            }
        };
    }

    private void tellColour(K2Narrator narrator, long position, long zeros, boolean full) {
        Position zero = new Position(T, position);
        Position colour = new Position(C, zeros - 1);
        narrator.tell(Cost.Unit.RANK, "colour", () -> {
            String rank = Lookups.rankCall(T, Symbols.ZERO, position) + " = " + zeros;
            return Step.plain(
                    new Action.Rank(zero, Symbols.ZERO, zeros, () -> Lookups.ofRank(T, tree, Symbols.ZERO, position)),
                    rank,
                    rank + ": " + zero + " is the " + Words.ordinal(zeros) + " zero of T, so its colour is " + colour
                            + ".");
        });
        narrator.tell(
                Cost.Unit.READ,
                "colour",
                () -> Step.plain(
                        new Action.Read(colour, full ? 1 : 0),
                        colour + " = " + (full ? 1 : 0),
                        colour
                                + (full
                                        ? " is 1, so every cell of the block is a pair."
                                        : " is 0, so the block is empty.")));
    }

    @Override
    protected boolean foldsOnes() {
        return true;
    }

    @Override
    protected String meaningOfZero(int level) {
        return "is either empty or full";
    }

    @Override
    protected List<Span> furtherSpans(int level, long position) {
        boolean isUniform = level < levels().height() && !tree.get(position);
        return isUniform ? List.of(new Span(C, tree.rank(false, position) - 1, 1)) : List.of();
    }

    @Override
    protected OptionalLong ownerOf(Position entry) {
        return OptionalLong.of(tree.select(false, entry.index() + 1));
    }

    @Override
    public Layout layout() {
        StoredArray colourArray =
                StoredArray.ofBits(C, "1 = full block", colours.length(), colours::get, segmentsOfZeros());
        return new Layout(
                List.of(treeArray(tree::get), colourArray, leavesArray(leaves::get)),
                List.of(),
                levels().totalLength() + colours.length(),
                treeSizeBits() + colours.sizeBits() + leaves.sizeBits());
    }
}

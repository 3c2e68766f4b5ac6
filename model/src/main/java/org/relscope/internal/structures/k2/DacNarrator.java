package org.relscope.internal.structures.k2;

import org.relscope.internal.core.bits.DirectAccessCodes;
import org.relscope.internal.core.bits.Lookups;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Step;

/** Words the reading of one directly addressable code. */
record DacNarrator(K2Narrator narrator, DirectAccessCodes codes) implements DirectAccessCodes.Listener {
    static Position chunkAt(int level, long index) {
        return new Position("A" + (level + 1), index);
    }

    static Position flagAt(int level, long index) {
        return new Position("B" + (level + 1), index);
    }

    static int levelOf(Position entry) {
        return Integer.parseInt(entry.array().substring(1)) - 1;
    }

    @Override
    public void chunk(int level, long index, long chunk) {
        narrator.tell(Cost.Unit.READ, "word", () -> {
            Position position = chunkAt(level, index);
            String bits = Words.count(codes.chunks(level).width(), "bit");
            return Step.plain(
                    new Action.Read(position, chunk),
                    position + " = " + chunk,
                    position + " is " + chunk
                            + (level == 0
                                    ? ": the lowest " + bits + " of the code of leaf " + index + "."
                                    : ": the next " + bits + " of the code."));
        });
    }

    @Override
    public void flag(int level, long index, boolean goesOn) {
        narrator.tell(Cost.Unit.READ, "word", () -> {
            Position position = flagAt(level, index);
            return Step.plain(
                    new Action.Read(position, goesOn ? 1 : 0),
                    position + " = " + (goesOn ? 1 : 0),
                    position + (goesOn ? " is 1, so the code has another chunk." : " is 0, so the code ends here."));
        });
    }

    @Override
    public void rank(int level, long index, long rank) {
        narrator.tell(Cost.Unit.RANK, "word", () -> {
            Position position = flagAt(level, index);
            String call = Lookups.rankCall(position.array(), Symbols.ONE, index) + " = " + rank;
            return Step.plain(
                    new Action.Rank(
                            position,
                            Symbols.ONE,
                            rank,
                            () -> Lookups.ofRank(position.array(), codes.continues(level), Symbols.ONE, index)),
                    call,
                    call + ": this is the " + Words.ordinal(rank) + " code that goes on, so its next chunk is "
                            + chunkAt(level + 1, rank - 1) + ".");
        });
    }
}

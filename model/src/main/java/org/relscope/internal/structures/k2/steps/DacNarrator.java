package org.relscope.internal.structures.k2.steps;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.DirectAccessCodes;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.k2.levels.CodedLeaves;

/** Words the reading of one directly addressable code. */
public record DacNarrator(K2Narrator narrator, DirectAccessCodes codes) implements CodedLeaves.Listener {
    public static CodedLeaves.Listener of(@Nullable K2Narrator narrator, CodedLeaves leaves) {
        return narrator == null ? CodedLeaves.Listener.NONE : new DacNarrator(narrator, leaves.codes());
    }

    @Override
    public void chunk(int level, long index, long chunk) {
        Position position = CodedLeaves.chunkAt(level, index);
        narrator.tracer().read("word", position, chunk, () -> {
            String bits = Words.count(codes.chunks(level).width(), "bit");
            return position + " is " + chunk
                    + (level == 0
                            ? ": the lowest " + bits + " of the code of leaf " + index + "."
                            : ": the next " + bits + " of the code.");
        });
    }

    @Override
    public void flag(int level, long index, boolean goesOn) {
        Position position = CodedLeaves.flagAt(level, index);
        narrator.tracer()
                .read(
                        "word",
                        position,
                        goesOn ? 1 : 0,
                        () -> position
                                + (goesOn ? " is 1, so the code has another chunk." : " is 0, so the code ends here."));
    }

    @Override
    public void rank(int level, long index, long rank) {
        narrator.tracer()
                .rank(
                        "word",
                        () -> Slice.all(CodedLeaves.flagAt(level, index).array(), codes.continues(level)),
                        Symbols.ONE,
                        index,
                        rank,
                        call -> call + ": this is the " + Words.ordinal(rank)
                                + " code that goes on, so its next chunk is " + CodedLeaves.chunkAt(level + 1, rank - 1)
                                + ".");
    }

    @Override
    public void decoded(long leaf, int code, long word) {
        narrator.tellWord(code, leaf, "The chunks give code " + code + " for leaf " + leaf, word);
    }
}

package org.relscope.internal.debug.walklog;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.dump.StreamMap;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.debug.check.ExpectedArrays;

/** The right bitmaps under the names that a log may give them, with the true answer to each of its lines. */
final class LoggedBitmaps {
    /** The name of the bitmaps read as one: T and then L, or a wavelet tree's nodes level by level. */
    static final String JOINED = "";

    private static final Map<String, String> SYNONYMS = Map.of("TREE", "T", "LEAVES", "L", "LEAF", "L");

    private final ExpectedArrays expected;
    private final StreamMap joined;

    /** The array with the upper levels of a tree of blocks, whose positions run on into the leaves. */
    private final Optional<String> upper;

    private final Map<String, BitVector> vectors = new HashMap<>();

    LoggedBitmaps(ExpectedArrays expected) {
        this.expected = expected;
        Structure structure = expected.instance().structure();
        TreeShape tree = structure.tree();
        String first = expected.right().names().iterator().next();
        upper = tree.entries(tree.root()).isPresent() ? Optional.empty() : Optional.of(first);
        joined = expected.streamMap(expected.joinings().get(0))
                .only(array -> upper.isEmpty() || array.equals(first) || array.equals(structure.leafArray()));
    }

    Optional<String> upper() {
        return upper;
    }

    /** Where an entry of the joined bitmaps lies in them. */
    OptionalLong joinedIndex(Position entry) {
        return joined.bitOf(entry);
    }

    /** Where a move goes in the joined bitmaps of a tree of blocks, even if that is outside its own array. */
    long joinedIndex(Move move) {
        return move.index() + (move.array().equals(JOINED) ? 0 : upperLength());
    }

    long upperLength() {
        return upper.map(name -> expected.right().get(name).length()).orElse(0L);
    }

    long length(String array) {
        return vector(array).length();
    }

    /** Empty if the line is about something that the structure does not have. */
    Optional<String> arrayOf(LogLine line) {
        String written = line.array().toUpperCase(Locale.ROOT);
        String name = SYNONYMS.getOrDefault(written, written);
        if (expected.notation().has(name) && expected.notation().isBitmap(name)) {
            return Optional.of(upper.equals(Optional.of(name)) ? JOINED : name);
        }
        return Optional.of(JOINED).filter(all -> name.matches("|T:?L|BITMAP|BITS|BV|B"));
    }

    Move move(LogLine line, String array, Convention convention) {
        BitVector bits = vector(array);
        boolean isRooted = convention.hasRootBit() && array.equals(JOINED) && upper.isPresent();
        long shift = convention.base() + (isRooted ? 1L : 0L);
        long rootOnes = isRooted && line.bit() ? 1 : 0;
        long index;
        OptionalLong truth = OptionalLong.empty();
        if (line.kind() == LogLine.Kind.READ) {
            index = line.argument() - shift;
            if (index >= (isRooted ? -1 : 0) && index < bits.length()) {
                truth = OptionalLong.of(index < 0 || bits.get(index) ? 1 : 0);
            }
        } else if (line.kind() == LogLine.Kind.RANK) {
            index = line.argument() - shift - (convention.isRankExclusive() ? 1 : 0);
            if (index >= -1 - rootOnes && index < bits.length()) {
                truth = OptionalLong.of(index < -1 ? 0 : rootOnes + (index < 0 ? 0 : bits.rank(line.bit(), index)));
            }
        } else {
            index = line.value() - shift;
            long j = line.argument() + 1 - convention.firstOrdinal() - rootOnes;
            if (j >= 0 && j <= bits.count(line.bit())) {
                truth = OptionalLong.of((j == 0 ? -1 : bits.select(line.bit(), j)) + shift);
            }
        }
        return new Move(line, array, index, entryAt(array, index), truth);
    }

    Optional<Position> entryAt(String array, long index) {
        return index < 0 || index >= length(array)
                ? Optional.empty()
                : Optional.of(array.equals(JOINED) ? joined.positionAt(index) : new Position(array, index));
    }

    /** The ones of the joined bitmaps up to and with a position. */
    long rank(long index) {
        return vector(JOINED).rank1(index);
    }

    private BitVector vector(String array) {
        return vectors.computeIfAbsent(
                array,
                unseen -> (array.equals(JOINED)
                                ? joined.join(expected.right())
                                : expected.right().get(array))
                        .toBitVector());
    }
}

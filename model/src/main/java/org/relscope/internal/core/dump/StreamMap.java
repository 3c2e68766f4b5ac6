package org.relscope.internal.core.dump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.support.BinarySearch;
import org.relscope.internal.core.support.LongList;

/** Which entry of which array each bit of a stream is: a list of pieces, in the order in which a {@link Joining} took them. */
public final class StreamMap {
    private final List<String> arrays = new ArrayList<>();

    /** Where each piece starts in its array. */
    private final LongList indices = new LongList();

    /** Where each piece ends in the stream. */
    private final LongList ends = new LongList();

    private StreamMap() {}

    /** One array from its start. */
    public static StreamMap of(String array, long length) {
        StreamMap map = new StreamMap();
        map.add(array, 0, length);
        return map;
    }

    /**
     * Follows a walk over a tape.
     *
     * @param sortsLevels whether an array gets its pieces level by level, and not as they come
     */
    public static StreamMap walked(Joining joining, Joining.Tape tape, boolean sortsLevels) {
        StreamMap map = new StreamMap();
        LongList levels = new LongList();
        Map<String, long[]> levelStarts = new HashMap<>();
        int depth = sortsLevels && joining.isDepthFirst() ? Long.SIZE : 1;
        joining.walk().accept((array, level, count) -> {
            if (count > 0) {
                int slot = Math.min(level, depth - 1);
                long[] lengths = levelStarts.computeIfAbsent(array, unseen -> new long[depth + 1]);
                map.add(array, lengths[slot + 1], count);
                levels.add(slot);
                lengths[slot + 1] += count;
            }
            return tape.take(array, level, count);
        });
        if (depth > 1) {
            levelStarts.values().forEach(lengths -> Arrays.parallelPrefix(lengths, Long::sum));
            for (int piece = 0; piece < map.pieces(); piece++) {
                long[] starts = Objects.requireNonNull(levelStarts.get(map.arrays.get(piece)));
                map.indices.set(piece, map.indices.get(piece) + starts[(int) levels.get(piece)]);
            }
        }
        return map;
    }

    private void add(String array, long index, long count) {
        ends.add(length() + count);
        arrays.add(array);
        indices.add(index);
    }

    public int pieces() {
        return arrays.size();
    }

    public long length() {
        return startOf(pieces());
    }

    /** The arrays in the order in which they first appear, each with its length. */
    public Map<String, Long> lengths() {
        Map<String, Long> lengths = new LinkedHashMap<>();
        for (int piece = 0; piece < pieces(); piece++) {
            lengths.merge(arrays.get(piece), lengthOf(piece), Long::sum);
        }
        return lengths;
    }

    /** The stream that holds only some of the arrays. */
    public StreamMap only(Predicate<String> isKept) {
        StreamMap map = new StreamMap();
        for (int piece = 0; piece < pieces(); piece++) {
            if (isKept.test(arrays.get(piece))) {
                map.add(arrays.get(piece), indices.get(piece), lengthOf(piece));
            }
        }
        return map;
    }

    public StreamMap piece(int piece) {
        StreamMap map = new StreamMap();
        map.add(arrays.get(piece), indices.get(piece), lengthOf(piece));
        return map;
    }

    /** Several streams as one. */
    public static StreamMap concatenated(List<StreamMap> maps) {
        StreamMap all = new StreamMap();
        for (StreamMap map : maps) {
            for (int piece = 0; piece < map.pieces(); piece++) {
                all.add(map.arrays.get(piece), map.indices.get(piece), map.lengthOf(piece));
            }
        }
        return all;
    }

    /** With one piece longer or shorter, and the later entries of its array moved to match. */
    public StreamMap resized(int changed, long growth) {
        long allowed = Math.max(growth, -lengthOf(changed));
        StreamMap map = new StreamMap();
        for (int piece = 0; piece < pieces(); piece++) {
            boolean moves = arrays.get(piece).equals(arrays.get(changed)) && indices.get(piece) > indices.get(changed);
            map.add(
                    arrays.get(piece),
                    indices.get(piece) + (moves ? allowed : 0),
                    lengthOf(piece) + (piece == changed ? allowed : 0));
        }
        return map;
    }

    public DumpedArray join(ArraySet from) {
        BitString.Builder stream = new BitString.Builder();
        for (int piece = 0; piece < pieces(); piece++) {
            from.get(arrays.get(piece)).copyTo(stream, indices.get(piece), lengthOf(piece));
        }
        return DumpedArray.of(stream.build(), 0);
    }

    /** The arrays of a stream that is as long as this route. */
    public ArraySet split(DumpedArray stream) {
        Map<String, BitString.Builder> bits = new LinkedHashMap<>();
        lengths()
                .forEach((array, length) -> bits.computeIfAbsent(array, unseen -> new BitString.Builder())
                        .addZeros(length));
        for (int piece = 0; piece < pieces(); piece++) {
            BitString.Builder target = Objects.requireNonNull(bits.get(arrays.get(piece)));
            for (long done = 0; done < lengthOf(piece); done += Long.SIZE) {
                long word = stream.read(startOf(piece) + done, (int) Math.min(Long.SIZE, lengthOf(piece) - done));
                for (; word != 0; word &= word - 1) {
                    target.set(indices.get(piece) + done + Long.numberOfTrailingZeros(word));
                }
            }
        }
        Map<String, DumpedArray> split = new LinkedHashMap<>();
        bits.forEach((array, builder) -> split.put(array, DumpedArray.of(builder.build(), 0)));
        return new ArraySet(split);
    }

    /** The piece that holds a bit of the stream; the last one for a bit beyond it. */
    public int pieceAt(long bit) {
        return (int) BinarySearch.first(0, pieces() - 1L, piece -> ends.get((int) piece) > bit);
    }

    public Position positionAt(long bit) {
        int piece = pieceAt(bit);
        return new Position(arrays.get(piece), indices.get(piece) + bit - startOf(piece));
    }

    public OptionalLong bitOf(Position position) {
        for (int piece = 0; piece < pieces(); piece++) {
            long within = position.index() - indices.get(piece);
            if (within >= 0 && within < lengthOf(piece) && arrays.get(piece).equals(position.array())) {
                return OptionalLong.of(startOf(piece) + within);
            }
        }
        return OptionalLong.empty();
    }

    private long startOf(int piece) {
        return piece == 0 ? 0 : ends.get(piece - 1);
    }

    private long lengthOf(int piece) {
        return ends.get(piece) - startOf(piece);
    }
}

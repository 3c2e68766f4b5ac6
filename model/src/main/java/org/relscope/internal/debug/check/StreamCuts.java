package org.relscope.internal.debug.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Repair;
import org.relscope.internal.core.dump.StreamMap;

/**
 * The plausible ways to cut one stream of bits into a structure's arrays, when nothing says where each ends.
 *
 * @param apart the arrays that are not in the stream, because the dump has them elsewhere
 */
public record StreamCuts(ExpectedArrays expected, DumpedArray stream, ArraySet apart) {
    private static final List<Integer> WORD_SIZES = List.of(64, 32, 16, 8);
    private static final int MOST_PIECES_RESIZED = 8;

    /** The arrays of one cut, the order that they were taken in, and the mistakes that only this cut can undo. */
    public record Split(ArraySet arrays, Joining joining, List<Repair> repairs) {}

    /**
     * First the cuts in which each level's length follows from the ones above it, as in any sound tree. Then those at the
     * right arrays' lengths, which find a dump with one wrong or missing run of bits.
     */
    public Stream<Split> all() {
        return Stream.<Supplier<Stream<Split>>>of(
                        () -> expected.joinings().stream().flatMap(joining -> byOwnBits(joining).stream()),
                        () -> expected.joinings().stream().flatMap(this::atRightLengths),
                        () -> expected.otherJoinings().stream().flatMap(joining -> byOwnBits(joining).stream()))
                .flatMap(Supplier::get);
    }

    /** Present if the walk ends where the stream does. */
    private Optional<Split> byOwnBits(Joining joining) {
        long[] taken = {0};
        Map<String, Long> takenApart = new HashMap<>();
        StreamMap streamMap = StreamMap.walked(
                        joining,
                        (array, level, count) -> {
                            if (isApart(array)) {
                                return apart.get(array).ones(takenApart.merge(array, count, Long::sum) - count, count);
                            }
                            taken[0] += count;
                            return stream.ones(taken[0] - count, count);
                        },
                        false)
                .only(array -> !isApart(array));
        return Optional.of(streamMap)
                .filter(walked -> walked.pieces() > 0 && stream.canEndAt(walked.length()))
                .map(walked -> new Split(split(walked, stream), joining, List.of()));
    }

    private Stream<Split> atRightLengths(Joining joining) {
        if (joining.isDepthFirst()) {
            return Stream.empty();
        }
        StreamMap streamMap = expected.streamMap(joining).only(array -> !isApart(array));
        if (streamMap.pieces() == 0 || stream.leastLength() > 2 * streamMap.length() + 2 * Long.SIZE) {
            return Stream.empty();
        }
        DumpedArray right = streamMap.join(expected.right());
        int atFault = streamMap.pieceAt(stream.firstDifference(right).orElse(0));
        List<Repair> repairs = WORD_SIZES.stream()
                .map(size -> new Repair(
                        Diagnosis.bitOrder(size, ""),
                        arrays -> Optional.of(stream.reversedWithin(size))
                                .filter(bits -> bits.firstDifference(right).isEmpty())
                                .map(bits -> split(streamMap, bits))))
                .toList();
        return LongStream.of(
                        0, stream.significantLength() - right.significantLength(), stream.length() - streamMap.length())
                .distinct()
                .filter(growth -> stream.canEndAt(streamMap.length() + growth))
                .boxed()
                .flatMap(growth -> IntStream.concat(
                                IntStream.of(atFault, Math.max(0, atFault - 1), streamMap.pieces() - 1),
                                IntStream.range(0, streamMap.pieces() <= MOST_PIECES_RESIZED ? streamMap.pieces() : 1))
                        .distinct()
                        .mapToObj(piece -> streamMap.resized(piece, growth))
                        .filter(resized -> resized.length() == streamMap.length() + growth)
                        .filter(distinctLengths()))
                .map(resized -> new Split(split(resized, stream), joining, repairs));
    }

    private static Predicate<StreamMap> distinctLengths() {
        Set<Map<String, Long>> seen = new HashSet<>();
        return streamMap -> seen.add(streamMap.lengths());
    }

    private ArraySet split(StreamMap streamMap, DumpedArray bits) {
        return streamMap.split(bits).plus(apart);
    }

    private boolean isApart(String array) {
        return apart.names().contains(array);
    }
}

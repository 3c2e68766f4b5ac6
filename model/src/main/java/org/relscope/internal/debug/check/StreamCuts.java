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
import org.relscope.internal.core.dump.Route;

/** The plausible ways to cut one stream of bits into a structure's arrays, when nothing says where each ends. */
public final class StreamCuts {
    private static final List<Integer> WORD_SIZES = List.of(64, 32, 16, 8);
    private static final int MOST_PIECES_RESIZED = 8;

    private final Sought sought;
    private final DumpedArray stream;

    /** The arrays that are not in the stream, because the dump has them elsewhere. */
    private final ArraySet apart;

    /** The arrays of one cut, the order that they were taken in, and the mistakes that only this cut can undo. */
    public record Split(ArraySet arrays, Joining joining, List<Repair> repairs) {}

    public StreamCuts(Sought sought, DumpedArray stream, ArraySet apart) {
        this.sought = sought;
        this.stream = stream;
        this.apart = apart;
    }

    /** First as the stream's own bits say, which suits any sound tree, and then at the right lengths, which suits a slip. */
    public Stream<Split> all() {
        return Stream.<Supplier<Stream<Split>>>of(
                        () -> sought.joinings().stream().flatMap(joining -> byOwnBits(joining).stream()),
                        () -> sought.joinings().stream().flatMap(this::atRightLengths),
                        () -> sought.otherJoinings().stream().flatMap(joining -> byOwnBits(joining).stream()))
                .flatMap(Supplier::get);
    }

    /** Present if the walk ends where the stream does. */
    private Optional<Split> byOwnBits(Joining joining) {
        long[] taken = {0};
        Map<String, Long> takenApart = new HashMap<>();
        Route route = Route.walked(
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
        return Optional.of(route)
                .filter(walked -> walked.pieces() > 0 && stream.canEndAt(walked.length()))
                .map(walked -> new Split(split(walked, stream), joining, List.of()));
    }

    private Stream<Split> atRightLengths(Joining joining) {
        if (joining.isDepthFirst()) {
            return Stream.empty();
        }
        Route route = sought.route(joining).only(array -> !isApart(array));
        if (route.pieces() == 0 || stream.leastLength() > 2 * route.length() + 2 * Long.SIZE) {
            return Stream.empty();
        }
        DumpedArray right = route.join(sought.right());
        int atFault = route.pieceAt(stream.firstDifference(right).orElse(0));
        List<Repair> repairs = WORD_SIZES.stream()
                .map(size -> new Repair(
                        Diagnosis.bitOrder(size, ""),
                        arrays -> Optional.of(stream.reversedWithin(size))
                                .filter(bits -> bits.firstDifference(right).isEmpty())
                                .map(bits -> split(route, bits))))
                .toList();
        return LongStream.of(
                        0, stream.significantLength() - right.significantLength(), stream.length() - route.length())
                .distinct()
                .filter(growth -> stream.canEndAt(route.length() + growth))
                .boxed()
                .flatMap(growth -> IntStream.concat(
                                IntStream.of(atFault, Math.max(0, atFault - 1), route.pieces() - 1),
                                IntStream.range(0, route.pieces() <= MOST_PIECES_RESIZED ? route.pieces() : 1))
                        .distinct()
                        .mapToObj(piece -> route.resized(piece, growth))
                        .filter(resized -> resized.length() == route.length() + growth)
                        .filter(distinctLengths()))
                .map(resized -> new Split(split(resized, stream), joining, repairs));
    }

    private static Predicate<Route> distinctLengths() {
        Set<Map<String, Long>> seen = new HashSet<>();
        return route -> seen.add(route.lengths());
    }

    private ArraySet split(Route route, DumpedArray bits) {
        return route.split(bits).plus(apart);
    }

    private boolean isApart(String array) {
        return apart.names().contains(array);
    }
}

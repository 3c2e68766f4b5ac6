package org.relscope.internal.debug.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.StreamMap;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ExpectedArrays;

/**
 * How a file may hold the right arrays: as which streams, in which order.
 *
 * @param keepsArraysWhole false if each level is a stream of its own
 */
record StreamLayout(Joining joining, List<StreamMap> streams, boolean keepsArraysWhole) {
    private static final int MOST_STREAMS = 64;

    /** The likeliest first. Those of a joining are worked out only when it is reached. */
    static Stream<StreamLayout> all(ExpectedArrays expected) {
        return expected.joinings().stream().flatMap(joining -> of(joining, expected.streamMap(joining)).stream());
    }

    private static List<StreamLayout> of(Joining joining, StreamMap streamMap) {
        List<String> names = List.copyOf(streamMap.lengths().keySet());
        List<StreamLayout> layouts = new ArrayList<>(List.of(new StreamLayout(joining, List.of(streamMap), true)));
        if (names.size() > 1 && names.size() <= MOST_STREAMS) {
            layouts.add(new StreamLayout(
                    joining,
                    names.stream().map(name -> streamMap.only(name::equals)).toList(),
                    true));
        }
        if (names.size() > 2) {
            Predicate<String> isFirst = names.get(0)::equals;
            Predicate<String> isLast = names.get(names.size() - 1)::equals;
            layouts.add(
                    new StreamLayout(joining, List.of(streamMap.only(isLast.negate()), streamMap.only(isLast)), true));
            layouts.add(new StreamLayout(
                    joining, List.of(streamMap.only(isFirst), streamMap.only(isFirst.negate())), true));
        }
        if (!joining.isDepthFirst() && streamMap.pieces() > names.size() && streamMap.pieces() <= MOST_STREAMS) {
            layouts.add(new StreamLayout(
                    joining,
                    IntStream.range(0, streamMap.pieces())
                            .mapToObj(streamMap::piece)
                            .toList(),
                    false));
        }
        return layouts;
    }

    /** The words that complete "It was read as". */
    String describe(List<PlacedStream> places) {
        String where = places.size() == 1
                ? "one bitmap at byte " + places.get(0).start() + " that holds " + joining.title()
                : places.size() > 3 || !keepsArraysWhole
                        ? Words.count(places.size(), keepsArraysWhole ? "array" : "part")
                                + ", each by itself, from byte "
                                + places.stream()
                                        .mapToInt(PlacedStream::start)
                                        .min()
                                        .orElseThrow()
                        : Words.listed(places.stream()
                                .map(placed -> nameOf(placed.streamMap()) + " at byte " + placed.start())
                                .toList());
        return (joining.isDepthFirst() ? "a tree in depth-first order, which is a layout in its own right: " : "")
                + where + ", in " + places.get(0).order();
    }

    private static String nameOf(StreamMap streamMap) {
        List<String> names = List.copyOf(streamMap.lengths().keySet());
        return names.size() <= 2 ? String.join(":", names) : Words.count(names.size(), "joined array");
    }
}

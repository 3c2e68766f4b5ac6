package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.BitDistance;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.StreamMap;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.debug.check.ExpectedArrays;

/** Places the streams of a layout in a file: the longest where it fits best, and the others around it. */
final class StreamPlacer {
    /** How far from its neighbour a short stream is looked for. */
    private static final int REACH = 64;

    /** A stream of this many bits is worth a search of the whole file. */
    private static final int FEWEST_TELLING_BITS = 64;

    /** The bits of evidence that it takes to believe in a fault at all. */
    private static final double DOUBT_OF_A_FAULT = 9;

    private static final double COST_OF_DIRTY_PADDING = 5;
    private static final double COST_OF_DISORDER = 4;
    private static final double COST_OF_A_SLIP = 2;

    private record Fit(PlacedStream placed, long wrong, double cost) {}

    private final ByteBuffer file;
    private final StreamLayout layout;
    private final List<DumpedArray> patterns;
    private final double information;

    /** By how many bits a stream may be longer than the right one. */
    private final long[] growths;

    StreamPlacer(ByteBuffer file, ExpectedArrays expected, StreamLayout layout, boolean allowsSlips) {
        this.file = file;
        this.layout = layout;
        patterns = layout.streams().stream()
                .map(streamMap -> streamMap.join(expected.right()))
                .toList();
        information = patterns.stream().mapToDouble(StreamPlacer::informationIn).sum();
        TreeShape tree = expected.instance().structure().tree();
        long group = tree.children(tree.root()).size();
        growths = allowsSlips && layout.keepsArraysWhole() ? new long[] {0, 1, -1, group, -group} : new long[] {0};
    }

    static double informationIn(DumpedArray bits) {
        double share = ((double) bits.ones(0, bits.length()) + 1) / ((double) bits.length() + 2);
        return (double) -bits.length() * (share * log2(share) + (1 - share) * log2(1 - share));
    }

    static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    Optional<FileMatch> place(WordOrder order) {
        int longest = IntStream.range(0, patterns.size())
                .boxed()
                .max(Comparator.comparingLong(stream -> patterns.get(stream).length()))
                .orElseThrow();
        return fits(longest, order, startsIn(longest, order, 0, file.limit()))
                .filter(anchor -> patterns.size() <= 3
                        || anchor.wrong() <= 1 + patterns.get(longest).length() / 8)
                .sorted(Comparator.comparingDouble(Fit::cost))
                .limit(patterns.get(longest).length() < FEWEST_TELLING_BITS ? 3 : 1)
                .flatMap(anchor -> around(longest, anchor, order).stream())
                .max(FileMatch.BY_EVIDENCE);
    }

    private Optional<FileMatch> around(int longest, Fit anchor, WordOrder order) {
        double spent = anchor.cost();
        NavigableMap<Integer, Fit> fitted = new TreeMap<>(Map.of(longest, anchor));
        for (int stream : IntStream.concat(
                        IntStream.range(longest + 1, patterns.size()),
                        IntStream.iterate(longest - 1, before -> before >= 0, before -> before - 1))
                .toArray()) {
            PlacedStream neighbour = Objects.requireNonNull(fitted.get(stream > longest ? stream - 1 : stream + 1))
                    .placed();
            Optional<Fit> fit = beside(stream, neighbour, stream > longest, order)
                    .filter(candidate -> fitted.values().stream()
                            .noneMatch(other -> other.placed().overlaps(candidate.placed())))
                    .min(Comparator.comparingDouble(Fit::cost));
            spent += fit.map(Fit::cost).orElse(0.0);
            if (fit.isEmpty() || spent > information + Short.SIZE) {
                return Optional.empty();
            }
            fitted.put(stream, fit.get());
        }
        long wrong = fitted.values().stream().mapToLong(Fit::wrong).sum();
        double cost = fitted.values().stream().mapToDouble(Fit::cost).sum();
        return Optional.of(new FileMatch(
                layout,
                fitted.values().stream().map(Fit::placed).toList(),
                wrong,
                information - cost - log2(file.limit()) - log2(1.0 + WordOrder.ALL.indexOf(order))));
    }

    private Stream<Fit> beside(int stream, PlacedStream neighbour, boolean follows, WordOrder order) {
        long bytes = order.bytesFor(patterns.get(stream).length());
        long after = neighbour.end();
        long before = neighbour.start() - bytes;
        boolean searchesAll = patterns.size() <= 3 || patterns.get(stream).length() >= FEWEST_TELLING_BITS;
        IntStream starts = Stream.of(
                        LongStream.of(after, before)
                                .filter(start -> start >= 0 && start < file.limit())
                                .mapToInt(start -> (int) start),
                        startsIn(stream, order, after, after + REACH),
                        startsIn(stream, order, before - REACH, before + 2),
                        startsIn(stream, order, 0, searchesAll ? file.limit() : 0))
                .flatMapToInt(each -> each);
        return fits(stream, order, starts).map(fit -> {
            boolean isAfter = fit.placed().start() >= after;
            long gap = Math.max(
                    0,
                    isAfter
                            ? fit.placed().start() - after
                            : neighbour.start() - fit.placed().end());
            return new Fit(
                    fit.placed(),
                    fit.wrong(),
                    fit.cost() + 1 + 1.5 * log2(1.0 + (double) gap) + (isAfter == follows ? 0 : COST_OF_DISORDER));
        });
    }

    /** A bit for the root moves all the others, so that pattern is looked for too. */
    private IntStream startsIn(int stream, WordOrder order, long from, long to) {
        IntStream plain = new StartFinder(patterns.get(stream), order).startsIn(file, from, to);
        if (stream > 0 || growths.length == 1) {
            return plain;
        }
        DumpedArray rooted =
                patterns.get(0).rearranged(patterns.get(0).length() + 1, 0, index -> Math.max(0, index - 1));
        return IntStream.concat(plain, new StartFinder(rooted, order).startsIn(file, from, to));
    }

    private Stream<Fit> fits(int stream, WordOrder order, IntStream starts) {
        return starts.distinct()
                .filter(start ->
                        order.mayStartAt(file, start, patterns.get(stream).length()))
                .mapToObj(start -> fit(stream, start, order));
    }

    /** With the growth that costs least. */
    private Fit fit(int stream, int start, WordOrder order) {
        DumpedArray pattern = patterns.get(stream);
        DumpedArray found = order.read(
                file, start, pattern.length() + Arrays.stream(growths).max().orElse(0) + Long.SIZE);
        long bestGrowth = 0;
        long bestWrong = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        for (long growth : growths) {
            long length = pattern.length() + growth;
            if (length > 0 && bestCost > DOUBT_OF_A_FAULT) {
                long wrong = BitDistance.distance(found.slice(0, length, 0), pattern);
                long padding = order.spread() > 0 ? 0 : order.bytesFor(length) * Byte.SIZE - length;
                double cost = costOfNaming(wrong, length)
                        + (growth == 0 ? 0 : COST_OF_A_SLIP)
                        + (found.ones(length, padding) > 0 ? COST_OF_DIRTY_PADDING : 0);
                if (cost < bestCost) {
                    bestGrowth = growth;
                    bestWrong = wrong;
                    bestCost = cost;
                }
            }
        }
        StreamMap streamMap = layout.streams().get(stream);
        if (bestGrowth != 0) {
            streamMap =
                    streamMap.resized(streamMap.pieceAt(found.agreement(0, pattern, 0, pattern.length())), bestGrowth);
        }
        return new Fit(new PlacedStream(streamMap, start, order), bestWrong, bestCost);
    }

    /** About lg of the ways to choose so many wrong bits. */
    private static double costOfNaming(long wrong, long length) {
        return wrong == 0
                ? 0
                : DOUBT_OF_A_FAULT
                        + (double) wrong * log2(2 * Math.E * (double) Math.max(length, wrong) / (double) wrong);
    }
}

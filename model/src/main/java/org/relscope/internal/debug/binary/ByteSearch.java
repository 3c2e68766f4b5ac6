package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;
import org.relscope.internal.debug.check.ExpectedArrays;
import org.relscope.internal.debug.check.UnreadableDumpException;
import org.relscope.relation.Relation;

/**
 * Searches a file of unknown layout for the arrays. Every place is weighed by the evidence for it, so that a few bytes
 * that happen to look like a small tree do not beat the real one with a wrong bit.
 *
 * @param looksLikeText such a file must hold the arrays beyond all doubt
 */
record ByteSearch(String source, ByteBuffer file, boolean looksLikeText) implements Dump.Guesser {
    static final int MOST_BYTES = 64 << 20;

    /** A tiny tree cannot give much evidence, so with at most one wrong bit this little will do. */
    private static final double ENOUGH_IF_CLOSE = -14;

    private static final double ENOUGH = 6;
    private static final double DOUBT_OF_A_MISTAKEN_TREE = 12;
    private static final double BEYOND_DOUBT = 24;

    /** In a small tree a wrong opening hides the start, so every one of the first bytes is tried. */
    private static final int STARTS_TRIED = 256;

    private static final int MOST_BITS_TRIED_EVERYWHERE = 1 << 12;
    private static final int MATCHES_DECODED = 10;
    private static final int OTHER_ARITIES = 3;
    private static final int MOST_BITS_WITH_ALL_MISTAKES = 1 << 20;

    @Override
    public void guess(ExpectedArrays expected, Progress progress, Predicate<DumpReading> wanted) {

        if (4L * file.limit() * Byte.SIZE < expected.bits()) {
            return;
        }
        if (file.limit() > MOST_BYTES) {
            throw new UnreadableDumpException(
                    source + ": a file of unknown layout is searched only up to " + (MOST_BYTES >> 20) + " MiB");
        }
        if (!expected.needed().stream().allMatch(expected.notation()::isBitmap)) {
            if (looksLikeText) {
                return;
            }
            throw new UnreadableDumpException(source + ": a binary file is searched only for bitmaps, and this "
                    + expected.spec().title() + " has tables of numbers too; print its arrays as text");
        }
        best(expected, progress).ifPresent(match -> {
            ArraySet arrays = PlacedStream.arraysOf(match.places(), file);
            boolean unusedWantsMore = wanted.test(DumpReading.guessed(
                            arrays, DumpReading.Basis.CERTAIN, match.layout().describe(match.places()), List.of())
                    .lyingIn(() -> RegionGuesser.map(
                            file, match.places(), match.layout().joining().isDepthFirst(), arrays, expected)));
        });
    }

    private Optional<FileMatch> best(ExpectedArrays expected, Progress progress) {
        boolean isSmall = expected.bits() <= MOST_BITS_TRIED_EVERYWHERE;
        List<FileMatch> all = matches(expected, StreamLayout.all(expected), WordOrder.ALL, false, progress);
        Optional<FileMatch> certain =
                bestOf(all, expected).filter(best -> best.evidence() > MOST_BITS_TRIED_EVERYWHERE);
        if (isOpen(all, expected)) {
            all.addAll(matches(
                    expected,
                    certain.map(best -> Stream.of(best.layout())).orElseGet(() -> StreamLayout.all(expected)),
                    certain.map(best -> List.of(best.places().get(0).order())).orElse(WordOrder.ALL),
                    true,
                    progress));
        }
        List<FileMatch> near = all.stream()
                .filter(match ->
                        match.layout().keepsArraysWhole() && match.places().size() <= 3)
                .sorted(FileMatch.BY_EVIDENCE.reversed())
                .limit(isSmall ? MATCHES_DECODED : MATCHES_DECODED / 2)
                .toList();
        if (isOpen(all, expected)) {
            all.addAll(ofOtherPairs(near, 0, expected, progress));
        }
        Iterator<Supplier<Instance>> mistakenTrees = mistakenTreesOf(expected)
                .limit(expected.bits() > MOST_BITS_WITH_ALL_MISTAKES ? 2 : Long.MAX_VALUE)
                .iterator();
        while (certain.isEmpty() && isOpen(all, expected) && mistakenTrees.hasNext()) {
            ExpectedArrays mistaken = new ExpectedArrays(mistakenTrees.next().get());
            matches(mistaken, StreamLayout.all(mistaken), WordOrder.ALL, false, progress).stream()
                    .filter(match -> match.wrong() == 0)
                    .map(match -> new FileMatch(
                            match.layout(), match.places(), 1, match.evidence() - DOUBT_OF_A_MISTAKEN_TREE))
                    .forEach(all::add);
        }
        if (isSmall && isOpen(all, expected)) {
            all.addAll(ofOtherPairs(near, Math.min(STARTS_TRIED, file.limit()), expected, progress));
        }
        return bestOf(all, expected);
    }

    private Optional<FileMatch> bestOf(List<FileMatch> all, ExpectedArrays expected) {
        return all.stream()
                .filter(match -> expected.isNear(match.wrong())
                        && match.evidence()
                                > (looksLikeText ? BEYOND_DOUBT : match.wrong() <= 1 ? ENOUGH_IF_CLOSE : ENOUGH))
                .max(FileMatch.BY_EVIDENCE);
    }

    /** Whether a costlier search may yet find a better explanation. */
    private boolean isOpen(List<FileMatch> all, ExpectedArrays expected) {
        return !looksLikeText
                && bestOf(all, expected)
                        .filter(best -> best.wrong() <= 2 && best.evidence() > ENOUGH)
                        .isEmpty();
    }

    /** The best match for each layout and word order, up to the first that leaves no doubt of how the file is laid out. */
    private List<FileMatch> matches(
            ExpectedArrays expected,
            Stream<StreamLayout> layouts,
            List<WordOrder> orders,
            boolean allowsSlips,
            Progress progress) {
        List<FileMatch> all = new ArrayList<>();
        for (Iterator<StreamLayout> next = layouts.iterator(); next.hasNext(); ) {
            StreamPlacer placer = new StreamPlacer(file, expected, next.next(), allowsSlips);
            for (WordOrder order : orders) {
                progress.report("Searching the file", 0, 0);
                Optional<FileMatch> match = placer.place(order);
                match.ifPresent(all::add);
                if (match.filter(found -> found.wrong() <= expected.bits() >> 16
                                && found.bits() >= expected.bits()
                                && found.evidence() > BEYOND_DOUBT)
                        .filter(found -> found.equals(Collections.max(all, FileMatch.BY_EVIDENCE)))
                        .isPresent()) {
                    return all;
                }
            }
        }
        return all;
    }

    /** Sound trees of slightly other pairs, at or near the places of the given matches. */
    private List<FileMatch> ofOtherPairs(
            List<FileMatch> all, int otherStarts, ExpectedArrays expected, Progress progress) {
        List<FileMatch> found = new ArrayList<>();
        all.forEach(near -> {
            progress.report("Searching the file", 0, 0);
            OtherPairsSearch walk = new OtherPairsSearch(file, expected, near);
            walk.with(0, near.places().get(0).start()).ifPresent(found::add);
            for (int stream = 0; stream < near.places().size(); stream++) {
                for (int start = 0; start < otherStarts; start++) {
                    walk.with(stream, start).ifPresent(found::add);
                }
            }
        });
        return found;
    }

    /** The usual mistakes change most bits, so the trees that they lead to are looked for by themselves. */
    private static Stream<Supplier<Instance>> mistakenTreesOf(ExpectedArrays expected) {
        Relation matrix = expected.matrix();
        int rows = matrix.rows();
        int columns = matrix.columns();
        List<Supplier<Relation>> others = new ArrayList<>();
        others.add(() -> moved(matrix, true, 0));
        if (Math.max(rows, columns) < Integer.MAX_VALUE / 2) {
            others.add(() -> moved(matrix, false, 1));
            others.add(() -> matrix.grownTo(2 * rows, 2 * columns));
        }
        return Stream.concat(
                others.stream().map(other -> () -> Instance.build(other.get(), expected.spec())),
                expected.notation().arity().stream()
                        .flatMap(arity -> arity.alternativesTo(expected.spec()))
                        .limit(OTHER_ARITIES)
                        .map(spec -> () -> Instance.build(matrix, spec)));
    }

    private static Relation moved(Relation matrix, boolean turns, int shift) {
        Relation.Builder pairs = Relation.builder();
        matrix.forEach((row, column) -> pairs.add((turns ? column : row) + shift, (turns ? row : column) + shift));
        return pairs.build(
                (turns ? matrix.columns() : matrix.rows()) + shift, (turns ? matrix.rows() : matrix.columns()) + shift);
    }
}

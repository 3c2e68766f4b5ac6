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
import org.relscope.internal.debug.check.Sought;
import org.relscope.internal.debug.check.Unpacked;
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
    private static final double DOUBT_OF_A_RIVAL = 12;
    private static final double BEYOND_DOUBT = 24;

    /** In a small tree a wrong opening hides the start, so every one of the first bytes is tried. */
    private static final int STARTS_TRIED = 256;

    private static final int MOST_BITS_TRIED_EVERYWHERE = 1 << 12;
    private static final int SIGHTINGS_WALKED = 10;
    private static final int OTHER_ARITIES = 3;
    private static final int MOST_BITS_WITH_ALL_RIVALS = 1 << 20;

    @Override
    public void guess(Sought sought, Progress progress, Predicate<Unpacked> wanted) {

        if (4L * file.limit() * Byte.SIZE < sought.bits()) {
            return;
        }
        if (file.limit() > MOST_BYTES) {
            throw new UnreadableDumpException(
                    source + ": a file of unknown layout is searched only up to " + (MOST_BYTES >> 20) + " MiB");
        }
        if (!sought.needed().stream().allMatch(sought.notation()::isBitmap)) {
            if (looksLikeText) {
                return;
            }
            throw new UnreadableDumpException(source + ": a binary file is searched only for bitmaps, and this "
                    + sought.spec().title() + " has tables of numbers too; print its arrays as text");
        }
        best(sought, progress).ifPresent(sighting -> {
            ArraySet arrays = Site.arraysOf(sighting.sites(), file);
            boolean unusedWantsMore = wanted.test(Unpacked.guessed(
                            arrays, Unpacked.Basis.CERTAIN, sighting.plan().describe(sighting.sites()), List.of())
                    .lyingIn(() -> Surroundings.map(
                            file, sighting.sites(), sighting.plan().joining().isDepthFirst(), arrays, sought)));
        });
    }

    private Optional<Sighting> best(Sought sought, Progress progress) {
        boolean isSmall = sought.bits() <= MOST_BITS_TRIED_EVERYWHERE;
        List<Sighting> all = sightings(sought, Plan.all(sought), WordOrder.ALL, false, progress);
        Optional<Sighting> certain = bestOf(all, sought).filter(best -> best.evidence() > MOST_BITS_TRIED_EVERYWHERE);
        if (isOpen(all, sought)) {
            all.addAll(sightings(
                    sought,
                    certain.map(best -> Stream.of(best.plan())).orElseGet(() -> Plan.all(sought)),
                    certain.map(best -> List.of(best.sites().get(0).order())).orElse(WordOrder.ALL),
                    true,
                    progress));
        }
        List<Sighting> near = all.stream()
                .filter(sighting ->
                        sighting.plan().keepsArraysWhole() && sighting.sites().size() <= 3)
                .sorted(Sighting.BY_EVIDENCE.reversed())
                .limit(isSmall ? SIGHTINGS_WALKED : SIGHTINGS_WALKED / 2)
                .toList();
        if (isOpen(all, sought)) {
            all.addAll(ofOtherPairs(near, 0, sought, progress));
        }
        Iterator<Supplier<Instance>> rivals = rivalsOf(sought)
                .limit(sought.bits() > MOST_BITS_WITH_ALL_RIVALS ? 2 : Long.MAX_VALUE)
                .iterator();
        while (certain.isEmpty() && isOpen(all, sought) && rivals.hasNext()) {
            Sought rival = new Sought(rivals.next().get());
            sightings(rival, Plan.all(rival), WordOrder.ALL, false, progress).stream()
                    .filter(sighting -> sighting.wrong() == 0)
                    .map(sighting ->
                            new Sighting(sighting.plan(), sighting.sites(), 1, sighting.evidence() - DOUBT_OF_A_RIVAL))
                    .forEach(all::add);
        }
        if (isSmall && isOpen(all, sought)) {
            all.addAll(ofOtherPairs(near, Math.min(STARTS_TRIED, file.limit()), sought, progress));
        }
        return bestOf(all, sought);
    }

    private Optional<Sighting> bestOf(List<Sighting> all, Sought sought) {
        return all.stream()
                .filter(sighting -> sought.isNear(sighting.wrong())
                        && sighting.evidence()
                                > (looksLikeText ? BEYOND_DOUBT : sighting.wrong() <= 1 ? ENOUGH_IF_CLOSE : ENOUGH))
                .max(Sighting.BY_EVIDENCE);
    }

    /** Whether a costlier search may yet find a better explanation. */
    private boolean isOpen(List<Sighting> all, Sought sought) {
        return !looksLikeText
                && bestOf(all, sought)
                        .filter(best -> best.wrong() <= 2 && best.evidence() > ENOUGH)
                        .isEmpty();
    }

    /** The best for each plan and order, up to the first that leaves no doubt of how the file is laid out. */
    private List<Sighting> sightings(
            Sought sought, Stream<Plan> plans, List<WordOrder> orders, boolean allowsSlips, Progress progress) {
        List<Sighting> all = new ArrayList<>();
        for (Iterator<Plan> next = plans.iterator(); next.hasNext(); ) {
            Placer placer = new Placer(file, sought, next.next(), allowsSlips);
            for (WordOrder order : orders) {
                progress.report("Searching the file", 0, 0);
                Optional<Sighting> sighting = placer.place(order);
                sighting.ifPresent(all::add);
                if (sighting.filter(found -> found.wrong() <= sought.bits() >> 16
                                && found.bits() >= sought.bits()
                                && found.evidence() > BEYOND_DOUBT)
                        .filter(found -> found.equals(Collections.max(all, Sighting.BY_EVIDENCE)))
                        .isPresent()) {
                    return all;
                }
            }
        }
        return all;
    }

    /** A tree of other pairs has other lengths, which its own bits tell. */
    private List<Sighting> ofOtherPairs(List<Sighting> all, int otherStarts, Sought sought, Progress progress) {
        List<Sighting> found = new ArrayList<>();
        all.forEach(near -> {
            progress.report("Searching the file", 0, 0);
            OwnWalk walk = new OwnWalk(file, sought, near);
            walk.with(0, near.sites().get(0).start()).ifPresent(found::add);
            for (int stream = 0; stream < near.sites().size(); stream++) {
                for (int start = 0; start < otherStarts; start++) {
                    walk.with(stream, start).ifPresent(found::add);
                }
            }
        });
        return found;
    }

    /** The usual mistakes change most bits, so the trees that they lead to are looked for by themselves. */
    private static Stream<Supplier<Instance>> rivalsOf(Sought sought) {
        Relation matrix = sought.matrix();
        int rows = matrix.rows();
        int columns = matrix.columns();
        List<Supplier<Relation>> others = new ArrayList<>();
        others.add(() -> moved(matrix, true, 0));
        if (Math.max(rows, columns) < Integer.MAX_VALUE / 2) {
            others.add(() -> moved(matrix, false, 1));
            others.add(() -> matrix.grownTo(2 * rows, 2 * columns));
        }
        return Stream.concat(
                others.stream().map(other -> () -> Instance.build(other.get(), sought.spec())),
                sought.notation().arity().stream()
                        .flatMap(arity -> arity.alternativesTo(sought.spec()))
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

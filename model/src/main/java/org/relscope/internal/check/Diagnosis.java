package org.relscope.internal.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.relscope.internal.dump.ArraySet;
import org.relscope.internal.dump.Cause;
import org.relscope.internal.dump.Decoding;
import org.relscope.internal.dump.DumpedArray;
import org.relscope.internal.dump.Repair;
import org.relscope.internal.structure.Arity;
import org.relscope.internal.structure.Notation;
import org.relscope.internal.structure.Parameter;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Tries the usual mistakes on a wrong dump. A cause is named only if undoing it makes the whole dump right. */
record Diagnosis(
        Relation matrix, StructureSpec spec, Notation notation, ArraySet right, Region extent, Progress progress) {
    private static final List<Integer> WORD_SIZES = List.of(64, 32, 16, 8, 4);
    private static final int MOST_ARRAYS_TRIED_ALONE = 3;

    private record Shift(int down, int right, String words) {}

    private static final List<Shift> SHIFTS = List.of(
            new Shift(1, 1, "one row and one column too far, as if indices from 1 had been taken as indices from 0"),
            new Shift(-1, -1, "one row and one column too early, as if 1 had been taken off indices that start at 0"),
            new Shift(1, 0, "one row too far down"),
            new Shift(0, 1, "one column too far right"),
            new Shift(-1, 0, "one row too far up"),
            new Shift(0, -1, "one column too far left"));

    boolean isRight(ArraySet arrays) {
        return arrays.differencesFrom(right).findAny().isEmpty()
                || (!notation.isUnique() && decodesToMatrix(arrays, spec));
    }

    /** A mistake that is more telling than "other pairs". */
    Optional<Cause> mistakeIn(ArraySet arrays) {
        return misplacement(arrays)
                .or(() -> Stream.concat(notation.repairs(spec, matrix.bounds()).stream(), wordRepairs(arrays))
                        .filter(repair -> repair.undo()
                                .apply(arrays)
                                .filter(this::isRight)
                                .isPresent())
                        .map(Repair::cause)
                        .findFirst())
                .or(() -> notation.arity().flatMap(arity -> wrongArity(arrays, arity)));
    }

    private Optional<Cause> wrongArity(ArraySet arrays, Arity arity) {
        Parameter parameter = arity.parameter();
        return arity.alternativesTo(spec)
                .filter(other -> decodesToMatrix(arrays, other))
                .map(other -> new Cause(
                        "wrong-" + parameter.name(),
                        "The dump is right for a " + other.title() + ", but not for " + parameter.name() + " = "
                                + spec.text(parameter) + "."))
                .findFirst();
    }

    /** Under the matrix's size, or else under the one that the arrays suggest. */
    Optional<Decoding> soundDecoding(ArraySet arrays) {
        return decode(arrays, spec, Optional.of(matrix.bounds()), Set.of())
                .or(() -> decode(arrays, spec, Optional.empty(), Set.of()));
    }

    private Optional<Cause> misplacement(ArraySet arrays) {
        Region turned = new Region(0, matrix.columns() - 1L, 0, matrix.rows() - 1L);
        Region grown = new Region(
                0,
                Math.min(Integer.MAX_VALUE - 1L, matrix.rows()),
                0,
                Math.min(Integer.MAX_VALUE - 1L, matrix.columns()));
        Set<Region> tried = new HashSet<>();
        // Padded arrays do not always tell their size, so the sizes that these mistakes lead to are tried too.
        return Stream.of(
                        Optional.of(matrix.bounds()), Optional.<Region>empty(), Optional.of(turned), Optional.of(grown))
                .distinct()
                .flatMap(size -> decode(arrays, spec, size, tried).stream())
                .filter(found -> tried.add(found.extent()))
                .flatMap(found -> misplacement(found).stream())
                .findFirst();
    }

    private Optional<Cause> misplacement(Decoding found) {
        Relation decoded = found.relation();
        if (isMoved(decoded, matrix.pairs(), key -> key)) {
            return Optional.of(new Cause(
                    "wrong-size",
                    "The pairs are right, but the dump is for a matrix of "
                            + Words.size(found.extent().height(), found.extent().width()) + " cells, where "
                            + Words.size(extent.height(), extent.width()) + " is right."));
        }
        if (isMoved(
                decoded,
                matrix.pairs(),
                key -> PairKeys.of(/* row= */ PairKeys.column(key), /* column= */ PairKeys.row(key)))) {
            return Optional.of(
                    new Cause(
                            Cause.TRANSPOSED,
                            "The dump is right for the transposed matrix: rows and columns are swapped, or children go in column-major order."));
        }
        return SHIFTS.stream()
                .filter(shift -> decoded.pairs() > 0
                        && isMoved(
                                decoded,
                                survivors(shift, decoded),
                                key -> PairKeys.of(
                                        PairKeys.row(key) - shift.down(), PairKeys.column(key) - shift.right())))
                .map(shift -> new Cause("shifted-by-one", "Every pair is " + shift.words() + "."))
                .findFirst();
    }

    /** The pairs that a shift does not push out of the decoded matrix. */
    private long survivors(Shift shift, Relation decoded) {
        long[] count = {0};
        matrix.forEach((row, column) -> count[0] += row + shift.down() >= 0
                        && row + shift.down() < decoded.rows()
                        && column + shift.right() >= 0
                        && column + shift.right() < decoded.columns()
                ? 1
                : 0);
        return count[0];
    }

    /** Whether the decoded pairs are so many, and each leads back to a pair of the matrix. */
    private boolean isMoved(Relation decoded, long pairs, LongUnaryOperator back) {
        boolean[] holds = {decoded.pairs() == pairs};
        if (holds[0]) {
            decoded.forEach((row, column) -> {
                long key = back.applyAsLong(PairKeys.of(row, column));
                holds[0] = holds[0] && matrix.contains(PairKeys.row(key), PairKeys.column(key));
            });
        }
        return holds[0];
    }

    private boolean decodesToMatrix(ArraySet arrays, StructureSpec reading) {
        return decode(arrays, reading, Optional.of(matrix.bounds()), Set.of())
                .filter(found -> isMoved(found.relation(), matrix.pairs(), key -> key))
                .isPresent();
    }

    private Optional<Decoding> decode(
            ArraySet arrays, StructureSpec reading, Optional<Region> size, Set<Region> tried) {
        progress.report("Looking for the cause", 0, 0);
        return Decoding.ifSound(tried, found -> notation.decode(arrays, reading, size, found));
    }

    private Stream<Repair> wordRepairs(ArraySet arrays) {
        List<String> bitmaps =
                arrays.names().stream().filter(notation::isBitmap).toList();
        Repair padding = new Repair(
                new Cause("padding", "The arrays are right, but are followed by the zeros that fill their last words."),
                dumped -> changing(dumped, bitmaps, bits -> bits.rearranged(bits.length(), Long.SIZE, index -> index)));
        Stream<List<String>> choices = Stream.concat(
                Stream.of(bitmaps),
                bitmaps.stream()
                        .filter(name -> bitmaps.size() <= MOST_ARRAYS_TRIED_ALONE)
                        .map(List::of));
        return Stream.concat(
                Stream.of(padding),
                choices.flatMap(names -> WORD_SIZES.stream()
                        .map(size -> new Repair(
                                new Cause(
                                        "bit-order",
                                        "The bits within each word of " + size
                                                + (names.equals(bitmaps) ? "" : " of " + names.get(0))
                                                + " are in reverse order, as when a word that is filled from its lowest bit is printed from its highest."),
                                dumped -> changing(dumped, names, bits -> reversedWithin(bits, size))))));
    }

    private static Optional<ArraySet> changing(ArraySet arrays, List<String> names, UnaryOperator<DumpedArray> change) {
        Map<String, DumpedArray> changed = new LinkedHashMap<>(arrays.byName());
        names.forEach(name -> changed.put(name, change.apply(arrays.get(name))));
        return Optional.of(new ArraySet(changed));
    }

    /** A last word that is whole may hold padding; one that is not is reversed as far as it goes. */
    private static DumpedArray reversedWithin(DumpedArray bits, int size) {
        return bits.rearranged(bits.length(), bits.length() % size == 0 ? size - 1 : 0, index -> {
            long start = index - index % size;
            return Math.min(start + size, bits.length()) - 1 - (index - start);
        });
    }
}

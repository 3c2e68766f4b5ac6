package org.relscope.internal.debug.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Repair;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.structure.Arity;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Tries the usual mistakes on one reading of a dump. A cause is named only if undoing it makes the whole dump right. */
final class Diagnosis {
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

    private final ExpectedArrays expected;
    private final Relation matrix;
    private final Notation notation;
    private final DumpReading reading;
    private final ArraySet arrays;
    private final ArraySet right;
    private final Progress progress;

    /** Sizes that pad to the same extent decode alike, and decoding is most of the work. */
    private final Map<Region, Optional<Decoding>> byExtent = new HashMap<>();

    Diagnosis(ExpectedArrays expected, DumpReading reading, Progress progress) {
        this.expected = expected;
        this.reading = reading;
        this.progress = progress;
        matrix = expected.matrix();
        notation = expected.notation();
        arrays = reading.arrays();
        right = expected.rightFor(arrays);
    }

    DumpReading reading() {
        return reading;
    }

    ArraySet right() {
        return right;
    }

    boolean isRight() {
        return isRight(arrays);
    }

    private boolean isRight(ArraySet candidate) {
        return candidate.differencesFrom(right).findAny().isEmpty()
                || (notation instanceof SequenceNotation sequences
                        && sequences.isAnotherRightOne(candidate, expected.instance()))
                || (!notation.isUnique() && decodesToMatrix(candidate, expected.spec()));
    }

    Optional<Splice> splice() {
        return Splice.between(arrays, right);
    }

    /** A cause that is more specific than "other pairs". */
    Optional<Cause> mistake() {
        return (notation instanceof SequenceNotation sequences ? slip(sequences) : misplacement())
                .or(() -> Stream.of(
                                notation.repairs(expected.spec(), matrix.bounds()), wordRepairs(), reading.repairs())
                        .flatMap(List::stream)
                        .filter(repair -> repair.undo()
                                .apply(arrays)
                                .filter(this::isRight)
                                .isPresent())
                        .map(Repair::cause)
                        .findFirst())
                .or(() -> notation.arity().flatMap(this::wrongArity));
    }

    /** In a short sequence, one wrong entry fits many a mistake by chance. */
    private Optional<Cause> slip(SequenceNotation sequences) {
        if (splice().filter(edit -> edit.added() == edit.removed()).isPresent()) {
            return Optional.empty();
        }
        return Stream.concat(
                        sequences.slips(expected.instance(), expected.right(), arrays),
                        Misreadings.of(expected.instance(), sequences))
                .filter(slip -> {
                    progress.report("Looking for the cause", 0, 0);
                    return expected.outcomeOf(slip)
                            .filter(outcome -> arrays.differencesFrom(notation.withoutOptionalBeyond(outcome, arrays))
                                    .findAny()
                                    .isEmpty())
                            .isPresent();
                })
                .map(Slip::cause)
                .findFirst();
    }

    private Optional<Cause> wrongArity(Arity arity) {
        Parameter parameter = arity.parameter();
        return arity.alternativesTo(expected.spec())
                .filter(other -> decodesToMatrix(arrays, other))
                .map(other -> new Cause(
                        "wrong-" + parameter.name(),
                        "The dump is right for a " + other.title() + ", but not for " + parameter.name() + " = "
                                + expected.spec().text(parameter) + "."))
                .findFirst();
    }

    Optional<Decoding> soundAtMatrixSize() {
        return soundAt(Optional.of(matrix.bounds()));
    }

    /** Under the matrix's size, or else under the one that the arrays suggest. */
    Optional<Decoding> sound() {
        return soundAtMatrixSize().or(() -> soundAt(Optional.empty()));
    }

    private Optional<Decoding> soundAt(Optional<Region> size) {
        progress.report("Looking for the cause", 0, 0);
        List<Region> covered = new ArrayList<>();
        Optional<Decoding> decoded = Decoding.ifSound(
                extent -> covered.add(extent) && !byExtent.containsKey(extent),
                found -> notation.decode(arrays, expected.spec(), size, found));
        return covered.isEmpty() ? decoded : byExtent.computeIfAbsent(covered.get(0), unseen -> decoded);
    }

    private Optional<Cause> misplacement() {
        Region turned = new Region(0, matrix.columns() - 1L, 0, matrix.rows() - 1L);
        Region grown = new Region(
                0,
                Math.min(Integer.MAX_VALUE - 1L, matrix.rows()),
                0,
                Math.min(Integer.MAX_VALUE - 1L, matrix.columns()));
        // Padded arrays do not always tell their size, so the sizes that these mistakes lead to are tried too.
        return Stream.of(
                        Optional.of(matrix.bounds()), Optional.<Region>empty(), Optional.of(turned), Optional.of(grown))
                .flatMap(size -> soundAt(size).stream())
                .distinct()
                .flatMap(found -> misplacement(found).stream())
                .findFirst();
    }

    private Optional<Cause> misplacement(Decoding found) {
        Relation decoded = found.relation();
        if (isMoved(decoded, () -> matrix.pairs(), key -> key)) {
            Region extent = expected.instance().structure().tree().root().region();
            return Optional.of(new Cause(
                    "wrong-size",
                    "The pairs are right, but the dump is for a matrix of "
                            + Words.size(found.extent().height(), found.extent().width()) + " cells, where "
                            + Words.size(extent.height(), extent.width()) + " is right."));
        }
        if (isMoved(decoded, () -> matrix.pairs(), PairKeys::transposed)) {
            return Optional.of(
                    new Cause(
                            Cause.TRANSPOSED,
                            "The dump is right for the transposed matrix: rows and columns are swapped, or children go in column-major order."));
        }
        return SHIFTS.stream()
                .filter(shift -> decoded.pairs() > 0
                        && isMoved(
                                decoded,
                                () -> survivors(shift, decoded),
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
    private boolean isMoved(Relation decoded, LongSupplier pairs, LongUnaryOperator back) {
        // The first rows refute nearly every wrong guess, and spare a pass over all pairs.
        return decoded.pairs() <= matrix.pairs()
                && leadsBack(decoded, new Region(0, decoded.rows() / 256, 0, decoded.columns()), back)
                && decoded.pairs() == pairs.getAsLong()
                && leadsBack(decoded, decoded.bounds(), back);
    }

    private boolean leadsBack(Relation decoded, Region region, LongUnaryOperator back) {
        boolean[] holds = {true};
        decoded.forEachIn(region, (row, column) -> {
            long key = back.applyAsLong(PairKeys.of(row, column));
            holds[0] = holds[0] && matrix.contains(PairKeys.row(key), PairKeys.column(key));
        });
        return holds[0];
    }

    private boolean decodesToMatrix(ArraySet candidate, StructureSpec spec) {
        progress.report("Looking for the cause", 0, 0);
        return Decoding.ifSound(found -> notation.decode(candidate, spec, Optional.of(matrix.bounds()), found))
                .filter(found -> isMoved(found.relation(), () -> matrix.pairs(), key -> key))
                .isPresent();
    }

    private List<Repair> wordRepairs() {
        List<String> bitmaps =
                arrays.names().stream().filter(notation::isBitmap).toList();
        List<Repair> repairs = new ArrayList<>();
        repairs.add(new Repair(
                new Cause("padding", "The arrays are right, but are followed by the zeros that fill their last words."),
                changing(bitmaps, bits -> bits.slice(0, bits.length(), Long.SIZE))));
        Stream.concat(
                        Stream.of(bitmaps),
                        bitmaps.stream()
                                .filter(name -> bitmaps.size() <= MOST_ARRAYS_TRIED_ALONE)
                                .map(List::of))
                .forEach(names -> WORD_SIZES.forEach(size -> repairs.add(new Repair(
                        bitOrder(size, names.equals(bitmaps) ? "" : " of " + names.get(0)),
                        changing(names, bits -> bits.reversedWithin(size))))));
        repairs.add(new Repair(
                new Cause(
                        "bit-order",
                        "Each array is printed from its last bit to its first, as C++ prints a std::bitset."),
                changing(
                        bitmaps,
                        bits -> bits.rearranged(
                                bits.length(), Integer.MAX_VALUE, index -> bits.length() - 1 - index))));
        return repairs;
    }

    static Cause bitOrder(int size, String ofArray) {
        return new Cause(
                "bit-order",
                "The bits within each word of " + size + ofArray
                        + " are in reverse order, as when a word that is filled from its lowest bit is printed from its highest.");
    }

    private static Function<ArraySet, Optional<ArraySet>> changing(
            List<String> names, UnaryOperator<DumpedArray> change) {
        return dumped -> {
            Map<String, DumpedArray> changed = new LinkedHashMap<>(dumped.byName());
            names.forEach(name -> changed.put(name, change.apply(dumped.get(name))));
            return Optional.of(new ArraySet(changed));
        };
    }
}

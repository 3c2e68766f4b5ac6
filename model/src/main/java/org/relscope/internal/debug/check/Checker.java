package org.relscope.internal.debug.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.DecodedSegment;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Violation;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.structure.FirstPair;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Judges dumps against one matrix in one structure. */
public final class Checker {
    private final ExpectedArrays expected;
    private final Relation matrix;
    private final StructureSpec spec;
    private final Notation notation;
    private final Layout layout;

    /** Present for a structure of bitmaps or strings. */
    private final Optional<SequenceEntries> entries;

    public Checker(Instance instance) {
        expected = new ExpectedArrays(instance);
        matrix = expected.matrix();
        spec = expected.spec();
        notation = expected.notation();
        layout = instance.structure().layout();
        entries = notation instanceof SequenceNotation sequences
                ? Optional.of(new SequenceEntries(instance, sequences))
                : Optional.empty();
    }

    /** Throws {@link UnreadableDumpException} if no reading comes near the right arrays. */
    public Verdict check(Dump given, Progress progress) {
        Dump dump = given.readAs(spec.type());
        if (entries.isPresent() && expected.entries() == 0 && dump.arrays().isEmpty()) {
            // A wavelet tree of one symbol has no array to print.
            return accept(dump, DumpReading.stated(ArraySet.NONE, List.of()));
        }
        ReadingShortlist readings = new ReadingShortlist(dump, expected, progress);
        return readings.right()
                .map(reading -> accept(dump, reading))
                .or(() -> diagnose(dump, readings.wrong(), progress))
                .orElseThrow(() -> new UnreadableDumpException(
                        readings.refusal().map(InputException::getMessage).orElse(dump.source() + ": it cannot be read")
                                + ". No other reading of it comes near the arrays of this " + spec.title()));
    }

    /** Both sets of arrays side by side. Of very many arrays, only the first that differ. */
    public List<AlignedArray> align(Verdict verdict) {
        ArraySet theirs = verdict.reading().arrays();
        return new Aligner(notation, spec, Optional.of(matrix.bounds()), entries)
                .align(theirs, expected.rightFor(theirs), verdict.violation().isPresent());
    }

    private Optional<Verdict> diagnose(Dump dump, List<DumpReading> readings, Progress progress) {
        if (readings.isEmpty()) {
            return Optional.empty();
        }
        Diagnosis nearest = new Diagnosis(expected, readings.get(0), progress);
        Optional<Splice> splice = nearest.splice().filter(slip -> isCredible(slip, nearest.reading()));
        // One slip in the nearest reading is likelier than whatever a guess that is further off may happen to show.
        List<Diagnosis> diagnoses = Stream.concat(
                        Stream.of(nearest),
                        readings.stream()
                                .skip(1)
                                .filter(reading -> splice.isEmpty()
                                        || (reading.how().isEmpty()
                                                && nearest.reading().how().isEmpty()))
                                .map(reading -> new Diagnosis(expected, reading, progress)))
                .toList();
        for (Diagnosis diagnosis : diagnoses) {
            Optional<Cause> cause = diagnosis.mistake();
            if (cause.isPresent()) {
                return Optional.of(refute(dump, diagnosis, cause));
            }
        }
        for (Diagnosis diagnosis : splice.isPresent() ? List.of(nearest) : diagnoses) {
            if (diagnosis.sound().isPresent() && (splice.isPresent() || isCredibleAsOtherPairs(diagnosis))) {
                return Optional.of(refute(dump, diagnosis, Optional.of(otherContents())));
            }
        }
        ArraySet theirs = nearest.reading().arrays();
        if (splice.isPresent() || expected.isNear(expected.distance(theirs))) {
            return Optional.of(refute(
                    dump,
                    nearest,
                    splice.filter(one -> notation.isBitmap(one.at().array()))
                            .map(one -> one.onWholeGroups(
                                    theirs, nearest.right(), levelsOf(one.at().array())))
                            .map(Splice::cause)
                            .or(() -> splice.filter(one -> entries.isPresent() && one.added() == one.removed())
                                    .map(one -> new Cause(
                                            Cause.WRONG_ENTRY, one.cause().explanation())))));
        }
        return diagnoses.stream()
                .filter(diagnosis -> diagnosis.reading().basis() == DumpReading.Basis.CERTAIN)
                .findFirst()
                .map(diagnosis -> refute(dump, diagnosis, Optional.empty()));
    }

    private Cause otherContents() {
        String sound = "The dump is a sound " + spec.type().title() + ", but of ";
        return entries.isPresent()
                ? new Cause(
                        Cause.DIFFERENT_SYMBOLS,
                        sound + "another " + spec.type().subject().noun() + ". Look at how it is read or stored.")
                : new Cause(Cause.DIFFERENT_PAIRS, sound + "other pairs. Look at how the pairs are read or inserted.");
    }

    private boolean isCredible(Splice slip, DumpReading reading) {
        return reading.basis() != DumpReading.Basis.NUMBERS
                || 2 * Math.max(slip.removed(), slip.added()) <= expected.bits();
    }

    /** Almost any few bits are a sound tree of some size. */
    private boolean isCredibleAsOtherPairs(Diagnosis diagnosis) {
        return switch (diagnosis.reading().basis()) {
            case CERTAIN -> true;
            case BITS -> diagnosis.soundAtMatrixSize().isPresent() || bitsIn(diagnosis) > Short.SIZE;
            case NUMBERS ->
                diagnosis.soundAtMatrixSize().isPresent()
                        && 2 * bitsIn(diagnosis) >= Math.min(expected.bits(), Long.SIZE);
        };
    }

    private static long bitsIn(Diagnosis diagnosis) {
        return diagnosis.reading().arrays().byName().values().stream()
                .mapToLong(DumpedArray::leastLength)
                .sum();
    }

    private Verdict accept(Dump dump, DumpReading reading) {
        Relation none = Relation.empty(matrix.rows(), matrix.columns());
        return new Verdict(
                spec, Optional.empty(), Optional.empty(), Optional.empty(), none, none, notes(dump, reading), reading);
    }

    private Verdict refute(Dump dump, Diagnosis diagnosis, Optional<Cause> cause) {
        ArraySet theirs = diagnosis.reading().arrays();
        Optional<Decoding> sound = notation.isUnique() ? diagnosis.sound() : Optional.empty();
        Decoding found = sound.orElseGet(() -> Decoding.lenient(
                array -> !notation.isUnique(),
                decoding -> notation.decode(theirs, spec, Optional.of(matrix.bounds()), decoding)));
        // Arrays that tell no sequence have no wrong symbols to show.
        Relation decoded =
                entries.isPresent() && Sequences.declaredIn(found.relation()).isEmpty() ? matrix : found.relation();
        LongList differing = new LongList();
        matrix.forEachDifference(decoded, (row, column) -> differing.add(PairKeys.of(row, column)));
        Relation.Builder missing = Relation.builder();
        Relation.Builder extra = Relation.builder();
        // Both come in row-major order, so one pass tells whose each differing pair is.
        int[] next = {0};
        matrix.forEach((row, column) -> {
            for (long key = PairKeys.of(row, column); next[0] < differing.size() && differing.get(next[0]) <= key; ) {
                long other = differing.get(next[0]++);
                (other == key ? missing : extra).add(PairKeys.row(other), PairKeys.column(other));
            }
        });
        IntStream.range(next[0], differing.size())
                .mapToLong(differing::get)
                .forEach(key -> extra.add(PairKeys.row(key), PairKeys.column(key)));
        int rows = Math.max(matrix.rows(), decoded.rows());
        int columns = Math.max(matrix.columns(), decoded.columns());
        Difference first = (notation.isUnique() ? Optional.<Difference>empty() : blame(diagnosis, found))
                .orElseGet(() -> firstDifference(theirs, diagnosis.right()));
        return new Verdict(
                spec,
                Optional.of(first),
                cause,
                found.violation(),
                missing.build(rows, columns),
                extra.build(rows, columns),
                Stream.concat(
                                notes(dump, diagnosis.reading()).stream(),
                                entries
                                        .flatMap(known -> known.notation().caveat())
                                        .filter(caveat -> cause.isEmpty())
                                        .stream())
                        .toList(),
                diagnosis.reading());
    }

    private Difference firstDifference(ArraySet theirs, ArraySet right) {
        Position position = theirs.differencesFrom(right).findFirst().orElseThrow();
        return entries.map(known -> new Difference(
                        position,
                        valueAt(theirs, position),
                        valueAt(right, position),
                        known.nodeAt(position),
                        known.placeOf(position)))
                .orElseGet(() -> new Difference(
                        position, valueAt(theirs, position), valueAt(right, position), rightNodeAt(position)));
    }

    private List<Segment> levelsOf(String array) {
        return layout.array(array).map(StoredArray::segments).orElse(List.of());
    }

    /** The tree finds the node of a k²-tree's bit. An entry of a wavelet node also needs its column, which takes decoding. */
    private Optional<NodeId> rightNodeAt(Position position) {
        TreeShape tree = expected.instance().structure().tree();
        if (tree.entries(tree.root()).isEmpty()) {
            return Optional.of(position)
                    .filter(layout::holds)
                    .flatMap(tree::nodeAt)
                    .map(TreeNode::id);
        }
        return nodeAt(
                position,
                Decoding.segmentsOf(
                        position.array()::equals,
                        found -> notation.decode(expected.right(), spec, Optional.of(matrix.bounds()), found)));
    }

    private static Optional<NodeId> nodeAt(Position position, List<DecodedSegment> segments) {
        return segments.stream()
                .filter(segment -> segment.array().equals(position.array()) && segment.holds(position.index()))
                .map(segment -> segment.nodeAt(position.index()))
                .findFirst();
    }

    /** Where several dumps are right, differing from ours is no fault. The wrong entry is the one that breaks a rule or gives the first wrong cell. */
    private Optional<Difference> blame(Diagnosis diagnosis, Decoding found) {
        return diagnosis
                .splice()
                .map(Splice::at)
                .or(() -> found.violation().map(Violation::position))
                .or(() -> firstWrongCell(found.relation()).flatMap(cell -> deepestEntryOver(cell, found.segments())))
                .map(position -> new Difference(
                        position,
                        valueAt(diagnosis.reading().arrays(), position),
                        OptionalLong.empty(),
                        nodeAt(position, found.segments())));
    }

    private Optional<Region> firstWrongCell(Relation decoded) {
        FirstPair first = new FirstPair(Axis.ROWS);
        matrix.forEachDifference(decoded, first::offer);
        return first.cell();
    }

    private Optional<Position> deepestEntryOver(Region cell, List<DecodedSegment> segments) {
        return segments.stream()
                .sorted(Comparator.comparingInt(DecodedSegment::level)
                        .reversed()
                        .thenComparing(segment -> notation.isBitmap(segment.array())))
                .flatMap(segment -> LongStream.range(segment.start(), segment.end())
                        .filter(index -> segment.nodeAt(index).region().contains(cell))
                        .mapToObj(index -> new Position(segment.array(), index)))
                .findFirst();
    }

    private List<String> notes(Dump dump, DumpReading reading) {
        return Stream.of(
                        reading.how().isPresent() ? Stream.<String>empty() : dump.notesAs(spec.type()).stream(),
                        reading.notes().stream(),
                        Stream.of(expected.right().names().stream()
                                        .filter(name -> notation.optionalArrays()
                                                        .contains(name)
                                                && !reading.arrays().names().contains(name))
                                        .toList())
                                .filter(names -> !names.isEmpty())
                                .map(names -> "the dump has no " + String.join(" or ", names)
                                        + (entries.isPresent()
                                                ? ", so that was not checked"
                                                : ", which a " + spec.type().title() + " can do without")))
                .flatMap(each -> each)
                .toList();
    }

    private static OptionalLong valueAt(ArraySet arrays, Position position) {
        DumpedArray array = arrays.get(position.array());
        return position.index() < array.length() ? OptionalLong.of(array.get(position.index())) : OptionalLong.empty();
    }
}

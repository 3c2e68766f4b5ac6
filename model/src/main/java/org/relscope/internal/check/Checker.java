package org.relscope.internal.check;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.dump.ArraySet;
import org.relscope.internal.dump.Cause;
import org.relscope.internal.dump.Decoding;
import org.relscope.internal.dump.DumpedArray;
import org.relscope.internal.dump.Strand;
import org.relscope.internal.dump.Violation;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Position;
import org.relscope.internal.layout.TreeShape;
import org.relscope.internal.query.Axis;
import org.relscope.internal.structure.FirstPair;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.Notation;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Judges dumps against one matrix in one structure. */
public final class Checker {
    private final Instance instance;
    private final Relation matrix;
    private final StructureSpec spec;
    private final Notation notation;
    private final ArraySet right;

    public Checker(Instance instance) {
        this.instance = instance;
        matrix = instance.relation();
        spec = instance.spec();
        notation = Dump.notationOf(spec.type());
        right = ArraySet.of(instance.structure().layout(), notation::has);
    }

    public Verdict check(Dump dump, Progress progress) {
        TreeShape tree = instance.structure().tree();
        Diagnosis diagnosis =
                new Diagnosis(matrix, spec, notation, right, tree.root().region(), progress);
        List<Dump.Unpacked> readings = byAgreement(dump.readings(spec.type()));
        for (Dump.Unpacked reading : readings) {
            if (diagnosis.isRight(reading.arrays())) {
                Relation none = Relation.empty(matrix.rows(), matrix.columns());
                return new Verdict(
                        spec,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        none,
                        none,
                        notes(dump, reading),
                        reading.arrays());
            }
        }
        for (Dump.Unpacked reading : readings) {
            Optional<Cause> cause = diagnosis.mistakeIn(reading.arrays());
            if (cause.isPresent()) {
                return refute(dump, reading, cause, diagnosis);
            }
        }
        Optional<Splice> splice = Splice.between(readings.get(0).arrays(), right);
        for (Dump.Unpacked reading : splice.isPresent() ? readings.subList(0, 1) : readings) {
            if (diagnosis.soundDecoding(reading.arrays()).isPresent()) {
                return refute(
                        dump,
                        reading,
                        Optional.of(new Cause(
                                "different-pairs",
                                "The dump is a sound " + spec.type().title()
                                        + ", but of other pairs. Look at how the pairs are read or inserted.")),
                        diagnosis);
            }
        }
        return refute(
                dump,
                readings.get(0),
                splice.filter(one -> notation.isBitmap(one.at().array()))
                        .map(one -> one.onWholeGroups(
                                readings.get(0).arrays(),
                                right,
                                rightStrands(one.at().array())))
                        .map(Splice::cause),
                diagnosis);
    }

    /** Both sets of arrays side by side. Of very many arrays, only the first that differ. */
    public List<AlignedArray> align(Verdict verdict) {
        return new Aligner(notation, spec, Optional.of(matrix.bounds()))
                .align(verdict.theirs(), right, verdict.violation().isPresent());
    }

    private Verdict refute(Dump dump, Dump.Unpacked reading, Optional<Cause> cause, Diagnosis diagnosis) {
        ArraySet theirs = reading.arrays();
        Optional<Decoding> sound = notation.isUnique() ? diagnosis.soundDecoding(theirs) : Optional.empty();
        Decoding found = sound.orElseGet(() -> Decoding.lenient(
                array -> !notation.isUnique(),
                decoding -> notation.decode(theirs, spec, Optional.of(matrix.bounds()), decoding)));
        Relation decoded = found.relation();
        Relation.Builder missing = Relation.builder();
        Relation.Builder extra = Relation.builder();
        matrix.forEachDifference(
                decoded, (row, column) -> (matrix.contains(row, column) ? missing : extra).add(row, column));
        int rows = Math.max(matrix.rows(), decoded.rows());
        int columns = Math.max(matrix.columns(), decoded.columns());
        Difference first = (notation.isUnique() ? Optional.<Difference>empty() : blame(theirs, found, decoded))
                .orElseGet(() -> firstDifference(theirs));
        return new Verdict(
                spec,
                Optional.of(first),
                cause,
                found.violation(),
                missing.build(rows, columns),
                extra.build(rows, columns),
                notes(dump, reading),
                theirs);
    }

    private Difference firstDifference(ArraySet theirs) {
        Position position = theirs.differencesFrom(right).findFirst().orElseThrow();
        Optional<NodeId> node = rightStrands(position.array()).stream()
                .filter(strand -> strand.holds(position.index()))
                .map(strand -> strand.nodeAt(position.index()))
                .findFirst();
        return new Difference(position, valueAt(theirs, position), valueAt(right, position), node);
    }

    private List<Strand> rightStrands(String array) {
        return Decoding.strandsOf(
                array::equals, found -> notation.decode(right, spec, Optional.of(matrix.bounds()), found));
    }

    /** Where our own choices prove nothing, the wrong entry is the one that breaks a rule or gives the first wrong cell. */
    private Optional<Difference> blame(ArraySet theirs, Decoding found, Relation decoded) {
        Optional<Position> blamed = Splice.between(theirs, right)
                .map(Splice::at)
                .or(() -> found.violation().map(Violation::position))
                .or(() -> firstWrongCell(decoded).flatMap(cell -> deepestEntryOver(cell, found.strands())));
        return blamed.map(position -> new Difference(
                position,
                valueAt(theirs, position),
                OptionalLong.empty(),
                found.strands().stream()
                        .filter(strand -> strand.array().equals(position.array()) && strand.holds(position.index()))
                        .map(strand -> strand.nodeAt(position.index()))
                        .findFirst()));
    }

    private Optional<Region> firstWrongCell(Relation decoded) {
        FirstPair first = new FirstPair(Axis.ROWS);
        matrix.forEachDifference(decoded, first::offer);
        return first.cell();
    }

    private Optional<Position> deepestEntryOver(Region cell, List<Strand> strands) {
        return strands.stream()
                .sorted(Comparator.comparingInt(Strand::level)
                        .reversed()
                        .thenComparing(strand -> notation.isBitmap(strand.array())))
                .flatMap(strand -> LongStream.range(strand.start(), strand.end())
                        .filter(index -> strand.nodeAt(index).region().contains(cell))
                        .mapToObj(index -> new Position(strand.array(), index)))
                .findFirst();
    }

    /** Of several ways to unpack words, the likeliest is the one that has most of the right bits in place. */
    private List<Dump.Unpacked> byAgreement(List<Dump.Unpacked> readings) {
        IdentityHashMap<Dump.Unpacked, Long> agreement = new IdentityHashMap<>();
        readings.forEach(reading -> agreement.put(
                reading,
                readings.size() == 1
                        ? 0
                        : right.names().stream()
                                .mapToLong(name -> reading.arrays()
                                        .get(name)
                                        .firstDifference(right.get(name))
                                        .orElse(right.get(name).length() + 1))
                                .sum()));
        return readings.stream()
                .sorted(Comparator.comparingLong(reading -> -agreement.getOrDefault(reading, 0L)))
                .toList();
    }

    private List<String> notes(Dump dump, Dump.Unpacked reading) {
        return Stream.concat(dump.notesAs(spec.type()).stream(), reading.note().stream())
                .toList();
    }

    private static OptionalLong valueAt(ArraySet arrays, Position position) {
        DumpedArray array = arrays.get(position.array());
        return position.index() < array.length() ? OptionalLong.of(array.get(position.index())) : OptionalLong.empty();
    }
}

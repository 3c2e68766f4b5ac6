package org.relscope.internal.structures.brwt.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Parts;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.wavelet.WaveletStructure;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.BandParts;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.levels.RowNames;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.relation.Region;

/** What the narrators of the BRWT's set operations share: the meaning of an operand's bit, and the result's bitmaps so far. */
final class JointBitmaps {
    private final Combiner.Task task;
    private final JointProbe probe;
    private final RowNames names;

    /** In stored order. */
    private final NavigableMap<NodeId, StringBuilder> written = new TreeMap<>(Comparator.comparingInt(NodeId::level)
            .thenComparingLong(half -> half.region().firstRow()));

    /** A column in a range of rows, which is a node of this level. */
    record Spot(int level, Rows rows, int column) {
        Region cells() {
            return new Region(rows.first(), rows.last(), column, column);
        }
    }

    JointBitmaps(Combiner.Task task, JointProbe probe) {
        this.task = task;
        this.probe = probe;
        names = tree(true).levels.names();
    }

    SetOperation operation() {
        return task.operation();
    }

    WaveletStructure tree(boolean ofA) {
        return (WaveletStructure) (ofA ? task.first() : task.second());
    }

    /** What the bit at a position of an operand's W speaks of. */
    Spot spotAt(boolean ofA, long position) {
        BandParts parts = new BandParts(tree(ofA).levels);
        Parts.Part part = parts.at(position);
        BandParts.Owner owner = parts.ownerOf(part.array().name()).orElseThrow();
        Band half = owner.node().child(owner.child());
        return new Spot(half.level(), half.rows(), tree(ofA).walk().columnOf(owner.node(), position - part.offset()));
    }

    /** Such as "Column 3 in rows A–D". */
    String subject(Spot spot) {
        return "Column " + names.numbering().of(spot.column()) + " in " + names.phrase(spot.rows());
    }

    String title(Spot spot) {
        return names.title(spot.rows());
    }

    long number(long position) {
        return names.numbering().of(position);
    }

    JointStep step(Pseudocode.Line line, Spot spot, String brief, String caption) {
        return new JointStep(line, new NodeId(spot.level(), spot.cells()), brief, caption);
    }

    /** Adds a bit to the result's bitmap for the spot's rows. */
    void append(Spot spot, boolean bit) {
        written.computeIfAbsent(spot.rows().id(spot.level(), 1), unwritten -> new StringBuilder())
                .append(bit ? '1' : '0');
    }

    /** The last bit of that bitmap. */
    Span lastOf(Spot spot) {
        return bit(written.headMap(spot.rows().id(spot.level(), 1), true).values().stream()
                        .mapToLong(StringBuilder::length)
                        .sum()
                - 1);
    }

    static Span bit(long position) {
        return new Span(JoinedLevels.NAME, position, 1);
    }

    /** Those of some pointers into an operand that have not run off its end. */
    List<Position> pointers(boolean ofA, LongStream positions) {
        return positions
                .filter(at -> at >= 0 && at < tree(ofA).levels.bits().length())
                .mapToObj(at -> bit(at).first())
                .toList();
    }

    void countRank() {
        probe.count(Cost.Unit.RANK);
    }

    void tell(Supplier<JointStep> step) {
        probe.step(step, this::arrays);
    }

    private List<StoredArray> arrays() {
        StringBuilder joined = new StringBuilder();
        List<Segment> segments = new ArrayList<>();
        written.forEach((half, bits) -> {
            segments.add(
                    new Segment(names.title(Rows.of(half.region())), half.level(), joined.length(), bits.length(), 1));
            joined.append(bits);
        });
        return List.of(StoredArray.ofBits(
                JoinedLevels.NAME, "so far", joined.length(), index -> joined.charAt((int) index) == '1', segments));
    }
}

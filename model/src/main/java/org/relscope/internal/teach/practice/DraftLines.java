package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DecodedSegment;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.teach.exercise.Blank;
import org.relscope.internal.teach.exercise.Tasks;
import org.relscope.relation.Relation;

/**
 * Works out which lines a student's arrays have so far, and how long each should be. It asks the layout debugger's
 * decoder, so the lines follow the student's own bits and give nothing of the key away.
 */
final class DraftLines {
    /** No line of a task is longer. */
    private static final int LONGEST = 256;

    private final Instance key;
    private final Notation notation;
    private final List<String> arrays;

    /** Tables that belong to no node, and so always have one length. */
    private final List<Line> fixed;

    DraftLines(Instance key) {
        this.key = key;
        notation = Dump.notationOf(key.spec().type());
        ArraySet right = ArraySet.of(key.structure().layout(), notation::has);
        arrays = List.copyOf(right.names());
        List<DecodedSegment> segments = decode(right).segments();
        fixed = Tasks.arraysOf(key).stream()
                .filter(blank ->
                        segments.stream().noneMatch(segment -> segment.array().equals(blank.array())))
                .map(Line::of)
                .toList();
    }

    /** The same values, in the lines that they now call for. */
    List<Line> measure(List<Line> typed) {
        List<Line> lines = new ArrayList<>();
        for (int level = 0; level <= key.structure().tree().height(); level++) {
            for (String array : arrays) {
                Line unknown = new Line(array, array, level, 1, notation.isBitmap(array), List.of(), 0, List.of());
                if (fixed.stream().noneMatch(unknown::isSameAs)) {
                    lines.add(measure(find(typed, unknown).orElse(unknown), lines));
                    lines.removeIf(line -> line.slots() == 0);
                }
            }
        }
        lines.sort(Comparator.comparing(line -> notation.optionalArrays().contains(line.array())));
        fixed.forEach(line -> lines.add(find(typed, line).orElse(line.with(List.of()))));
        return List.copyOf(lines);
    }

    /** The pairs that the lines stand for so far. */
    Relation pairsOf(List<Line> lines) {
        return decode(Line.join(lines, line -> fitted(line, lines))).relation();
    }

    private static Optional<Line> find(List<Line> lines, Line sought) {
        return lines.stream().filter(sought::isSameAs).findFirst();
    }

    /** A decoder reads no further than the lines above allow, so a line that is far too long shows its right length. */
    private Line measure(Line line, List<Line> above) {
        List<Line> all = Stream.concat(above.stream(), Stream.of(line)).toList();
        Optional<DecodedSegment> found = decode(
                        Line.join(all, each -> each.isSameAs(line) ? each.fitted(LONGEST) : fitted(each, all)))
                .segments()
                .stream()
                .filter(segment -> segment.array().equals(line.array()) && segment.level() == line.level())
                .findFirst();
        List<NodeId> nodes = found.stream()
                .flatMap(segment ->
                        LongStream.range(segment.start(), segment.end()).mapToObj(segment::nodeAt))
                .toList();
        return new Line(
                found.map(segment -> Blank.labelOf(line.array(), segment.title()))
                        .orElse(line.label()),
                line.array(),
                line.level(),
                found.map(DecodedSegment::unit).orElse(line.groupSize()),
                line.isBits(),
                line.values(),
                nodes.size(),
                nodes);
    }

    /** A level that is too short or too long must not shift the next level of its array. */
    private static List<Long> fitted(Line line, List<Line> all) {
        boolean isFollowed =
                all.stream().anyMatch(other -> other.array().equals(line.array()) && other.level() > line.level());
        return line.fitted(
                isFollowed
                        ? line.wanted()
                        : Math.min(line.wanted(), line.values().size()));
    }

    private Decoding decode(ArraySet theirs) {
        return Decoding.lenient(
                array -> true,
                found -> notation.decode(
                        theirs, key.spec(), Optional.of(key.relation().bounds()), found));
    }
}

package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.teach.exercise.Blank;

/**
 * A row of slots that a student fills: a level of an array, a row of a matrix, or the answer to one question.
 *
 * @param values may have {@link StoredArray#BLANK} among them, but not at the end
 * @param wanted how many entries it should have, by what has been entered above it
 * @param nodes what each wanted entry stands for; empty if the entries are no part of a tree
 */
public record Line(
        String label,
        String array,
        int level,
        int groupSize,
        boolean isBits,
        List<Long> values,
        int wanted,
        List<NodeId> nodes) {
    public Line {
        int end = values.size();
        while (end > 0 && values.get(end - 1) == StoredArray.BLANK) {
            end--;
        }
        values = List.copyOf(values.subList(0, end));
    }

    /** With the key in it. */
    public static Line of(Blank blank) {
        List<Long> key = blank.entries();
        return new Line(
                blank.label(),
                blank.array(),
                blank.level(),
                blank.groupSize(),
                blank.isBits(),
                key,
                key.size(),
                List.of());
    }

    public int slots() {
        return Math.max(wanted, values.size());
    }

    public long get(int index) {
        return index < values.size() ? values.get(index) : StoredArray.BLANK;
    }

    public boolean isFor(Blank blank) {
        return array.equals(blank.array()) && level == blank.level();
    }

    /** Where the line's first slot is in its array. */
    public int offsetIn(List<Line> lines) {
        return lines.stream()
                .filter(other -> other.array.equals(array) && other.level < level)
                .mapToInt(Line::slots)
                .sum();
    }

    boolean isSameAs(Line other) {
        return array.equals(other.array) && level == other.level;
    }

    Line with(List<Long> changed) {
        return new Line(label, array, level, groupSize, isBits, changed, wanted, nodes);
    }

    /** The values, cut or filled with blanks to a length. */
    List<Long> fitted(int length) {
        return IntStream.range(0, length).mapToObj(this::get).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The values before the first blank. */
    List<Long> entered() {
        return values.stream().takeWhile(value -> value != StoredArray.BLANK).toList();
    }

    String text() {
        return Blank.textOf(entered(), isBits);
    }

    Optional<NodeId> nodeAt(int index) {
        return index < nodes.size() ? Optional.of(nodes.get(index)) : Optional.empty();
    }

    /** The arrays that some lines make together. A blank reads as 0. */
    static ArraySet join(List<Line> lines, Function<Line, List<Long>> entries) {
        Map<String, List<Long>> joined = new LinkedHashMap<>();
        lines.forEach(line ->
                joined.computeIfAbsent(line.array, name -> new ArrayList<>()).addAll(entries.apply(line)));
        Map<String, DumpedArray> arrays = new LinkedHashMap<>();
        joined.forEach((name, all) ->
                arrays.put(name, DumpedArray.ofNumbers(all.size(), index -> Math.max(0, all.get((int) index)))));
        return new ArraySet(arrays);
    }
}

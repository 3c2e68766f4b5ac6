package org.relscope.internal.teach.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;

/** Cuts a structure's arrays into blanks, one for each level or node, and works out the usual slips in each. */
final class ArrayBlanks {
    /** With fewer, any wrong answer is likely to look like one slip or another. */
    private static final int FEWEST_TELLING_BITS = 4;

    private static final String BY_COLUMNS = "You went down the columns of a block. Its parts go row by row.";

    private final Instance instance;
    private final List<Part> parts;
    private final List<Part> transposed;
    private final List<Part> earlier;

    private record Part(StoredArray array, Segment segment) {
        boolean isBits() {
            return array.kind() == StoredArray.Kind.BITS;
        }

        String text() {
            return LongStream.range(segment.start(), segment.end())
                    .mapToObj(array::text)
                    .collect(Collectors.joining(isBits() ? "" : " "));
        }

        /** What the same array has on a level, among some parts. */
        Optional<String> textIn(List<Part> others, int level) {
            return others.stream()
                    .filter(other -> other.array.name().equals(array.name()) && other.segment.level() == level)
                    .findFirst()
                    .map(Part::text);
        }
    }

    /** {@code before} is what an update started from. */
    ArrayBlanks(Instance instance, Optional<Instance> before) {
        this.instance = instance;
        parts = partsOf(instance);
        earlier = before.map(ArrayBlanks::partsOf).orElse(List.of());
        transposed = partsOf(Instance.build(Reordering.TRANSPOSED.apply(instance.relation(), 0), instance.spec()));
    }

    List<Blank> all() {
        return parts.stream().map(this::blankOf).toList();
    }

    /** In the order in which they are worked out: from the top, and at the end what only sums the rest up. */
    private static List<Part> partsOf(Instance instance) {
        Optional<Notation> notation = instance.spec().type().notation();
        List<Part> parts = new ArrayList<>();
        instance.structure()
                .layout()
                .forEachNamedArray(array -> array.segments().stream()
                        .filter(segment -> segment.length() > 0
                                && notation.map(known -> known.has(array.name()))
                                        .orElse(true))
                        .forEach(segment -> parts.add(new Part(array, segment))));
        parts.sort(Comparator.comparingInt(part -> part.segment().level() == 0
                        && (!part.isBits()
                                || notation.filter(known -> known.optionalArrays()
                                                .contains(part.array().name()))
                                        .isPresent())
                ? Integer.MAX_VALUE
                : part.segment().level()));
        return parts;
    }

    private Blank blankOf(Part part) {
        Segment segment = part.segment();
        String key = part.text();
        Slips slips = new Slips(Numbering.FROM_ZERO);
        part.textIn(earlier, segment.level()).ifPresent(before -> addUpdateSlips(slips, part, before));
        if (part.isBits()) {
            addBitSlips(slips, part);
        }
        String name = part.array().name();
        return new Blank(
                slips.ask(
                        Blank.labelOf(name, segment.title()),
                        part.isBits() ? Question.Form.BITS : Question.Form.TEXT,
                        key),
                name,
                segment.level(),
                segment.groupSize(),
                "It has " + Words.count(segment.length(), part.isBits() ? "bit" : "number")
                        + ". For each, look at the part of the matrix that it stands for.");
    }

    private void addBitSlips(Slips slips, Part part) {
        String key = part.text();
        int group = part.segment().groupSize();
        boolean isTelling = key.length() >= FEWEST_TELLING_BITS;
        part.textIn(transposed, part.segment().level())
                .ifPresent(text -> slips.addIf(
                        isTelling,
                        text,
                        "That is right for the transposed matrix: rows and columns are swapped"
                                + (group > 1 ? ", or you went down the columns of each block." : ".")));
        if (group > 1) {
            slips.add(byColumns(key, group), BY_COLUMNS)
                    .addIf(part.segment().level() == 1, "1" + key, "The root has no bit of its own.");
            parentsOf(part)
                    .ifPresent(parents -> slips.add(
                            spread(key, group, parents),
                            "Only ones have children: a 0 on the level above gets no group."));
            slips.add(
                    Tasks.bits(key.length(), at -> key.charAt(at / group * group + group - 1 - at % group) == '1'),
                    "Each group is backwards: its first bit is for the top left part.");
        } else {
            columnsOf(part)
                    .ifPresent(columns -> slips.add(
                            spread(key, 1, columns),
                            "A node has entries only for the columns that reach it, and not for every column."));
        }
        addSlipsOfAnyBits(slips, key);
    }

    static void addSlipsOfAnyBits(Slips slips, String key) {
        boolean isTelling = key.length() >= FEWEST_TELLING_BITS;
        slips.add(key.replaceFirst("^0+", ""), "Leading zeros count: bits are not a number.")
                .add(key.replaceFirst("0+$", ""), "Zeros at the end count too.")
                .addIf(
                        isTelling,
                        Tasks.bits(key.length(), at -> key.charAt(at) == '0'),
                        "The ones and the zeros are swapped.")
                .addIf(
                        isTelling,
                        new StringBuilder(key).reverse(),
                        "That is backwards: the first entry is written first.");
    }

    private static void addUpdateSlips(Slips slips, Part part, String before) {
        slips.add(before, "That is as it was before the update, which changes it.");
        String key = part.text();
        int change = key.length() - before.length();
        if (!part.isBits() || Math.abs(change) != part.segment().groupSize()) {
            return;
        }
        int size = Math.abs(change);
        int at = Arrays.mismatch(key.toCharArray(), before.toCharArray()) / size * size;
        if (change > 0) {
            slips.add(
                    key.substring(0, at) + byColumns(key.substring(at, at + size), size) + key.substring(at + size),
                    BY_COLUMNS);
            slips.add(
                    before + key.substring(at, at + size),
                    "What is new does not go at the end. Its place is given by the rank of its 1 on the level above.");
        } else {
            slips.addIf(
                    size > 1,
                    key.substring(0, at) + "0".repeat(size) + key.substring(at),
                    "A group that has become all zeros is removed, and its parent becomes 0.");
        }
    }

    private static String byColumns(String bits, int group) {
        return Tasks.bits(
                bits.length(), at -> bits.charAt(at / group * group + Questions.transposed(at % group, group)) == '1');
    }

    /** The bits of the level above, if each of their ones has a group here. */
    private Optional<String> parentsOf(Part part) {
        return parts.stream()
                .filter(above -> above.isBits()
                        && above.segment().level() == part.segment().level() - 1)
                .map(Part::text)
                .filter(bits ->
                        (long) bits.replace("0", "").length() * part.segment().groupSize()
                                == part.segment().length())
                .findFirst();
    }

    /** A 1 for each column that has an entry, if the entries stand for columns and no two for the same. */
    private Optional<String> columnsOf(Part part) {
        TreeShape tree = instance.structure().tree();
        Set<Long> columns = LongStream.range(
                        part.segment().start(), part.segment().end())
                .mapToObj(index -> tree.cellsOf(new Position(part.array().name(), index)))
                .flatMap(Optional::stream)
                .filter(cells -> cells.width() == 1)
                .map(Region::firstColumn)
                .collect(Collectors.toSet());
        return Optional.of(Tasks.bits(instance.relation().columns(), column -> columns.contains((long) column)))
                .filter(bits -> part.segment().level() > 0
                        && columns.size() == part.segment().length());
    }

    /** The groups of the key under the ones of a mask, and groups of zeros under its zeros. */
    private static String spread(String key, int group, String mask) {
        StringBuilder bits = new StringBuilder();
        int next = 0;
        for (int at = 0; at < mask.length(); at++) {
            boolean isKept = mask.charAt(at) == '1';
            bits.append(isKept ? key.substring(next, next + group) : "0".repeat(group));
            next += isKept ? group : 0;
        }
        return bits.toString();
    }
}

package org.relscope.internal.debug.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.BitDistance;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.dump.StreamMap;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Arity;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The right arrays of one matrix in one structure: what to look for in another program's output. */
public final class ExpectedArrays {
    private final Instance instance;
    private final Notation notation;
    private final ArraySet right;
    private final List<Joining> joinings;
    private final Map<Joining, StreamMap> streamMaps = new HashMap<>();
    private final List<Joining> otherJoinings = new ArrayList<>();
    private final Map<Cause, Optional<ArraySet>> outcomes = new HashMap<>();
    private final long bits;

    /** The rarer of the ones and the zeros: in a sparse tree, most zeros agree by chance. */
    private final long tellingBits;

    public ExpectedArrays(Instance instance) {
        this.instance = instance;
        notation = Dump.notationOf(instance.spec());
        right = ArraySet.of(instance.structure().layout(), notation::has);
        joinings = notation instanceof SequenceNotation
                ? inOrderAndByName()
                : notation.joinings(spec(), matrix().bounds(), matrix().pairs());
        List<DumpedArray> bitmaps = right.names().stream()
                .filter(notation::isBitmap)
                .map(right::get)
                .toList();
        bits = bitmaps.stream().mapToLong(DumpedArray::length).sum();
        long ones = bitmaps.stream()
                .mapToLong(array -> array.ones(0, array.length()))
                .sum();
        tellingBits = Math.min(ones, bits - ones);
    }

    /** A wavelet tree's nodes are named by their paths, so the order of the names is preorder. */
    private List<Joining> inOrderAndByName() {
        List<String> inOrder = needed().stream().filter(notation::isBitmap).toList();
        return Stream.of(inOrder, inOrder.stream().sorted().toList())
                .distinct()
                .map(names -> new Joining(
                        names.isEmpty()
                                ? "no array"
                                : names.size() <= 4
                                        ? Words.listed(names)
                                        : String.join(", ", names.subList(0, 4)) + " and so on",
                        false,
                        tape -> names.forEach(
                                name -> tape.take(name, 0, right.get(name).length()))))
                .toList();
    }

    /** Empty if the arrays cannot be built. Many readings of one dump ask for the same ones. */
    Optional<ArraySet> outcomeOf(Slip slip) {
        return outcomes.computeIfAbsent(slip.cause(), unseen -> {
            try {
                return Optional.of(slip.arrays().get());
            } catch (InputException unfit) {
                return Optional.empty();
            }
        });
    }

    public Instance instance() {
        return instance;
    }

    public Relation matrix() {
        return instance.relation();
    }

    public StructureSpec spec() {
        return instance.spec();
    }

    public Notation notation() {
        return notation;
    }

    public ArraySet right() {
        return right;
    }

    /** Without the optional arrays that the dump leaves out. */
    public ArraySet rightFor(ArraySet theirs) {
        return notation.withoutOptionalBeyond(right, theirs);
    }

    /** The arrays that no right dump can do without. */
    public List<String> needed() {
        return right.names().stream()
                .filter(name -> right.get(name).length() > 0
                        && !notation.optionalArrays().contains(name)
                        && (notation.isBitmap(name) || right.get(name).significantLength() > 0))
                .toList();
    }

    /** The length of all bitmaps together. */
    public long bits() {
        return bits;
    }

    /** The length of all arrays together, tables of numbers included. */
    public long entries() {
        return right.byName().values().stream().mapToLong(DumpedArray::length).sum();
    }

    public List<Joining> joinings() {
        return joinings;
    }

    /** The joinings of a tree of another size or arity, which a wrong dump may follow. */
    public List<Joining> otherJoinings() {
        if (otherJoinings.isEmpty()) {
            otherJoinings.addAll(ofOtherTrees());
        }
        return otherJoinings;
    }

    private List<Joining> ofOtherTrees() {
        Relation matrix = matrix();
        long rows = matrix.rows();
        long columns = matrix.columns();
        Stream<Joining> resized = Stream.of(
                        new long[] {columns, rows},
                        new long[] {rows + 1, columns + 1},
                        new long[] {Math.max(rows, columns), Math.max(rows, columns)},
                        new long[] {2 * rows, 2 * columns},
                        new long[] {4 * rows, 4 * columns},
                        new long[] {16 * rows, 16 * columns},
                        new long[] {(rows + 1) / 2, (columns + 1) / 2},
                        new long[] {(rows + 3) / 4, (columns + 3) / 4})
                .filter(size -> Math.max(size[0], size[1]) <= Integer.MAX_VALUE)
                .map(size -> new Region(0, size[0] - 1, 0, size[1] - 1))
                .distinct()
                .flatMap(size -> notation.joinings(spec(), size, matrix.pairs()).stream());
        return Stream.concat(
                        resized,
                        notation.arity().stream()
                                .flatMap(arity -> arity.alternativesTo(spec()))
                                .flatMap(other -> notation.joinings(other, matrix.bounds(), matrix.pairs()).stream()))
                .filter(joining -> !joining.isDepthFirst())
                .toList();
    }

    /** Where a joining puts the entries of the right arrays. */
    public StreamMap streamMap(Joining joining) {
        return streamMaps.computeIfAbsent(joining, unseen -> StreamMap.walked(joining, tape(joining), true));
    }

    private Joining.Tape tape(Joining joining) {
        Map<String, long[]> cursors = new HashMap<>();
        return (array, level, count) -> {
            long[] next =
                    cursors.computeIfAbsent(array, unseen -> joining.isDepthFirst() ? levelStarts(array) : new long[1]);
            int slot = Math.min(level, next.length - 1);
            next[slot] += count;
            return right.get(array).ones(next[slot] - count, count);
        };
    }

    private long[] levelStarts(String array) {
        long[] starts = new long[Long.SIZE];
        instance.structure().layout().array(array).stream()
                .flatMap(stored -> stored.segments().stream())
                .sorted(Comparator.comparingLong(Segment::start).reversed())
                .forEach(segment -> starts[segment.level()] = segment.start());
        return starts;
    }

    /** About how many entries must change to make the arrays right. */
    public long distance(ArraySet theirs) {
        ArraySet wanted = rightFor(theirs);
        return Stream.concat(wanted.names().stream(), theirs.names().stream())
                .distinct()
                .mapToLong(name -> notation.isBitmap(name)
                        ? BitDistance.distance(theirs.get(name), wanted.get(name))
                        : theirs.get(name).firstDifference(wanted.get(name)).stream()
                                .count())
                .sum();
    }

    /** Whether arrays at this distance are much nearer than unrelated bits would be. */
    public boolean isNear(long distance) {
        return distance <= Math.max(1, tellingBits / 3);
    }

    /** The numbers that a program may write beside its arrays, each with what it may mean, the likeliest first. */
    public Map<Long, List<String>> knownNumbers(ArraySet theirs) {
        Map<Long, List<String>> known = new LinkedHashMap<>();
        BiConsumer<Long, String> add = (number, meaning) ->
                known.computeIfAbsent(number, unseen -> new ArrayList<>()).add(meaning);
        TreeShape tree = instance.structure().tree();
        Relation matrix = matrix();
        add.accept((long) matrix.rows(), matrix.rows() == matrix.columns() ? "side" : "rows");
        if (matrix.rows() != matrix.columns()) {
            add.accept((long) matrix.columns(), "columns");
        }
        add.accept(matrix.pairs(), "pairs");
        notation.arity()
                .map(Arity::parameter)
                .ifPresent(parameter -> spec().numbers(parameter).stream()
                        .distinct()
                        .forEach(value -> add.accept((long) value, parameter.name())));
        List<String> names = theirs.names().stream().limit(4).toList();
        Map<String, Long> lengths = new LinkedHashMap<>();
        names.forEach(name -> lengths.put("|" + name + "|", theirs.get(name).length()));
        if (theirs.names().size() > 1) {
            lengths.put(
                    names.size() == theirs.names().size() ? String.join(" + ", lengths.keySet()) : "all bits",
                    theirs.names().stream()
                            .mapToLong(name -> theirs.get(name).length())
                            .sum());
        }
        lengths.forEach((meaning, length) -> add.accept(length, meaning));
        add.accept((long) tree.height(), "levels");
        if (!tree.root().region().equals(matrix.bounds())) {
            add.accept(tree.root().region().height(), "padded side");
        }
        add.accept(tree.height() - 1L, "levels − 1");
        for (String name : names) {
            long ones = theirs.get(name).ones(0, theirs.get(name).length());
            if (ones != matrix.pairs()) {
                add.accept(ones, "ones of " + name);
            }
        }
        for (int width : new int[] {Byte.SIZE, Integer.SIZE, Long.SIZE, 4, Short.SIZE}) {
            String unit = width == Byte.SIZE ? "bytes" : width == 4 ? "nibbles" : width + "-bit words";
            lengths.forEach((meaning, length) ->
                    known.putIfAbsent((length + width - 1) / width, List.of(meaning + " in " + unit)));
        }
        return known;
    }
}

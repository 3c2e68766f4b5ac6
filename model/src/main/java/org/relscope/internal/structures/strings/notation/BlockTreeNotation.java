package org.relscope.internal.structures.strings.notation;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;

/** Dumps of a block tree: D, P and O for each level, L and, if the program prints them, the counters C and G. */
public record BlockTreeNotation() implements SequenceNotation {
    private static final String LEAVES = "L";
    private static final int MOST_LEVELS = 31;
    private static final Pattern NAME = Pattern.compile("[DPOCG]_?[1-9][0-9]?|L");
    private static final Set<String> COUNTERS = IntStream.rangeClosed(1, MOST_LEVELS)
            .boxed()
            .flatMap(level -> Stream.of("C" + level, "G" + level))
            .collect(Collectors.toUnmodifiableSet());

    @Override
    public Optional<String> arrayNamed(String word) {
        return Optional.of(word.equalsIgnoreCase("leaves") ? LEAVES : word)
                .filter(NAME.asMatchPredicate())
                .map(name -> name.replace("_", ""));
    }

    @Override
    public boolean isBitmap(String array) {
        return array.startsWith("D");
    }

    @Override
    public boolean holdsSymbols(String array) {
        return array.equals(LEAVES);
    }

    @Override
    public Set<String> optionalArrays() {
        return COUNTERS;
    }

    @Override
    public String convention() {
        return "For each level, D has a 1 for each marked block and a 0 for each copy. For each copy, P has the number in its level of the block in which its leftmost occurrence starts,"
                + " and O the offset there. L has the symbols of the last level's marked blocks.";
    }

    private static int arityOf(StructureSpec spec) {
        return spec.number(spec.type().parameter("arity").orElseThrow()).orElseThrow();
    }

    /** An automatic leaf is the power of two that gives as many levels, and as many blocks in the first, as the dump has. */
    private static Optional<Long> firstBlockSize(ArraySet arrays, StructureSpec spec, int length) {
        long levels =
                arrays.names().stream().filter(name -> name.startsWith("D")).count();
        double scale = Math.pow(arityOf(spec), (double) levels - 1);
        return spec.number(spec.type().parameter("leaf").orElseThrow()).stream()
                .boxed()
                .findFirst()
                .map(IntStream::of)
                .orElseGet(() -> IntStream.range(1, MOST_LEVELS).map(power -> 1 << power))
                .mapToObj(leaf -> (long) Math.min(Integer.MAX_VALUE, leaf * scale))
                .filter(size -> levels > 0
                        && (length + size - 1) / size == arrays.get("D1").length())
                .findFirst();
    }

    @Override
    public Optional<Sequence> sequenceIn(ArraySet arrays, StructureSpec spec, int length, Alphabet alphabet) {
        return firstBlockSize(arrays, spec, length)
                .map(size -> symbolsIn(arrays, arityOf(spec), size, length))
                .filter(symbols -> Arrays.stream(symbols).allMatch(symbol -> symbol >= 0 && symbol < alphabet.size()))
                .map(symbols -> Sequence.of(alphabet, length, position -> symbols[position]));
    }

    /** A position that nothing leads to gets −1. */
    private static int[] symbolsIn(ArraySet arrays, int arity, long firstSize, int length) {
        int[] symbols = new int[length];
        int[] sources = new int[length];
        Arrays.fill(sources, -1);
        long[] marked = {0};
        long size = firstSize * arity;
        for (int level = 1; arrays.names().contains("D" + level); level++) {
            long parent = size;
            long child = Math.max(1, size / arity);
            long[] blocks = Arrays.stream(marked)
                    .flatMap(start ->
                            LongStream.iterate(start, at -> at < Math.min(length, start + parent), at -> at + child))
                    .toArray();
            DumpedArray marks = arrays.get("D" + level);
            for (int block = 0, copy = 0; block < blocks.length; block++) {
                if (!marks.isSet(block)) {
                    long pointer = arrays.get("P" + level).get(copy);
                    long offset = arrays.get("O" + level).get(copy++);
                    boolean isSound = pointer >= 0 && pointer < block && offset >= 0 && offset < child;
                    for (long at = blocks[block]; at < Math.min(length, blocks[block] + child); at++) {
                        sources[(int) at] = isSound ? (int) (blocks[(int) pointer] + offset + at - blocks[block]) : -1;
                        symbols[(int) at] = -1;
                    }
                }
            }
            marked = IntStream.range(0, blocks.length)
                    .filter(marks::isSet)
                    .mapToLong(block -> blocks[block])
                    .toArray();
            size = child;
        }
        long next = 0;
        for (long start : marked) {
            for (long at = start; at < Math.min(length, start + size); at++) {
                symbols[(int) at] = (int) Math.max(
                        -1, Math.min(Integer.MAX_VALUE, arrays.get(LEAVES).get(next++)));
            }
        }
        for (int at = 0; at < length; at++) {
            symbols[at] = sources[at] < 0 ? symbols[at] : symbols[sources[at]];
        }
        return symbols;
    }

    @Override
    public String placeOf(Position position, Instance right) {
        String level = "level " + position.array().substring(1) + ", ";
        long index = position.index();
        char kind = position.array().charAt(0);
        if (kind == 'C' || kind == 'G') {
            Sequence string = Sequences.in(right.relation()).orElseThrow();
            int[] occurring =
                    Arrays.stream(string.toArray()).distinct().sorted().toArray();
            return level + "the count of the symbol "
                    + string.alphabet().label(occurring[(int) (index % occurring.length)])
                    + (kind == 'C' ? " in block " : " before the offset of copy ") + index / occurring.length;
        }
        String positions = right.structure()
                .tree()
                .cellsOf(position)
                .map(cells -> ", for " + Words.range("position", cells.firstColumn(), cells.lastColumn()))
                .orElse("");
        return switch (kind) {
                    case 'D' -> level + "the mark of block " + index;
                    case 'P' -> level + "the pointer of copy " + index;
                    case 'O' -> level + "the offset of copy " + index;
                    default -> "a symbol of a leaf";
                }
                + positions;
    }

    @Override
    public Stream<Slip> slips(Instance instance, ArraySet right, ArraySet theirs) {
        Slip fromOne =
                new Slip("pointers-from-one", "P counts the blocks of a level from 1, but the first is 0.", () -> {
                    ArraySet arrays = right;
                    for (String name : right.names()) {
                        DumpedArray pointers = right.get(name);
                        arrays = name.startsWith("P")
                                ? arrays.with(
                                        name, DumpedArray.ofNumbers(pointers.length(), copy -> pointers.get(copy) + 1))
                                : arrays;
                    }
                    return arrays;
                });
        return Stream.of(
                        Stream.of(fromOne),
                        Stream.of(1, 2, 3, 4, 8, 16, 32, 64).map(leaf -> builtWith(instance, "leaf", "" + leaf)),
                        Stream.of(2, 3, 4, 8).map(arity -> builtWith(instance, "arity", "" + arity)))
                .flatMap(slips -> slips);
    }
}

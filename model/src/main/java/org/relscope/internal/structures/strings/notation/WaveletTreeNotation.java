package org.relscope.internal.structures.strings.notation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.strings.stored.Branching;

/** Dumps of a wavelet tree: an array for each node that a position reaches, called B and then the path to it. */
public record WaveletTreeNotation(int fanout, boolean isHuffman, boolean largerFirst) implements SequenceNotation {
    private static final String ROOT = "B";
    private static final Pattern NAME = Pattern.compile("B_?([0-9a-f]*)|(?i:root)");

    @Override
    public Notation under(StructureSpec spec) {
        return new WaveletTreeNotation(
                spec.number(spec.type().parameter("arity").orElseThrow()).orElseThrow(),
                spec.settings().containsKey("shape"),
                spec.settings().containsKey("split"));
    }

    @Override
    public Optional<String> arrayNamed(String word) {
        return Optional.of(NAME.matcher(word))
                .filter(Matcher::matches)
                .map(name -> ROOT + (name.group(1) == null ? "" : name.group(1)));
    }

    @Override
    public boolean isBitmap(String array) {
        return fanout == 2;
    }

    @Override
    public String convention() {
        return "The root's array is B, and a child's has the child's number added, as in B0 and B1."
                + " An array has an entry for each of the node's symbols, in order, with the number of the child that the symbol goes to.";
    }

    /** A Huffman tree's arrays do not say which symbol each leaf stands for. */
    @Override
    public Optional<Sequence> sequenceIn(ArraySet arrays, StructureSpec spec, int length, Alphabet alphabet) {
        if (isHuffman) {
            return Optional.empty();
        }
        int[] symbols = new int[length];
        descend(arrays, ROOT, 0, alphabet.size() - 1, IntStream.range(0, length).toArray(), symbols);
        return Optional.of(Sequence.of(alphabet, length, position -> symbols[position]));
    }

    private void descend(ArraySet arrays, String node, int first, int last, int[] positions, int[] symbols) {
        if (first == last || positions.length == 0) {
            Arrays.stream(positions).forEach(position -> symbols[position] = first);
            return;
        }
        Branching shape = new Branching.Balanced(fanout, last + 1, largerFirst);
        for (int child = 0; child < Math.min(fanout, last - first + 1); child++) {
            descend(
                    arrays,
                    node + Integer.toHexString(child),
                    shape.cut(0, first, last, child),
                    shape.cut(0, first, last, child + 1) - 1,
                    goingTo(child, arrays.get(node), positions),
                    symbols);
        }
    }

    private static int[] goingTo(int child, DumpedArray node, int[] values) {
        return IntStream.range(0, values.length)
                .filter(entry -> node.get(entry) == child)
                .map(entry -> values[entry])
                .toArray();
    }

    /** Ties can be broken in many ways, so any tree of the string is right if its arrays are as short as ours. */
    @Override
    public boolean isAnotherRightOne(ArraySet theirs, Instance right) {
        Map<String, Integer> lengths = new HashMap<>();
        return isHuffman
                && isTreeOf(Sequences.in(right.relation()).orElseThrow().toArray(), ROOT, theirs, lengths)
                && theirs.names().stream().allMatch(node -> theirs.get(node).canEndAt(lengths.getOrDefault(node, 0)))
                && lengths.values().stream().mapToLong(length -> length).sum()
                        == right.structure().layout().arrays().get(0).length();
    }

    /** Notes the length that each node's array must have. */
    private boolean isTreeOf(int[] symbols, String node, ArraySet arrays, Map<String, Integer> lengths) {
        if (Arrays.stream(symbols).allMatch(symbol -> symbol == symbols[0])) {
            return true;
        }
        DumpedArray array = arrays.get(node);
        lengths.put(node, symbols.length);
        Map<Integer, Long> childOf = new HashMap<>();
        return array.canEndAt(symbols.length)
                && IntStream.range(0, symbols.length)
                        .allMatch(entry -> array.get(entry) >= 0
                                && array.get(entry) < fanout
                                && childOf.computeIfAbsent(symbols[entry], unseen -> array.get(entry))
                                        == array.get(entry))
                && IntStream.range(0, fanout)
                        .allMatch(child -> isTreeOf(
                                goingTo(child, array, symbols), node + Integer.toHexString(child), arrays, lengths));
    }

    @Override
    public Optional<String> caveat() {
        return Optional.of(
                        "the dump is no Huffman tree of the string, however ties are broken; its first difference is from Relscope's own")
                .filter(note -> isHuffman);
    }

    @Override
    public String placeOf(Position position, Instance right) {
        String node = position.array();
        return (node.equals(ROOT) ? "the root" : "level " + (node.length() - 1) + ", node " + node.substring(1))
                + Places.ofSymbol(position, right);
    }

    /** The digits of a node, run together. */
    @Override
    public Optional<DumpedArray> inOtherForm(String array, List<String> tokens, Instance right) {
        String digits = String.join("", tokens);
        return fanout > 2 && tokens.size() == 1 && digits.matches("[0-9a-f]+")
                ? Optional.of(DumpedArray.ofNumbers(
                        digits.length(), entry -> Character.digit(digits.charAt((int) entry), 16)))
                : Optional.empty();
    }

    @Override
    public Stream<Slip> slips(Instance instance, ArraySet right, ArraySet theirs) {
        Sequence string = Sequences.in(instance.relation()).orElseThrow();
        int padded = 1 << Math.min(Integer.SIZE - 2, string.alphabet().bitsPerSymbol());
        return Stream.of(
                builtWith(instance, "split", largerFirst ? "smaller" : "larger"),
                new Slip(
                        "padded-alphabet",
                        "The dump is right for an alphabet of " + Words.number(padded)
                                + ": it splits by the bits of each symbol's number. Each node should halve its own symbols.",
                        () -> arraysOf(
                                Sequences.relationOf(Sequence.of(
                                        Alphabet.ofNumbers(Math.max(
                                                padded, string.alphabet().size())),
                                        string.length(),
                                        string::get)),
                                instance.spec())),
                new Slip(
                        "compacted-alphabet",
                        "The dump splits only the symbols that occur, but those that do not belong to the alphabet too.",
                        () -> {
                            int[] occurring = Arrays.stream(string.toArray())
                                    .distinct()
                                    .sorted()
                                    .toArray();
                            return arraysOf(
                                    Sequences.relationOf(Sequence.of(
                                            Alphabet.ofNumbers(occurring.length),
                                            string.length(),
                                            position -> Arrays.binarySearch(occurring, string.get(position)))),
                                    instance.spec());
                        }),
                builtWith(instance, "shape", isHuffman ? "balanced" : "huffman"),
                builtWith(instance, "arity", "2"));
    }
}

package org.relscope.internal.teach.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;

/** A student who knows only the sequence and the words of a task, and works out its arrays without any structure. */
final class ByTheRules {
    private final List<Integer> symbols;
    private final int alphabet;
    private final String words;
    private final Map<String, String> arrays = new HashMap<>();

    private ByTheRules(Sequence sequence, Task task) {
        symbols = Arrays.stream(sequence.toArray()).boxed().toList();
        alphabet = sequence.alphabet().size();
        words = task.text() + " " + task.rules();
    }

    static Map<String, String> arraysOf(Sequence sequence, Task task, String structure) {
        ByTheRules student = new ByTheRules(sequence, task);
        switch (structure) {
            case "bitmap" -> student.directory();
            case "rrr" -> student.rrr();
            case "elias-fano" -> student.eliasFano();
            case "dynamic-bitmap" -> student.counters();
            case "wt" -> student.waveletTree(sequence.alphabet());
            case "wm" -> student.waveletMatrix();
            case "gmr" -> student.gmr();
            case "bt1d" -> student.blockTree();
            default -> throw new AssertionError(structure);
        }
        return student.arrays;
    }

    private void directory() {
        int superblock = number("superblock covers");
        starts(superblock).forEach(start -> add("superblocks", ones(0, start)));
        starts(number("A block covers")).forEach(start -> add("blocks", ones(start - start % superblock, start)));
    }

    private void rrr() {
        int block = number("blocks of");
        int pointer = 0;
        for (int start : starts(block).toArray()) {
            int word = IntStream.range(start, start + block).reduce(0, (bits, at) -> 2 * bits + ones(at, at + 1));
            List<Integer> ofClass = IntStream.range(0, 1 << block)
                    .filter(other -> Integer.bitCount(other) == Integer.bitCount(word))
                    .boxed()
                    .toList();
            add("classes", Integer.bitCount(word));
            add("offsets", ofClass.indexOf(word));
            if (start / block % number("For every") == 0) {
                add("counts", ones(0, start));
                add("pointers", pointer);
            }
            pointer += Integer.SIZE - Integer.numberOfLeadingZeros(ofClass.size() - 1);
        }
    }

    private void eliasFano() {
        int bucket = number("a bucket has");
        starts(bucket).forEach(start -> addBits("high", "1".repeat(ones(start, start + bucket)) + "0"));
        starts(1).filter(at -> bucket > 1 && symbols.get(at) == 1).forEach(at -> add("low", at % bucket));
    }

    private void counters() {
        int height = words.split("The entries of level", -1).length;
        List<Integer> lengths = numbers("The blocks have");
        for (int level = height; level >= 1; level--) {
            int start = 0;
            for (int length : lengths) {
                add("b, level " + level, length);
                add("o, level " + level, ones(start, start + length));
                start += length;
            }
            Iterator<Integer> below = lengths.iterator();
            lengths = new ArrayList<>();
            for (int children : level == 1 ? List.<Integer>of() : numbers("level " + (level - 1) + " have")) {
                lengths.add(
                        IntStream.range(0, children).map(child -> below.next()).sum());
            }
        }
    }

    private void waveletTree(Alphabet names) {
        for (int symbol : symbols) {
            Matcher given = Pattern.compile("(\\w+) for " + Pattern.quote(names.label(symbol)) + "[,. ]")
                    .matcher(words);
            String code =
                    words.contains("The codes are") && given.find() ? given.group(1) : balancedCode(symbol, alphabet);
            for (int depth = 0; depth < code.length(); depth++) {
                if (words.contains("parts, or")) {
                    add("B" + code.substring(0, depth), code.charAt(depth) - '0');
                } else {
                    addBits("B" + code.substring(0, depth), "" + code.charAt(depth));
                }
            }
        }
    }

    private String balancedCode(int symbol, int size) {
        int parts = Math.min(size, words.contains("parts, or") ? number("alphabet into") : 2);
        int first = 0;
        for (int child = 0; size > 1 && child < parts; child++) {
            int part = (size + (words.contains("the larger") ? parts - 1 - child : child)) / parts;
            if (symbol < first + part) {
                return child + balancedCode(symbol - first, part);
            }
            first += part;
        }
        return "";
    }

    private void waveletMatrix() {
        List<Integer> order = new ArrayList<>(symbols);
        int height = number("Each number has");
        for (int level = 0; level < height; level++) {
            int shift = height - 1 - level;
            String bits =
                    order.stream().map(symbol -> "" + (symbol >> shift & 1)).collect(Collectors.joining());
            addBits("B" + level, bits);
            add("Z", bits.replace("1", "").length());
            order.sort(Comparator.comparingInt(symbol -> symbol >> shift & 1));
        }
    }

    private void gmr() {
        int chunk = number("A chunk has");
        for (int start : starts(chunk).toArray()) {
            List<Integer> part = piece(start, chunk);
            for (int at = 0; at < part.size(); at++) {
                int symbol = part.get(at);
                add(
                        "π",
                        (int) part.stream().filter(other -> other < symbol).count()
                                + Collections.frequency(part.subList(0, at), symbol));
            }
            IntStream.range(0, alphabet).forEach(symbol -> addBits("X", unary(part, symbol)));
        }
        IntStream.range(0, symbols.size() > chunk ? alphabet : 0)
                .forEach(symbol -> starts(chunk).forEach(start -> addBits("A", unary(piece(start, chunk), symbol))));
    }

    private void blockTree() {
        List<Integer> sizes = numbers("have the length");
        List<Integer> blocks = starts(sizes.get(0)).boxed().toList();
        for (int level = 1; level <= sizes.size(); level++) {
            int size = sizes.get(level - 1);
            List<Integer> children = new ArrayList<>();
            for (int start : blocks) {
                boolean isMarked = blocks.size() == 1
                        || start + size > symbols.size()
                        || (blocks.contains(start + size) && isNew(start, 2 * size))
                        || (blocks.contains(start - size) && isNew(start - size, 2 * size));
                addBits("D" + level, isMarked ? "1" : "0");
                int source = Collections.indexOfSubList(symbols, piece(start, size));
                if (!isMarked) {
                    add("P" + level, blocks.indexOf(source - source % size));
                    add("O" + level, source % size);
                } else if (level == sizes.size()) {
                    piece(start, size).forEach(symbol -> add("L", symbol));
                } else {
                    starts(sizes.get(level))
                            .filter(at -> at / size == start / size)
                            .forEach(children::add);
                }
            }
            blocks = children;
        }
    }

    private boolean isNew(int start, int length) {
        return start + length > symbols.size() || Collections.indexOfSubList(symbols, piece(start, length)) == start;
    }

    private static String unary(List<Integer> part, int symbol) {
        return "1".repeat(Collections.frequency(part, symbol)) + "0";
    }

    private List<Integer> piece(int start, int length) {
        return symbols.subList(Math.min(symbols.size(), start), Math.min(symbols.size(), start + length));
    }

    private int ones(int from, int end) {
        return Collections.frequency(piece(from, end - from), 1);
    }

    private IntStream starts(int step) {
        return IntStream.iterate(0, start -> start < symbols.size(), start -> start + step);
    }

    private int number(String before) {
        return numbers(before).get(0);
    }

    /** The list that follows some words of the task. */
    private List<Integer> numbers(String before) {
        String list = Pattern.compile(before + " (\\d+((, | and )\\d+)*)")
                .matcher(words)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return Pattern.compile("\\D+").splitAsStream(list).map(Integer::valueOf).toList();
    }

    private void add(String array, int number) {
        arrays.merge(array, "" + number, (earlier, next) -> earlier + " " + next);
    }

    private void addBits(String array, String bits) {
        arrays.merge(array, bits, String::concat);
    }
}

package org.relscope.internal.core.sequence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/**
 * A bitmap or a string, packed. It never changes. It lies in chunks, and an edit shares all but one of them, so that it
 * is quick and an undo history is small.
 */
public final class Sequence {
    /** One less than the most columns, so that a position after the last is an int too. */
    public static final int LONGEST = Integer.MAX_VALUE - 1;

    private static final int CHUNK = 1 << 12;

    private final Alphabet alphabet;

    /** A power of two, so that no symbol straddles two words. */
    private final int width;

    private final long[][] chunks;

    /** The position of each chunk's first symbol, and then the length. */
    private final int[] starts;

    /** Negative until it is first asked for, as it takes a pass over the sequence. */
    private volatile double entropyBits = -1;

    @FunctionalInterface
    public interface Visitor {
        void visit(int position, int symbol);
    }

    @FunctionalInterface
    public interface WordVisitor {
        /** The first bit is the lowest, and the word has no others. */
        void visit(long word, int bits);
    }

    private Sequence(Alphabet alphabet, long[][] chunks, int[] starts) {
        this.alphabet = alphabet;
        this.chunks = chunks;
        this.starts = starts;
        width = widthFor(alphabet);
    }

    /** Asks for each position's symbol once, in order. */
    public static Sequence of(Alphabet alphabet, int length, IntUnaryOperator symbolAt) {
        long[][] chunks = new long[Math.max(1, (int) ((length + (CHUNK - 1L)) / CHUNK))][];
        int[] starts = new int[chunks.length + 1];
        for (int chunk = 0; chunk < chunks.length; chunk++) {
            starts[chunk + 1] = (int) Math.min(length, (chunk + 1L) * CHUNK);
            chunks[chunk] = pack(widthFor(alphabet), starts[chunk], starts[chunk + 1], symbolAt);
        }
        return new Sequence(alphabet, chunks, starts);
    }

    /** The alphabet is the names that occur. Each symbol is given as an index into them. */
    public static Sequence ofNames(Alphabet.Kind kind, List<String> distinctNames, int[] indices) {
        Alphabet alphabet = Alphabet.of(kind, distinctNames);
        int[] symbols = distinctNames.stream().mapToInt(alphabet::find).toArray();
        return of(alphabet, indices.length, position -> symbols[indices[position]]);
    }

    /** The alphabet is 0 to the largest. */
    public static Sequence ofNumbers(int[] numbers) {
        return of(
                Alphabet.ofNumbers(Arrays.stream(numbers).max().orElse(-1) + 1),
                numbers.length,
                position -> numbers[position]);
    }

    public static Sequence ofCharacters(int[] codePoints) {
        BitSet occurring = new BitSet();
        Arrays.stream(codePoints).forEach(occurring::set);
        int[] ascending = occurring.stream().toArray();
        int[] symbols = new int[occurring.length()];
        for (int symbol = 0; symbol < ascending.length; symbol++) {
            symbols[ascending[symbol]] = symbol;
        }
        List<String> names =
                Arrays.stream(ascending).mapToObj(Character::toString).toList();
        return of(
                Alphabet.of(Alphabet.Kind.CHARACTERS, names),
                codePoints.length,
                position -> symbols[codePoints[position]]);
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public boolean isBitmap() {
        return alphabet.kind() == Alphabet.Kind.BITS;
    }

    /** "bitmap" or "string". */
    public String noun() {
        return isBitmap() ? "bitmap" : "string";
    }

    /** "bit" or "symbol". */
    public String unit() {
        return isBitmap() ? "bit" : "symbol";
    }

    public int length() {
        return starts[chunks.length];
    }

    public int get(int position) {
        int chunk = chunkOf(Objects.checkIndex(position, length()));
        return symbolIn(chunks[chunk], position - starts[chunk]);
    }

    /** The positions from {@code from} to before {@code end}, in order. */
    public void forEach(int from, int end, Visitor visitor) {
        for (int chunk = chunkOf(from), position = from; position < end; chunk++) {
            for (int stop = Math.min(end, starts[chunk + 1]); position < stop; position++) {
                visitor.visit(position, symbolIn(chunks[chunk], position - starts[chunk]));
            }
        }
    }

    /** A bitmap's bits, up to 64 at a time. */
    public void forEachWord(WordVisitor visitor) {
        for (int chunk = 0; chunk < chunks.length; chunk++) {
            int left = starts[chunk + 1] - starts[chunk];
            for (long word : chunks[chunk]) {
                visitor.visit(word, Math.min(Long.SIZE, left));
                left -= Long.SIZE;
            }
        }
    }

    public int[] toArray() {
        int[] symbols = new int[length()];
        forEach(0, length(), (position, symbol) -> symbols[position] = symbol);
        return symbols;
    }

    /** As it can be typed: bits and characters run together, and words and numbers have spaces between them. */
    public String text() {
        StringJoiner text = new StringJoiner(isBitmap() || alphabet.kind() == Alphabet.Kind.CHARACTERS ? "" : " ");
        forEach(0, length(), (position, symbol) -> text.add(alphabet.name(symbol)));
        return text.toString();
    }

    /** The positions at which this bitmap and another differ, where one that has ended counts as 0. */
    public void forEachDifference(Sequence other, IntConsumer action) {
        for (int chunk = 0; chunk < chunks.length; chunk++) {
            boolean isShared = chunk < other.chunks.length
                    && chunks[chunk] == other.chunks[chunk]
                    && starts[chunk] == other.starts[chunk];
            forEach(starts[chunk], isShared ? starts[chunk] : starts[chunk + 1], (position, bit) -> {
                if (bit != (position < other.length() ? other.get(position) : 0)) {
                    action.accept(position);
                }
            });
        }
        other.forEach(Math.min(length(), other.length()), other.length(), (position, bit) -> {
            if (bit != 0) {
                action.accept(position);
            }
        });
    }

    /** n·H₀, the zero-order entropy of the whole sequence: the least that any coding of single symbols takes. */
    public double entropyBits() {
        if (entropyBits < 0) {
            entropyBits = frequencies()
                    .filter(count -> count > 0)
                    .mapToDouble(count -> count * Math.log((double) length() / count) / Math.log(2))
                    .sum();
        }
        return entropyBits;
    }

    /** n·lg σ, which the entropy reaches if all symbols are equally frequent. */
    public double plainBits() {
        return length() * (Math.log(Math.max(1, alphabet.size())) / Math.log(2));
    }

    /** How often each symbol occurs, in no particular order. */
    private IntStream frequencies() {
        if (isBitmap()) {
            int[] ones = {0};
            forEachWord((word, bits) -> ones[0] += Long.bitCount(word));
            return IntStream.of(ones[0], length() - ones[0]);
        }
        Map<Integer, int[]> counts = new HashMap<>();
        int[] small = new int[Math.min(alphabet.size(), 1 << 16)];
        forEach(0, length(), (position, symbol) -> {
            if (symbol < small.length) {
                small[symbol]++;
            } else {
                counts.computeIfAbsent(symbol, unseen -> new int[1])[0]++;
            }
        });
        return IntStream.concat(Arrays.stream(small), counts.values().stream().mapToInt(count -> count[0]));
    }

    /** A bitmap with one bit set or cleared. */
    public Sequence with(int position, boolean bit) {
        return spliced(position, 0, at -> at == position ? (bit ? 1 : 0) : get(at));
    }

    /** With one more symbol, which may be new to the alphabet. Later symbols move up. */
    public Sequence inserted(int position, String name) {
        if (length() == LONGEST) {
            throw new InputException(
                    "the " + noun() + " already has " + Words.count(LONGEST, "symbol") + ", the most it can have");
        }
        Sequence wide = renumbered(alphabet.with(name));
        int symbol = wide.alphabet.find(name);
        return wide.spliced(position, 1, at -> at == position ? symbol : wide.get(at < position ? at : at - 1));
    }

    /** Later symbols move down. The alphabet loses what no longer belongs to it. */
    public Sequence removed(int position) {
        int symbol = get(position);
        Sequence shorter = spliced(position, -1, at -> get(at < position ? at : at + 1));
        if (isBitmap() || (!alphabet.hasNames() && symbol < alphabet.size() - 1) || shorter.has(symbol)) {
            return shorter;
        }
        return alphabet.hasNames()
                ? shorter.renumbered(Alphabet.of(
                        alphabet.kind(),
                        alphabet.names().stream()
                                .filter(name -> !name.equals(alphabet.name(symbol)))
                                .toList()))
                : ofNumbers(shorter.toArray());
    }

    private boolean has(int symbol) {
        return IntStream.range(0, chunks.length)
                .anyMatch(chunk -> IntStream.range(0, starts[chunk + 1] - starts[chunk])
                        .anyMatch(at -> symbolIn(chunks[chunk], at) == symbol));
    }

    /** The same symbols in another alphabet that has them all. */
    private Sequence renumbered(Alphabet other) {
        if (other.names().equals(alphabet.names()) && widthFor(other) == width) {
            return new Sequence(other, chunks, starts);
        }
        int[] numbers = alphabet.names().stream().mapToInt(other::find).toArray();
        int[] symbols = toArray();
        return of(other, length(), position -> alphabet.hasNames() ? numbers[symbols[position]] : symbols[position]);
    }

    /** Packs the chunk of a position anew, with one symbol more or less. A full chunk is halved, and an empty one dropped. */
    private Sequence spliced(int position, int growth, IntUnaryOperator symbolAt) {
        int chunk = chunkOf(position);
        int from = starts[chunk];
        int end = starts[chunk + 1] + growth;
        int pieces = end - from > CHUNK ? 2 : end > from || chunks.length == 1 ? 1 : 0;
        long[][] newChunks = Arrays.copyOf(chunks, chunks.length + pieces - 1);
        int[] newStarts = Arrays.copyOf(starts, newChunks.length + 1);
        System.arraycopy(chunks, chunk + 1, newChunks, chunk + pieces, chunks.length - chunk - 1);
        for (int later = chunk + 1; later < starts.length; later++) {
            newStarts[later + pieces - 1] = starts[later] + growth;
        }
        for (int piece = 0; piece < pieces; piece++) {
            newStarts[chunk + piece] = from + piece * (end - from) / 2;
        }
        for (int piece = chunk; piece < chunk + pieces; piece++) {
            newChunks[piece] = pack(width, newStarts[piece], newStarts[piece + 1], symbolAt);
        }
        return new Sequence(alphabet, newChunks, newStarts);
    }

    /** The length belongs to the last chunk. */
    private int chunkOf(int position) {
        int even = Math.min(position / CHUNK, chunks.length - 1);
        if (starts[even] <= position && position < starts[even + 1]) {
            return even;
        }
        int found = Arrays.binarySearch(starts, 0, chunks.length, position);
        return found >= 0 ? found : -found - 2;
    }

    private int symbolIn(long[] chunk, int offset) {
        int bit = offset * width;
        return (int) (chunk[bit >>> 6] >>> bit & (1L << width) - 1);
    }

    private static long[] pack(int width, int from, int end, IntUnaryOperator symbolAt) {
        long[] words = new long[((end - from) * width + Long.SIZE - 1) / Long.SIZE];
        for (int position = from, bit = 0; position < end; position++, bit += width) {
            words[bit >>> 6] |= (long) symbolAt.applyAsInt(position) << bit;
        }
        return words;
    }

    private static int widthFor(Alphabet alphabet) {
        return alphabet.bitsPerSymbol() <= 1 ? 1 : 2 * Integer.highestOneBit(alphabet.bitsPerSymbol() - 1);
    }
}

package org.relscope.internal.core.bits;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.PairKeys;

/**
 * A sequence over a large alphabet, after Golynski, Munro and Rao (SODA 2006). Only single symbols can be sought.
 *
 * <p>It is cut into chunks about as long as the alphabet. Imagine each chunk sorted by symbol, with ties left in order. A
 * permutation π says which <em>place</em> each position would get, and takes as many bits as the symbols, which are not stored. X
 * counts the symbols of each chunk in unary, so it says which run of places a symbol has. A holds the same counts
 * symbol by symbol, so it says how many of a symbol lie in earlier chunks.
 *
 * <p>Access is one entry of π and a select on X. Select is one inverse of π. Rank searches a run of places, with O(lg lg σ) inverses.
 */
public final class GmrSequence implements RankedSequence {
    private final int length;
    private final int alphabet;

    /** A chunk has 2^width positions. */
    private final int width;

    private final int chunks;
    private final Permutation places;

    /** X, with a group for each chunk and symbol. */
    private final UnaryGroups byChunk;

    /** A, with a group for each symbol and chunk. With one chunk it is X. */
    private final UnaryGroups bySymbol;

    private final CrowdedPrefixes prefixes;

    /** Hears of the stages of a rank or a select. */
    public interface Listener extends Permutation.Listener {
        Listener NONE = new Listener() {};

        /** A has given the occurrences in the chunks before this one. */
        default void chunk(int chunk, long earlier) {}

        /** X has given the symbol's places in that chunk. */
        default void run(UnaryGroups.Run run) {}

        /** Only these of them have to be searched. */
        default void narrowed(UnaryGroups.Run rest) {}

        /** The moves since the last such call have led from a place to its position. */
        default void inverted(int place, int position) {}

        @Override
        default void moved(int from, int to, boolean isShortcut) {}
    }

    /**
     * Indexes a sequence, and uses the array up.
     *
     * @param symbols all below the size of the alphabet
     */
    public GmrSequence(int[] symbols, int alphabet) {
        this.alphabet = alphabet;
        length = symbols.length;
        width = Bits.widthOf(alphabet - 1L);
        chunks = chunksFor(length, alphabet);
        int[] positions = sortedWithinChunks(symbols);
        BitString.Builder counts = zeros();
        CrowdedPrefixes.Builder crowded = new CrowdedPrefixes.Builder(width);
        for (int first = 0, end = 0; first < length; first = end) {
            int symbol = symbols[positions[first]];
            for (; end < length && end >>> width == first >>> width && symbols[positions[end]] == symbol; end++) {
                counts.set(end + (long) (first >>> width) * alphabet + symbol);
            }
            crowded.add(positions, first, end);
        }
        byChunk = new UnaryGroups(counts.build());
        bySymbol = chunks == 1 ? byChunk : countedBySymbol(symbols);
        prefixes = new CrowdedPrefixes(crowded);
        for (int place = 0; place < length; place++) {
            symbols[positions[place]] = place;
        }
        places = new Permutation(symbols, width);
    }

    /** The least that such a sequence takes. */
    public static long sizeBitsFor(long length, int alphabet) {
        long chunks = chunksFor(length, alphabet);
        return length * (Bits.widthOf(alphabet - 1L) + 1) + Math.min(2, chunks) * (length + chunks * alphabet) * 5 / 4;
    }

    private static int chunksFor(long length, int alphabet) {
        return (int) (Math.max(0, length - 1) >>> Bits.widthOf(alphabet - 1L)) + 1;
    }

    /** The position of each place. */
    private int[] sortedWithinChunks(int[] symbols) {
        int[] positions = new int[length];
        if (chunks == 1) {
            // The alphabet may be far too large to count by.
            long[] keys = new long[length];
            Arrays.setAll(keys, position -> PairKeys.of(symbols[position], position));
            Arrays.sort(keys);
            Arrays.setAll(positions, place -> PairKeys.column(keys[place]));
            return positions;
        }
        int[] next = new int[alphabet + 1];
        for (int chunk = 0; chunk < chunks; chunk++) {
            int start = chunk << width;
            int end = (int) Math.min(length, start + (1L << width));
            Arrays.fill(next, 0);
            next[0] = start;
            for (int position = start; position < end; position++) {
                next[symbols[position] + 1]++;
            }
            for (int symbol = 1; symbol < alphabet; symbol++) {
                next[symbol] += next[symbol - 1];
            }
            for (int position = start; position < end; position++) {
                positions[next[symbols[position]]++] = position;
            }
        }
        return positions;
    }

    private UnaryGroups countedBySymbol(int[] symbols) {
        int[] next = new int[alphabet + 1];
        for (int symbol : symbols) {
            next[symbol + 1]++;
        }
        for (int symbol = 1; symbol < alphabet; symbol++) {
            next[symbol] += next[symbol - 1];
        }
        BitString.Builder bits = zeros();
        for (int position = 0; position < length; position++) {
            bits.set(next[symbols[position]]++ + (long) symbols[position] * chunks + (position >>> width));
        }
        return new UnaryGroups(bits.build());
    }

    private BitString.Builder zeros() {
        BitString.Builder bits = new BitString.Builder();
        bits.addZeros(length + (long) chunks * alphabet);
        return bits;
    }

    /** The bits in an entry of π, as in a symbol. */
    public int width() {
        return width;
    }

    @Override
    public long length() {
        return length;
    }

    /** π. */
    public long placeOf(long position) {
        return places.apply((int) position);
    }

    @Override
    public long symbolAt(long position) {
        return byChunk.groupOf(placeOf(position)) - (position >>> width) * alphabet;
    }

    /** Compares many entries with one symbol, for one thread. Smaller symbols have earlier places, so that takes one select on X per chunk. */
    public final class Threshold {
        private final int symbol;
        private long chunk = -1;
        private long firstPlace;

        private Threshold(int symbol) {
            this.symbol = symbol;
        }

        public int symbol() {
            return symbol;
        }

        public boolean exceeds(long position) {
            if (position >>> width != chunk) {
                chunk = position >>> width;
                firstPlace = byChunk.before(chunk * alphabet + symbol);
            }
            return placeOf(position) < firstPlace;
        }
    }

    /** The symbol may be the one after the last. */
    public Threshold threshold(int symbol) {
        return new Threshold(symbol);
    }

    @Override
    public long countBefore(Symbols sought, long end) {
        return end == 0 ? 0 : rank(sought.low(), (int) end - 1, Listener.NONE);
    }

    public long rank(long symbol, int position, Listener listener) {
        int chunk = position >>> width;
        long earlier = chunk == 0 ? 0 : bySymbol.before(symbol * chunks + chunk) - bySymbol.before(symbol * chunks);
        listener.chunk(chunk, earlier);
        UnaryGroups.Run run = byChunk.itemsOf((long) chunk * alphabet + symbol);
        listener.run(run);
        if (position == length - 1) {
            return earlier + run.size();
        }
        UnaryGroups.Run rest = prefixes.narrow(run, position);
        listener.narrowed(rest);
        int low = (int) rest.first();
        int high = (int) rest.end();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (positionOf(middle, listener) <= position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return earlier + low - run.first();
    }

    @Override
    public long select(Symbols sought, long j, long from, long end) {
        return select(sought.low(), j, Listener.NONE);
    }

    /** The symbol must occur that often. */
    public int select(long symbol, long j, Listener listener) {
        return positionOf((int) placesFrom(symbol, j, listener).first(), listener);
    }

    public long count(long symbol) {
        return bySymbol.before((symbol + 1) * chunks) - bySymbol.before(symbol * chunks);
    }

    /** Gives the positions of some occurrences of a symbol, from the j-th on. Their selects share the work on A and X. */
    public void selectMany(long symbol, long j, long count, LongConsumer found) {
        int[] positions = new int[(int) Math.min(count, Permutation.WALKS_AT_ONCE)];
        for (long done = 0; done < count; ) {
            UnaryGroups.Run run = placesFrom(symbol, j + done, Listener.NONE);
            for (long place = run.first(); place < run.end() && done < count; ) {
                int walks = (int) Math.min(positions.length, Math.min(run.end() - place, count - done));
                places.inverses((int) place, walks, positions);
                for (int i = 0; i < walks; i++) {
                    found.accept(positions[i]);
                }
                place += walks;
                done += walks;
            }
        }
    }

    /** The places of the j-th occurrence of a symbol, and of those that follow it in its chunk. */
    private UnaryGroups.Run placesFrom(long symbol, long j, Listener listener) {
        long first = bySymbol.before(symbol * chunks);
        long group = bySymbol.groupOf(first + j - 1);
        int chunk = (int) (group - symbol * chunks);
        long earlier = j == 1 ? 0 : bySymbol.before(group) - first;
        listener.chunk(chunk, earlier);
        UnaryGroups.Run run = byChunk.itemsOf((long) chunk * alphabet + symbol);
        listener.run(run);
        return new UnaryGroups.Run(run.first() + j - 1 - earlier, run.end());
    }

    /** The inverse of π. */
    public int positionOf(int place, Listener listener) {
        int position = places.inverse(place, listener);
        listener.inverted(place, position);
        return position;
    }

    @Override
    public List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering) {
        GmrLookup lookup = new GmrLookup(this, sought.low(), numbering);
        return lookup.ofRank(position, rank(sought.low(), (int) position, lookup));
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
        GmrLookup lookup = new GmrLookup(this, sought.low(), numbering);
        select(sought.low(), j, lookup);
        return lookup.ofSelect(j);
    }

    /** X. */
    public UnaryGroups byChunk() {
        return byChunk;
    }

    /** A. */
    public UnaryGroups bySymbol() {
        return bySymbol;
    }

    public int chunks() {
        return chunks;
    }

    long countInChunk(long symbol, int chunk) {
        return bySymbol.itemsOf(symbol * chunks + chunk).size();
    }

    public long sizeBits() {
        return places.sizeBits() + byChunk.sizeBits() + (chunks == 1 ? 0 : bySymbol.sizeBits()) + prefixes.sizeBits();
    }
}

package org.relscope.internal.structures.k2.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitSource;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.DirectAccessCodes;
import org.relscope.internal.core.bits.PackedInts;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.Words;

/**
 * A last level that is coded. V lists the distinct k′×k′ leaves by falling frequency, and each leaf is stored as its place
 * in V, in directly addressable codes: the arrays A1, B1, A2 and so on. L is only decoded on demand.
 */
public final class CodedLeaves implements BitSource, SideArrays {
    private static final String V = "V";
    private static final int ENTRIES_PER_GROUP = 4;

    private final Levels levels;
    private final int leafBits;
    private final PackedInts words;
    private final DirectAccessCodes codes;

    /** No query needs these, so they are counted only when the vocabulary's table is first shown. */
    private volatile int @Nullable [] frequencies;

    /** Hears how a leaf is decoded. */
    public interface Listener extends DirectAccessCodes.Listener {
        Listener NONE = new Listener() {};

        default void decoded(long leaf, int code, long word) {}
    }

    public CodedLeaves(Levels levels, BitString leaves) {
        this.levels = levels;
        leafBits = levels.subdivision().groupSize(levels.height());
        LeafCensus census = new LeafCensus(leaves, leafBits);
        words = PackedInts.of(census.words(), leafBits);
        codes = new DirectAccessCodes(census.codes());
    }

    /** Whether an array is V or one of the codes'. */
    public static boolean has(String array) {
        return array.matches("V|[AB][0-9]+");
    }

    public static Position chunkAt(int level, long index) {
        return new Position("A" + (level + 1), index);
    }

    public static Position flagAt(int level, long index) {
        return new Position("B" + (level + 1), index);
    }

    public DirectAccessCodes codes() {
        return codes;
    }

    @Override
    public long length() {
        return levels.length(levels.height());
    }

    @Override
    public boolean get(long position) {
        return read(position, 1) != 0;
    }

    /** The bits must lie in one leaf. */
    @Override
    public long read(long position, int count) {
        long leaf = leafAt(position);
        return wordOf(leaf) >>> (position - leaf * leafBits) & Bits.lowMask(count);
    }

    @Override
    public long dataBits() {
        return StoredArray.bitsOf(arrays());
    }

    @Override
    public long sizeBits() {
        return codes.sizeBits() + words.bits().sizeBits();
    }

    /** The leaves for one query, which keeps the last that it decoded and may tell how. */
    public BitSource reader(Listener listener) {
        return new BitSource() {
            private long decodedLeaf = -1;
            private long word;

            @Override
            public long length() {
                return CodedLeaves.this.length();
            }

            @Override
            public long sizeBits() {
                return CodedLeaves.this.sizeBits();
            }

            @Override
            public boolean get(long position) {
                return read(position, 1) != 0;
            }

            @Override
            public long read(long position, int count) {
                long leaf = leafAt(position);
                if (leaf != decodedLeaf) {
                    long code = codes.get(leaf, listener);
                    word = words.get(code);
                    decodedLeaf = leaf;
                    listener.decoded(leaf, (int) code, word);
                }
                return word >>> (position - leaf * leafBits) & Bits.lowMask(count);
            }
        };
    }

    /** A leaf has its chunks and its word. */
    @Override
    public List<Span> spansOf(int level, long position) {
        if (level < levels.height()) {
            return List.of();
        }
        List<Span> spans = new ArrayList<>();
        long code = codes.get(leafAt(position - levels.treeLength()), new DirectAccessCodes.Listener() {
            @Override
            public void chunk(int dacLevel, long index, long chunk) {
                spans.add(chunkAt(dacLevel, index).span());
            }
        });
        spans.add(new Span(V, code, 1));
        return spans;
    }

    @Override
    public OptionalLong ownerOf(Position entry) {
        if (entry.array().equals(V)) {
            return OptionalLong.empty();
        }
        long leaf = codes.indexOf(Integer.parseInt(entry.array().substring(1)) - 1, entry.index());
        long firstCell = Long.numberOfTrailingZeros(wordOf(leaf)) % Long.SIZE;
        return OptionalLong.of(levels.treeLength() + leaf * leafBits + firstCell);
    }

    /** The arrays of the codes, and then V. */
    public List<StoredArray> arrays() {
        List<StoredArray> stored = new ArrayList<>();
        for (int level = 0; level < codes.levels(); level++) {
            PackedInts chunks = codes.chunks(level);
            List<Segment> segments =
                    Segment.whole("DAC level " + (level + 1), levels.height(), chunks.length(), ENTRIES_PER_GROUP);
            stored.add(StoredArray.ofIntegers(
                    chunkAt(level, 0).array(),
                    chunks.width() + "-bit chunks",
                    chunks.length(),
                    chunks.width(),
                    chunks::get,
                    segments));
            if (level < codes.levels() - 1) {
                stored.add(StoredArray.ofBits(
                        flagAt(level, 0).array(),
                        "1 = code goes on",
                        chunks.length(),
                        codes.continues(level)::get,
                        segments));
            }
        }
        stored.add(new StoredArray(
                V,
                "vocabulary",
                StoredArray.Kind.BIT_STRINGS,
                words.length(),
                leafBits,
                words::get,
                Segment.whole("by frequency", levels.height(), words.length(), 1)));
        return stored;
    }

    public Exhibit table() {
        String summary = Words.count(codes.chunks(0).length(), "leaf", "leaves") + ", " + Words.number(words.length())
                + " distinct";
        return new Exhibit.Vocabulary(
                "Vocabulary",
                summary,
                levels.subdivision().k(levels.height()),
                (int) words.length(),
                code -> new Exhibit.Word(words.get(code), chunksOf(code), frequencyOf(code), ""));
    }

    /** A code as the DAC cuts it, lowest chunk first. */
    private String chunksOf(int code) {
        StringJoiner chunks = new StringJoiner(" ");
        long rest = code;
        for (int level = 0; level == 0 || rest != 0; level++) {
            int width = codes.chunks(level).width();
            chunks.add(new StringBuilder(StoredArray.bitString(rest, width)).reverse());
            rest >>>= width;
        }
        return chunks.toString();
    }

    private int frequencyOf(int code) {
        int[] counted = frequencies;
        if (counted == null) {
            counted = new int[(int) words.length()];
            for (long leaf = 0; leaf < codes.chunks(0).length(); leaf++) {
                counted[(int) codes.get(leaf, Listener.NONE)]++;
            }
            frequencies = counted;
        }
        return counted[code];
    }

    private long leafAt(long position) {
        return Integer.bitCount(leafBits) == 1
                ? position >>> Integer.numberOfTrailingZeros(leafBits)
                : position / leafBits;
    }

    private long wordOf(long leaf) {
        return words.get(codes.get(leaf, Listener.NONE));
    }
}

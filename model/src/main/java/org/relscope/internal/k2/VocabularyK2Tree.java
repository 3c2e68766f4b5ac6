package org.relscope.internal.k2;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.bits.BitmapCoding;
import org.relscope.internal.bits.Bits;
import org.relscope.internal.bits.DirectAccessCodes;
import org.relscope.internal.bits.PackedInts;
import org.relscope.internal.layout.Exhibit;
import org.relscope.internal.layout.Layout;
import org.relscope.internal.layout.Position;
import org.relscope.internal.layout.Segment;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.support.Words;

/**
 * A k²-tree whose last level is coded. V lists the distinct k′×k′ leaves by falling frequency, and each leaf is stored
 * as its place in V, in directly addressable codes: the arrays A1, B1, A2 and so on. L is only decoded on demand.
 */
final class VocabularyK2Tree extends StaticK2Structure {
    private static final String V = "V";
    private static final int ENTRIES_PER_GROUP = 4;

    private final int leafBits;
    private final PackedInts words;
    private final DirectAccessCodes codes;

    /** Only for the vocabulary table; no query reads it. */
    private final PackedInts frequencies;

    VocabularyK2Tree(K2Builder.Bitmaps bitmaps, BitmapCoding coding) {
        super(bitmaps.levels(), coding.ranked(bitmaps.tree()));
        leafBits = levels().subdivision().groupSize(levels().height());
        LeafCensus census = new LeafCensus(bitmaps.leaves(), leafBits);
        words = PackedInts.of(census.words(), leafBits);
        frequencies = PackedInts.of(census.frequencies(), Bits.widthOf(census.codes().length));
        codes = new DirectAccessCodes(census.codes());
    }

    @Override
    protected K2Cursor cursor(@Nullable K2Narrator narrator) {
        DirectAccessCodes.Listener listener =
                narrator == null ? DirectAccessCodes.Listener.NONE : new DacNarrator(narrator, codes);
        return new TreeCursor() {
            private long decodedLeaf = -1;
            private long word;

            @Override
            public long cells(long first, int count) {
                return narrator == null ? wordOf(first / leafBits) : decode(first / leafBits);
            }

            @Override
            public boolean leaf(long position) {
                long leaf = position / leafBits;
                return (decode(leaf) >>> (position - leaf * leafBits) & 1) != 0;
            }

            private long decode(long leaf) {
                if (leaf != decodedLeaf) {
                    long code = codes.get(leaf, listener);
                    word = words.get(code);
                    decodedLeaf = leaf;
                    if (narrator != null) {
                        narrator.tellWord((int) code, leaf, "The chunks give code " + code + " for leaf " + leaf, word);
                    }
                }
                return word;
            }
        };
    }

    @Override
    void tellCoding(K2BuildNarrator narrator) {
        narrator.coded(
                new Span(V, 0, words.length()),
                layout().arrays().stream()
                        .filter(array -> !List.of(T, L, V).contains(array.name()))
                        .map(array -> new Span(array.name(), 0, array.length()))
                        .toList());
    }

    @Override
    protected boolean hasVocabulary() {
        return true;
    }

    @Override
    protected List<Span> furtherSpans(int level, long position) {
        if (level < levels().height()) {
            return List.of();
        }
        List<Span> spans = new ArrayList<>();
        long code = codes.get((position - levels().treeLength()) / leafBits, new DirectAccessCodes.Listener() {
            @Override
            public void chunk(int dacLevel, long index, long chunk) {
                spans.add(DacNarrator.chunkAt(dacLevel, index).span());
            }
        });
        spans.add(new Span(V, code, 1));
        return spans;
    }

    @Override
    protected OptionalLong ownerOf(Position entry) {
        if (entry.array().equals(V)) {
            return OptionalLong.empty();
        }
        long leaf = codes.indexOf(DacNarrator.levelOf(entry), entry.index());
        long firstCell = Long.numberOfTrailingZeros(wordOf(leaf)) % Long.SIZE;
        return OptionalLong.of(levels().treeLength() + leaf * leafBits + firstCell);
    }

    @Override
    public Layout layout() {
        List<StoredArray> stored = new ArrayList<>();
        for (int level = 0; level < codes.levels(); level++) {
            PackedInts chunks = codes.chunks(level);
            List<Segment> segments = segments("DAC level " + (level + 1), chunks.length(), ENTRIES_PER_GROUP);
            stored.add(new StoredArray(
                    DacNarrator.chunkAt(level, 0).array(),
                    chunks.width() + "-bit chunks",
                    StoredArray.Kind.INTEGERS,
                    chunks.length(),
                    chunks.width(),
                    chunks::get,
                    segments));
            if (level < codes.levels() - 1) {
                stored.add(StoredArray.ofBits(
                        DacNarrator.flagAt(level, 0).array(),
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
                segments("by frequency", words.length(), 1)));
        long dataBits = tree.dataBits()
                + stored.stream()
                        .mapToLong(array -> array.length() * array.width())
                        .sum();

        stored.add(0, treeArray(tree::get));
        stored.add(1, leavesArray(position -> (wordOf(position / leafBits) >>> (position % leafBits) & 1) != 0));
        return new Layout(
                stored,
                List.of(table()),
                dataBits,
                treeSizeBits() + codes.sizeBits() + words.bits().sizeBits());
    }

    private Exhibit table() {
        String summary = Words.count(codes.chunks(0).length(), "leaf", "leaves") + ", " + Words.number(words.length())
                + " distinct";
        return new Exhibit.Vocabulary(
                "Vocabulary",
                summary,
                levels().subdivision().k(levels().height()),
                (int) words.length(),
                code -> new Exhibit.Word(words.get(code), chunksOf(code), frequencies.get(code), ""));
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

    private long wordOf(long leaf) {
        return words.get(codes.get(leaf, DirectAccessCodes.Listener.NONE));
    }

    private List<Segment> segments(String title, long length, int groupSize) {
        return length == 0 ? List.of() : List.of(new Segment(title, levels().height(), 0, length, groupSize));
    }
}

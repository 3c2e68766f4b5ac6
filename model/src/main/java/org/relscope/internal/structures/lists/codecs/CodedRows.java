package org.relscope.internal.structures.lists.codecs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.PackedInts;
import org.relscope.internal.core.layout.Annotation;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.LongList;
import org.relscope.relation.Region;

/** The rows' codes end to end, and where each row starts. */
public record CodedRows(Codec codec, BitString code, PackedInts starts) {
    public static final String START = "start";

    /** Plain columns are shown as numbers, and compressed ones as bits. */
    public boolean isPlain() {
        return codec instanceof PlainCodec;
    }

    public String codeName() {
        return isPlain() ? "columns" : "code";
    }

    public int rows() {
        return (int) starts.length() - 1;
    }

    /** The node of a row. */
    public static NodeId idOf(int row, int columns) {
        return new NodeId(1, new Region(row, row, 0, columns - 1L));
    }

    /** In bits; a row may be the one after the last. */
    public long startOf(int row) {
        return starts.get(row) * codec.unitBits();
    }

    public void decode(int row, Codec.Reader reader) {
        codec.decode(code, startOf(row), startOf(row + 1), reader);
    }

    public int[] columnsOf(int row) {
        IntStream.Builder columns = IntStream.builder();
        decode(row, (word, start, bits, value, column, count) -> {
            for (int i = 0; i < count; i++) {
                columns.add(column + i);
            }
            return true;
        });
        return columns.build().toArray();
    }

    /** The entries of the code array that some bits make up. */
    public Span span(long start, long bits) {
        return new Span(codeName(), start / entryBits(), bits / entryBits());
    }

    public Span spanOf(int row) {
        return span(startOf(row), startOf(row + 1) - startOf(row));
    }

    public int entryBits() {
        return isPlain() ? codec.unitBits() : 1;
    }

    /** The row that holds an entry of the code array. */
    public int rowAt(long entry) {
        return rowAt(entry, row -> {});
    }

    /** Tells of each row whose start the binary search compares. */
    public int rowAt(long entry, IntConsumer compared) {
        int low = 0;
        int high = rows() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            compared.accept(middle);
            if (startsBy(middle, entry)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public boolean startsBy(int row, long entry) {
        return startOf(row) <= entry * entryBits();
    }

    public List<StoredArray> arrays() {
        String unit = isPlain() ? "entry" : codec.unitBits() == 1 ? "bit" : "byte";
        long length = code.length() / entryBits();
        return List.of(
                StoredArray.ofIntegers(
                        START,
                        "one per row",
                        starts.length(),
                        starts.width(),
                        starts::get,
                        List.of(new Segment("the " + unit + " at which each row starts", 0, 0, starts.length(), 1))),
                new StoredArray(
                                codeName(),
                                "row by row",
                                isPlain() ? StoredArray.Kind.INTEGERS : StoredArray.Kind.BITS,
                                length,
                                entryBits(),
                                entry -> code.read(entry * entryBits(), entryBits()),
                                Segment.whole("", 1, length, 1))
                        .annotated(this::annotations));
    }

    private List<Annotation> annotations(long first, long last) {
        List<Annotation> annotations = new ArrayList<>();
        for (long entry = first; entry <= last; ) {
            int row = rowAt(entry);
            Span whole = spanOf(row);
            annotations.add(new Annotation(whole.start(), whole.length(), "row " + row, true));
            decode(row, (word, start, bits, value, column, count) -> {
                if (!isPlain() && start + bits > first) {
                    annotations.add(new Annotation(start, bits, ListWords.label(word, value), false));
                }
                return !isPlain() && start + bits <= last;
            });
            entry = whole.end();
        }
        return annotations;
    }

    /** Takes the rows in ascending order. */
    public static final class Builder {
        private final Codec codec;
        private final BitString.Builder code = new BitString.Builder();
        private final LongList ends = new LongList();

        /** The rows that have pairs, as an empty one needs no room until its start is packed. */
        private final LongList filledRows = new LongList();

        public Builder(Codec codec) {
            this.codec = codec;
        }

        public void add(int row, int[] columns, int count) {
            if (count > 0) {
                codec.encode(columns, count, code);
                filledRows.add(row);
                ends.add(code.length() / codec.unitBits());
            }
        }

        public CodedRows build(int rows) {
            int width = Bits.widthOf(code.length() / codec.unitBits());
            BitString.Builder starts = new BitString.Builder();
            long start = 0;
            for (long row = 0, filled = 0; row <= rows; row++) {
                starts.add(start, width);
                if (filled < filledRows.size() && filledRows.get((int) filled) == row) {
                    start = ends.get((int) filled++);
                }
            }
            return new CodedRows(codec, code.build(), new PackedInts(starts.build(), width));
        }
    }
}

package org.relscope.internal.structures.wavelet.notation;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DecodedSegment;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.relation.Region;

/** Decodes dumped wavelet arrays from the root down, carrying the column of each entry into the children. */
final class WaveletDecoder {
    /** In the key of an entry of B, the place of a line's closing zero: after all of its ones. */
    private static final int CLOSING = Integer.MAX_VALUE;

    private final ArraySet arrays;
    private final RowTree shape;
    private final Decoding found;
    private final DumpedArray counts;
    private final Set<String> used = new HashSet<>(Set.of(UnaryCounts.B));

    /** The row of each pair so far, ascending. */
    private final LongList pairRows = new LongList();

    WaveletDecoder(ArraySet arrays, RowTree shape, Decoding found) {
        this.arrays = arrays;
        this.shape = shape;
        this.found = found;
        counts = arrays.get(UnaryCounts.B);
    }

    void decodeBrwt(OptionalLong knownColumns) {
        List<DumpedArray> halves = IntStream.range(0, shape.childCount(shape.all()))
                .mapToObj(child -> arrays.get(shape.child(shape.all(), child).name()))
                .toList();
        long columns = knownColumns.orElse(Math.max(
                1, halves.stream().mapToLong(DumpedArray::leastLength).max().orElseThrow()));
        found.cover(new Region(0, shape.all().last(), 0, columns - 1));
        LongList entries = new LongList();
        LongStream.range(
                        0,
                        Math.min(
                                columns,
                                halves.stream()
                                        .mapToLong(DumpedArray::length)
                                        .max()
                                        .orElseThrow()))
                .forEach(column -> entries.add(PairKeys.of((int) column, 0)));
        descendBrwt(shape.all(), 0, entries, columns);
        refuseUnused();
        if (arrays.names().contains(UnaryCounts.B)) {
            checkRowCounts();
            countsStrand(Axis.ROWS, shape.all().size());
        }
    }

    private void descendBrwt(Rows rows, int level, LongList entries, long length) {
        if (shape.isLeaf(rows, level)) {
            for (int entry = 0; entry < entries.size(); entry++) {
                found.pair(rows.first(), PairKeys.row(entries.get(entry)));
                pairRows.add(rows.first());
            }
            return;
        }
        List<Rows> halves = IntStream.range(0, shape.childCount(rows))
                .mapToObj(child -> shape.child(rows, child))
                .toList();
        List<DumpedArray> bitmaps = halves.stream()
                .map(half -> open(
                        half,
                        level + 1,
                        entries,
                        length,
                        () -> level == 0
                                ? "the root has an entry for each column"
                                : rows.name() + " has that many ones"))
                .toList();
        for (int entry = 0; level > 0 && entry < entries.size(); entry++) {
            if (!bitmaps.get(0).isSet(entry) && !bitmaps.get(1).isSet(entry)) {
                found.broken(
                        halves.get(0).name(),
                        entry,
                        () -> "this entry is 0 in both halves, though " + rows.name() + " has a 1 for its column");
            }
        }
        for (int child = 0; child < halves.size(); child++) {
            LongList below = sentTo(entries, bitmaps.get(child), true);
            if (below.size() > 0) {
                descendBrwt(halves.get(child), level + 1, below, below.size());
            }
        }
    }

    private void checkRowCounts() {
        int pair = 0;
        long row = 0;
        long length = (long) pairRows.size() + shape.all().size();
        for (long position = 0; position < Math.min(length, counts.length()); position++) {
            boolean isPair = pair < pairRows.size() && pairRows.get(pair) == row;
            if (counts.isSet(position) != isPair) {
                long at = row;
                found.broken(
                        UnaryCounts.B,
                        position,
                        () -> "B gives row " + at + (isPair ? " fewer" : " more") + " pairs than its leaf has");
                return;
            }
            pair += isPair ? 1 : 0;
            row += isPair ? 0 : 1;
        }
        found.expectLength(UnaryCounts.B, counts, length, () -> "it has a 1 for each pair and a 0 for each row");
    }

    void decodeBinRel(OptionalLong knownColumns) {
        long least = counts.leastLength();
        long ones = LongStream.range(0, least).filter(counts::isSet).count();
        long columns = knownColumns.orElse(Math.max(1, least - ones + (counts.isSet(least - 1) ? 1 : 0)));
        found.cover(new Region(0, shape.all().last(), 0, columns - 1));
        found.expectLength(
                UnaryCounts.B, counts, ones + columns, () -> "it has a 1 for each pair and a 0 for each column");
        if (counts.isSet(ones + columns - 1)) {
            found.broken(UnaryCounts.B, ones + columns - 1, () -> "B must end with the 0 that closes the last column");
        }
        LongList keys = countsStrand(Axis.COLUMNS, columns);
        descendBinRel(shape.all(), 0, sentTo(keys, counts, true), () -> "B has that many ones");
        refuseUnused();
    }

    private void descendBinRel(Rows rows, int level, LongList entries, Supplier<String> whyThatLong) {
        if (shape.isLeaf(rows, level)) {
            for (int entry = 0; entry < entries.size(); entry++) {
                found.pair(rows.first(), PairKeys.row(entries.get(entry)));
                if (level == 0 && sharesColumn(entries, entry)) {
                    found.broken(
                            UnaryCounts.B,
                            PairKeys.row(entries.get(entry)) + (long) entry,
                            () -> "a column has two pairs, but there is only one row");
                }
            }
            return;
        }
        DumpedArray bits = open(rows, level + 1, entries, entries.size(), whyThatLong);
        for (int entry = 1; entry < entries.size(); entry++) {
            boolean staysInLeaf = bits.get(entry) == bits.get(entry - 1L)
                    && shape.child(rows, (int) bits.get(entry)).size() == 1;
            if (sharesColumn(entries, entry) && (staysInLeaf || bits.get(entry) < bits.get(entry - 1L))) {
                int column = PairKeys.row(entries.get(entry));
                found.broken(
                        rows.name(),
                        entry,
                        () -> "column " + column
                                + (staysInLeaf ? " has the same row twice" : " has its rows out of order"));
            }
        }
        for (boolean bit : new boolean[] {false, true}) {
            LongList below = sentTo(entries, bits, bit);
            if (below.size() > 0) {
                descendBinRel(
                        shape.child(rows, bit ? 1 : 0),
                        level + 1,
                        below,
                        () -> rows.name() + " has that many " + (bit ? "ones" : "zeros"));
            }
        }
    }

    private static boolean sharesColumn(LongList entries, int entry) {
        return entry > 0 && PairKeys.row(entries.get(entry)) == PairKeys.row(entries.get(entry - 1));
    }

    private DumpedArray open(Rows rows, int level, LongList entries, long length, Supplier<String> whyThatLong) {
        String name = rows.name();
        used.add(name);
        found.expectLength(name, arrays.get(name), length, whyThatLong);
        found.addSegment(new DecodedSegment(
                name,
                "rows " + name,
                level,
                0,
                1,
                entries,
                Long::compare,
                (key, member) -> new Region(rows.first(), rows.last(), PairKeys.row(key), PairKeys.row(key))));
        return arrays.get(name);
    }

    /** The entries that have a bit. A key is the entry's column, and then its number within that column. */
    private static LongList sentTo(LongList entries, DumpedArray bits, boolean bit) {
        LongList below = new LongList(2);
        for (int entry = 0; entry < Math.min(entries.size(), bits.length()); entry++) {
            if (bits.isSet(entry) == bit) {
                int column = PairKeys.row(entries.get(entry));
                long previous = below.size() == 0 ? -1 : below.get(below.size() - 1);
                below.add(PairKeys.row(previous) == column ? previous + 1 : PairKeys.of(column, 0));
            }
        }
        return below;
    }

    private LongList countsStrand(Axis axis, long lines) {
        LongList keys = new LongList();
        int line = 0;
        int within = 0;
        for (long position = 0; position < counts.length() && line < lines; position++) {
            boolean isPair = counts.isSet(position);
            keys.add(PairKeys.of(line, isPair ? within : CLOSING));
            within = isPair ? within + 1 : 0;
            line += isPair ? 0 : 1;
        }
        Region all = found.extent();
        found.addSegment(new DecodedSegment(
                UnaryCounts.B,
                "by " + axis.noun(),
                0,
                0,
                1,
                keys,
                Long::compare,
                (key, member) -> axis.slice(all, PairKeys.row(key), PairKeys.row(key))));
        return keys;
    }

    private void refuseUnused() {
        arrays.names().stream()
                .filter(name -> !used.contains(name) && !arrays.get(name).canEndAt(0))
                .findFirst()
                .ifPresent(name -> found.broken(
                        name,
                        0,
                        () -> "no entry leads to an array " + name
                                + "; a range of rows splits with the smaller half first"));
    }
}

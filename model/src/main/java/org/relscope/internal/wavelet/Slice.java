package org.relscope.internal.wavelet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.relscope.internal.bits.Lookups;
import org.relscope.internal.bits.RankedSequence;
import org.relscope.internal.layout.Lookup;
import org.relscope.internal.layout.Position;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.Symbols;

/**
 * An array of the paper, which lies somewhere in a stored sequence. Its ranks are those of the whole, less the count
 * before its start.
 *
 * @param name as {@code layout} prints it
 * @param title as captions write it
 */
record Slice(RankedSequence whole, long start, long length, Supplier<String> name, Supplier<String> title) {
    static Slice all(String name, RankedSequence whole) {
        return new Slice(whole, 0, whole.length(), () -> name, () -> name);
    }

    long get(long index) {
        return whole.symbolAt(start + index);
    }

    long countBefore(Symbols sought, long end) {
        return whole.countBefore(sought, start + end) - skipped(sought);
    }

    long select(Symbols sought, long j) {
        return whole.select(sought, skipped(sought) + j, start, start + length) - start;
    }

    Position position(long index) {
        return new Position(name.get(), index);
    }

    Span span(long from, long end) {
        return new Span(name.get(), from, end - from);
    }

    Lookup explainRank(Symbols sought, long index) {
        String call = Lookups.rankCall(title.get(), sought, index) + " = " + countBefore(sought, index + 1);
        return new Lookup(call, withOffset(whole.explainRank(sought, start + index), sought));
    }

    Lookup explainSelect(Symbols sought, long j) {
        String call = Lookups.selectCall(title.get(), sought, j) + " = " + select(sought, j);
        return new Lookup(call, withOffset(whole.explainSelect(sought, skipped(sought) + j), sought));
    }

    private long skipped(Symbols sought) {
        return start == 0 ? 0 : whole.countBefore(sought, start);
    }

    private List<Lookup.Stage> withOffset(List<Lookup.Stage> stages, Symbols sought) {
        if (start == 0) {
            return stages;
        }
        String caption = "The levels are stored joined, and this array starts at position " + start
                + ". So we work there, and allow for the " + sought.count(skipped(sought)) + " before that start.";
        Lookup.Entry entry = new Lookup.Entry("before " + start, Long.toString(skipped(sought)));
        List<Lookup.Stage> all = new ArrayList<>(
                List.of(new Lookup.Stage("Node start", caption, List.of(entry), 0, 1, -skipped(sought))));
        all.addAll(stages);
        return all;
    }
}

package org.relscope.internal.core.bits;

import java.util.List;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;

/** Items that are dealt into consecutive groups, held in unary: a 1 for each item, and a 0 to close each group. */
public final class UnaryGroups {
    private final BitString bits;
    private final SampledSelect samples;
    private final long groups;

    /** The items of one group, from {@code first} to before {@code end}. */
    public record Run(long first, long end) {
        public long size() {
            return end - first;
        }
    }

    UnaryGroups(BitString bits) {
        this.bits = bits;
        samples = new SampledSelect(bits);
        groups = bits.length() - bits.count(0, bits.length());
    }

    public BitSource bits() {
        return bits;
    }

    /** Where a group's bits start. It may be the one after the last. */
    public long startOf(long group) {
        return before(group) + group;
    }

    /** The group that a bit belongs to. There is no directory for rank, so this searches, and no query uses it. */
    public long groupAt(long position) {
        long low = 0;
        long high = Math.min(position, groups - 1);
        while (low < high) {
            long middle = (low + high + 1) >>> 1;
            if (startOf(middle) <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public List<Lookup.Stage> explainSelect(Symbols sought, long j) {
        return samples.explain(sought, j, Numbering.FROM_ZERO);
    }

    /** The items in all earlier groups. */
    public long before(long group) {
        return group == 0 ? 0 : samples.select(false, group) + 1 - group;
    }

    Run itemsOf(long group) {
        long first = before(group);
        return new Run(first, samples.zeroAfter(group, first + group - 1) - group);
    }

    public long groupOf(long item) {
        return samples.select(true, item + 1) - item;
    }

    long sizeBits() {
        return bits.sizeBits() + samples.sizeBits();
    }
}

package org.relscope.internal.core.bits;

/** Items that are dealt into consecutive groups, held in unary: a 1 for each item, and a 0 to close each group. */
final class UnaryGroups {
    private final BitString bits;
    private final SampledSelect samples;

    /** The items of one group, from {@code first} to before {@code end}. */
    record Run(long first, long end) {
        long size() {
            return end - first;
        }
    }

    UnaryGroups(BitString bits) {
        this.bits = bits;
        samples = new SampledSelect(bits);
    }

    /** The items in all earlier groups. */
    long before(long group) {
        return group == 0 ? 0 : samples.select(false, group) + 1 - group;
    }

    Run itemsOf(long group) {
        long first = before(group);
        return new Run(first, samples.zeroAfter(group, first + group - 1) - group);
    }

    long groupOf(long item) {
        return samples.select(true, item + 1) - item;
    }

    long sizeBits() {
        return bits.sizeBits() + samples.sizeBits();
    }
}

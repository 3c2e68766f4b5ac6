package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;

/** Opens up a {@link SampledSelect}, from what it hears while that runs. */
final class SampleLookup implements SampledSelect.Listener {
    private final SampledSelect select;
    private final BitString bits;
    private final Symbols sought;
    private final boolean bit;
    private final Numbering numbering;
    private final List<Lookup.Stage> stages = new ArrayList<>();

    /** Where the last scan starts, and the sought bits before that. */
    private long start;

    private long before;

    SampleLookup(SampledSelect select, BitString bits, Symbols sought, Numbering numbering) {
        this.select = select;
        this.bits = bits;
        this.sought = sought;
        this.numbering = numbering;
        bit = sought.low() == 1;
    }

    List<Lookup.Stage> stages(long j) {
        long position = select.select(bit, j, this);
        stages.add(new Lookups.Scan(sought, start, position, j - before, numbering).forSelect());
        return stages;
    }

    @Override
    public void sampled(long sample) {
        SampledSelect.Samples samples = select.of(bit);
        start = samples.positions().get(sample);
        before = samples.before(sample);
        stages.add(new Lookup.Stage(
                "Sample",
                "The position of " + samples.every(sought) + " is stored. The nearest is " + numbering.of(start)
                        + ", with " + sought.count(before) + " before it.",
                counters(samples.positions(), samples::before),
                before));
    }

    @Override
    public void skipped(long other) {
        SampledSelect.Samples others = select.of(!bit);
        long passed = others.othersBefore(other) - before;
        start = others.positions().get(other);
        before += passed;
        stages.add(new Lookup.Stage(
                "Gap",
                "A long gap follows. The samples of the " + Symbols.bit(!bit).noun() + "s lead on to position "
                        + numbering.of(start) + ", past " + sought.count(passed) + ".",
                new Lookup.Values(List.of(new Lookup.Entry("to " + numbering.of(start), Long.toString(passed)))),
                passed));
    }

    /** Each sample stands over the bits from its own to the next one's. */
    private Lookup.Counters counters(PackedInts positions, LongUnaryOperator counts) {
        LongFunction<Lookup.Counter> at = position -> {
            long sample = positions.lastAtMost(position);
            long end = sample + 1 < positions.length() ? positions.get(sample + 1) : bits.length();
            return new Lookup.Counter(positions.get(sample), end, counts.applyAsLong(sample));
        };
        return new Lookup.Counters(positions.get(0), bits.length(), at, start, start + 1);
    }
}

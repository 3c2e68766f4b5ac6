package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.List;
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
        stages.add(new Lookups.Scan(
                        at -> bits.read(at - numbering.origin(), 1),
                        sought,
                        numbering.of(start),
                        numbering.of(position),
                        numbering.of(bits.length()))
                .forSelect());
        return stages;
    }

    @Override
    public void sampled(long sample) {
        SampledSelect.Samples samples = select.of(bit);
        start = samples.positions().get(sample);
        before = samples.before(sample);
        stages.add(Lookups.tableStage(
                "Sample",
                "The position of " + samples.every(sought) + " is stored. The nearest is " + numbering.of(start)
                        + ", with " + sought.count(before) + " before it.",
                0,
                (int) samples.positions().length(),
                (int) sample,
                i -> numbering.of(samples.positions().get(i)),
                samples::before));
    }

    @Override
    public void skipped(long other) {
        long passed = select.of(!bit).othersBefore(other) - before;
        start = select.of(!bit).positions().get(other);
        stages.add(new Lookup.Stage(
                "Gap",
                "A long gap follows. The samples of the " + Symbols.bit(!bit).noun() + "s lead on to position "
                        + numbering.of(start) + ", past " + sought.count(passed) + ".",
                List.of(new Lookup.Entry("to " + numbering.of(start), Long.toString(passed))),
                0,
                1,
                passed));
    }
}

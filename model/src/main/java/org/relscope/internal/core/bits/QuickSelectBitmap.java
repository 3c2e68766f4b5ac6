package org.relscope.internal.core.bits;

import java.util.List;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;

/** A plain bitmap whose select starts from a sample of its own, and does not search the directory of rank. */
public final class QuickSelectBitmap implements Bitmap {
    private final BitVector bits;
    private final SampledSelect samples;

    public QuickSelectBitmap(BitString bits) {
        this.bits = new BitVector(bits);
        samples = new SampledSelect(bits);
    }

    @Override
    public long length() {
        return bits.length();
    }

    @Override
    public long count(boolean bit) {
        return bits.count(bit);
    }

    @Override
    public boolean get(long position) {
        return bits.get(position);
    }

    @Override
    public long read(long position, int count) {
        return bits.read(position, count);
    }

    @Override
    public long rank1(long position) {
        return bits.rank1(position);
    }

    @Override
    public long countBefore(Symbols sought, long end) {
        return bits.countBefore(sought, end);
    }

    @Override
    public long select(Symbols sought, long j, long from, long end) {
        return samples.select(sought.low() == 1, j);
    }

    @Override
    public List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering) {
        return bits.explainRank(sought, position, numbering);
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
        return samples.explain(sought, j, numbering);
    }

    @Override
    public long sizeBits() {
        return bits.sizeBits() + samples.sizeBits();
    }
}

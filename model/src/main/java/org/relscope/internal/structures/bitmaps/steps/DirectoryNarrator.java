package org.relscope.internal.structures.bitmaps.steps;

import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.relscope.internal.core.bits.SampledSelect;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;

/** Words one query on a plain bitmap. Each step's brief has the sum so far. */
public final class DirectoryNarrator extends BitmapNarrator {
    private static final Pseudocode ACCESS = Pseudocode.of("""
            access(i)
              return B[i] #read
            """);

    private static final Pseudocode RANK = Pseudocode.of("""
            rank(v, i)
              r ← superblocks[⌊i / s⌋] #superblocks
              r ← r + blocks[⌊i / b⌋] #blocks
              r ← r + popcount(B[b·⌊i / b⌋ .. i]) #scan
              if v = 0: r ← i + 1 − r #zeros
            """);

    private static final Pseudocode SEARCH = Pseudocode.of("""
            select(v, j), by search
              if there are fewer than j: return none #none
              binary search in superblocks[·] #superblocks
              take the last with r < j before it #superblocks-found
              binary search in its blocks[·] #blocks
              take the last with r < j before it #blocks-found
              read on in B to the (j − r)-th v #scan
            """);

    private static final Pseudocode SAMPLES = Pseudocode.of("""
            select(v, j), by samples
              if there are fewer than j: return none #none
              p ← samples of v[⌊(j − 1) / k⌋] #sample
              if a long read from B[p] falls short #gap
                search the samples of 1 − v[·] #compare
                p ← the last of them before the j-th v #skip
              read on from B[p] to the j-th v #scan
            """);

    /** The counts that have been added up. */
    private final LongList terms = new LongList();

    private long sum;

    private DirectoryNarrator(Probe probe, Pseudocode code, Symbols sought) {
        super(probe, code, sought);
    }

    public static void access(Probe probe, int position, int bit) {
        DirectoryNarrator narrator = new DirectoryNarrator(probe, ACCESS, Symbols.ONE);
        narrator.start(
                () -> "access " + position, () -> "The bits are stored as they are, so access needs no counter.");
        narrator.tracer.read(
                "read",
                new Position(BitmapArrays.B, position),
                bit,
                () -> "Position " + position + " holds a " + bit + ".");
    }

    public static DirectoryNarrator ofRank(Probe probe, int position, int block, int superblock) {
        DirectoryNarrator narrator = new DirectoryNarrator(probe, RANK, Symbols.ONE);
        narrator.start(
                () -> "s = " + superblock + ", b = " + block,
                () -> "The ones up to position " + position + " are counted in three parts: before its superblock of "
                        + Words.count(superblock, "bit") + ", from there to its block of " + Words.number(block)
                        + ", and within that block.");
        return narrator;
    }

    public static DirectoryNarrator ofSelect(Probe probe, boolean bit, boolean bySamples) {
        return new DirectoryNarrator(probe, bySamples ? SAMPLES : SEARCH, Symbols.bit(bit));
    }

    /** A counter is added to a rank. It counts the positions from {@code from} to before its own stretch. */
    public void added(StoredArray counters, long index, long from) {
        long count = counters.get(index);
        long start = index * stride(counters);
        add(count);
        tracer.tell(
                counters.name(),
                new Action.Read(new Position(counters.name(), index), count),
                () -> counters.name() + "[" + index + "] = " + count + (terms.size() > 1 ? ": " + sum() : ""),
                () -> "The position lies in " + unit(counters) + " " + index + ". "
                        + (start == from
                                ? "That is the first" + (terms.size() > 1 ? " of its superblock" : "")
                                        + ", so its counter is 0."
                                : "Its counter has the " + sought.count(count) + " of " + positions(from, start - 1)
                                        + (terms.size() > 1 ? ", which makes " + sum + " so far." : ".")));
    }

    public void counted(long first, long last, long ones) {
        add(ones);
        scan(
                "scan",
                bits(first, last),
                ones,
                this::sum,
                () -> "No counter covers the rest, so a popcount reads " + positions(first, last) + " and finds "
                        + sought.count(ones) + ": " + sum() + ".");
    }

    public void searching(long j) {
        start(
                () -> "search the counters",
                () -> "The counters never fall, so a binary search finds the superblock of the " + nth(j)
                        + ", and another its block."
                        + (sought.low() == 1 ? "" : " The zeros are the positions that a counter has not counted."));
    }

    /** The counter puts {@code count} more sought bits before its stretch. */
    public void compared(StoredArray counters, long index, long count, long j) {
        long before = sum + count;
        tracer.tell(
                counters.name(),
                new Action.Read(new Position(counters.name(), index), counters.get(index)),
                () -> (terms.size() > 0 ? sum + " + " : "") + count + (before < j ? " < " : " ≥ ") + j,
                () -> "The counter of " + unit(counters) + " " + index + " is " + counters.get(index) + ", which puts "
                        + sought.count(before) + " before position " + index * stride(counters) + ". So the " + nth(j)
                        + (before < j ? " is there or later." : " comes earlier."));
    }

    public void narrowed(StoredArray counters, long index, long count, long j) {
        add(count);
        point(
                counters.name() + "-found",
                new Span(counters.name(), index, 1),
                () -> unit(counters) + " " + index + ": " + sum(),
                () -> "Only " + unit(counters) + " " + index + " is left. It has " + sought.count(sum)
                        + " before it, so we want its " + nth(j - sum) + ".");
    }

    /** The last scan of a select, which starts where the terms so far end. */
    public void selected(long first, long position, long j) {
        long more = j - sum;
        add(more);
        scan(
                "scan",
                bits(first, position),
                more,
                () -> sum() + " at " + position,
                () -> "Counting on from position " + first + ", the " + nth(more) + " stands at position " + position
                        + ". It is the " + Words.ordinal(j) + " of all: " + sum() + ".");
    }

    /** Runs a select by samples, and words it. */
    public long select(SampledSelect select, long j) {
        boolean bit = sought.low() == 1;
        start(
                () -> "start from a sample",
                () -> "The position of " + select.of(bit).every(sought)
                        + " is stored, starting with the first. So select needs no search for the " + nth(j) + ".");
        Sampling sampling = new Sampling(select.of(bit), select.of(!bit), j);
        long position = select.select(bit, j, sampling);
        selected(sampling.start, position, j);
        return position;
    }

    private final class Sampling implements SampledSelect.Listener {
        private final SampledSelect.Samples own;
        private final SampledSelect.Samples others;
        private final long j;
        private final Symbols other = Symbols.bit(sought.low() == 0);
        private long start;

        Sampling(SampledSelect.Samples own, SampledSelect.Samples others, long j) {
            this.own = own;
            this.others = others;
            this.j = j;
        }

        @Override
        public void sampled(long sample) {
            start = own.positions().get(sample);
            add(own.before(sample));
            tracer.read(
                    "sample",
                    entry(sought, sample),
                    start,
                    () -> "Sample " + sample + " is the last that is not past the " + nth(j) + ". It says that the "
                            + nth(sum + 1) + " is at position " + start + ", with " + sum + " before it.");
        }

        @Override
        public void gaveUp(long from, long end) {
            scan(
                    "gap",
                    bits(from, end - 1),
                    -1,
                    () -> "a long gap",
                    () -> "The " + nth(j) + " is not in " + positions(from, end - 1) + ". So many " + other.noun()
                            + "s lie in the way that one of their samples is nearer.");
        }

        @Override
        public void compared(long sample, boolean isBefore) {
            tracer.read(
                    "compare",
                    entry(other, sample),
                    others.positions().get(sample),
                    () -> "This sample has " + other.count(others.before(sample)) + " before it, and so "
                            + sought.count(others.othersBefore(sample)) + ". The " + nth(j) + " comes "
                            + (isBefore ? "later." : "earlier."));
        }

        @Override
        public void skipped(long sample) {
            start = others.positions().get(sample);
            add(others.othersBefore(sample) - sum);
            point(
                    "skip",
                    entry(other, sample).span(),
                    () -> "on to " + start + ": " + sum(),
                    () -> "The search ends at position " + start + ", which has " + sought.count(sum) + " before it.");
        }

        private Position entry(Symbols value, long sample) {
            return new Position(BitmapArrays.samplesOf(value.low() == 1), sample);
        }
    }

    private void add(long count) {
        terms.add(count);
        sum += count;
    }

    /** Such as "7 + 2 + 1 = 10". */
    private String sum() {
        return LongStream.of(terms.toArray()).mapToObj(Long::toString).collect(Collectors.joining(" + "))
                + (terms.size() > 1 ? " = " + sum : "");
    }

    private static int stride(StoredArray counters) {
        return counters.over().orElseThrow().stride();
    }

    private static String unit(StoredArray counters) {
        return counters.name().equals(BitmapArrays.BLOCKS) ? "block" : "superblock";
    }
}

package org.relscope.internal.core.bits;

/**
 * Consecutive bits of a bitmap that lie uncoded in one array, with their directory, for a scan that ranks many of them. It is
 * one class for static bitmaps and for the blocks of dynamic ones, so that the scan compiles to one tight loop.
 */
public final class WordRun {
    /** With a count every 256 bits, the nearest one is at most two words away. */
    public static final int QUICK_SHIFT = 8;

    private static final long[] ONE_SUPERBLOCK = {0};

    /** Not to be changed. The lowest bit of word 0 is that at {@link #start}. */
    public final long[] words;

    /** The positions in the bitmap of the first bit, and of the one after the last. */
    public final long start;

    public final long end;

    /** The ones of the bitmap before the first bit. */
    public final long onesBefore;

    private final long[] superblocks;
    private final char[] samples;
    private final int sampleShift;

    /**
     * A run of fewer than 65,536 bits.
     *
     * @param samples the run's ones before every 2^sampleShift bits. With {@link #QUICK_SHIFT}, there must be whole blocks of four
     *     words, and a count after the last.
     */
    public WordRun(long[] words, long start, long end, long onesBefore, char[] samples, int sampleShift) {
        this(words, start, end, onesBefore, ONE_SUPERBLOCK, samples, sampleShift);
    }

    /** A longer one, whose samples count from the start of a superblock of 65,536 bits. */
    WordRun(long[] words, long start, long end, long onesBefore, long[] superblocks, char[] samples, int sampleShift) {
        this.words = words;
        this.start = start;
        this.end = end;
        this.onesBefore = onesBefore;
        this.superblocks = superblocks;
        this.samples = samples;
        this.sampleShift = sampleShift;
    }

    /** The ones of the run up to the end of one of its words. */
    public long onesThrough(int word) {
        if (sampleShift != QUICK_SHIFT) {
            return counted(word);
        }
        // Words 0 and 1 of a block add to the count before it, and words 2 and 3 subtract from the count after it.
        // Words 1 and
        // 2 need their neighbour for that. Which word it is cannot be predicted, so masks do the choosing.
        int nearest = word + 2;
        int backwards = word << 30 >> 31;
        int neighbour = Long.bitCount(words[word ^ 1]) & (word + 1) << 30 >> 31;
        int change = (neighbour ^ backwards) - backwards + (Long.bitCount(words[word]) & ~backwards);
        return superblocks[nearest >>> 10] + samples[nearest >>> 2] + change;
    }

    private int counted(int word) {
        int sample = (word * Long.SIZE) >>> sampleShift;
        int ones = samples[sample];
        for (int next = (sample << sampleShift) / Long.SIZE; next <= word; next++) {
            ones += Long.bitCount(words[next]);
        }
        return ones;
    }
}

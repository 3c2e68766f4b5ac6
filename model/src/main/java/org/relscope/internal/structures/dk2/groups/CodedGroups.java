package org.relscope.internal.structures.dk2.groups;

import java.util.function.LongPredicate;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.Etdc;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.structures.dk2.counted.Block;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.counted.Geometry;
import org.relscope.internal.structures.dk2.counted.Rebalancer;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.LeafCensus;

/**
 * An Ltree of ETDC codewords, one per leaf. Its o counters and samples count end flags, that is codewords, so the n-th
 * leaf is found by select; the paper's logical b is that count times the cells of a leaf.
 */
public final class CodedGroups implements Groups {
    private final Coding coding;
    private CountedTree tree;
    private Vocabulary vocabulary;
    private int updatesSinceRebuild;

    /** The leaf that {@link #read} decoded last, and its cells. */
    private long decodedLeaf = -1;

    private long decodedWord;

    /**
     * How the leaves are coded, and when their vocabulary is rebuilt.
     *
     * @param rebuildEvery p, the updates between rebuilds; 0 for never
     * @param wastePercent how much longer than the best the codes may grow before a rebuild; 0 not to track the best
     * @param floorBytes the size below which Ltree is not rebuilt for its waste
     */
    public record Coding(int side, Etdc etdc, int rebuildEvery, int wastePercent, int floorBytes) {
        public int cells() {
            return side * side;
        }
    }

    /** Where a codeword lies in the finger's block. */
    private record Slot(long start, int length, int code) {}

    private CodedGroups(Coding coding, CountedTree tree, Vocabulary vocabulary, int updatesSinceRebuild) {
        this.coding = coding;
        this.tree = tree;
        this.vocabulary = vocabulary;
        this.updatesSinceRebuild = updatesSinceRebuild;
    }

    /** Codes the leaves with the best vocabulary for them. */
    public static CodedGroups of(BitString leaves, Geometry geometry, Coding coding) {
        LeafCensus census = new LeafCensus(leaves, coding.cells());
        Etdc etdc = coding.etdc();
        BitString.Builder codewords = new BitString.Builder();
        for (long code : census.codes()) {
            codewords.add(etdc.encode((int) code), etdc.length((int) code));
        }
        BitString bits = codewords.build();
        return new CodedGroups(
                coding,
                CountedTree.of(geometry.counting(etdc.flagMask()), bits, codewordStarts(etdc, bits::get)),
                Vocabulary.of(census, coding),
                0);
    }

    private static LongPredicate codewordStarts(Etdc etdc, LongPredicate bits) {
        return position -> position % etdc.chunkBits() == 0 && bits.test(position - etdc.chunkBits());
    }

    public Coding coding() {
        return coding;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public CountedTree tree() {
        return tree;
    }

    @Override
    public CodedGroups fork() {
        return new CodedGroups(coding, tree.fork(), vocabulary.fork(), updatesSinceRebuild);
    }

    @Override
    public CodedGroups reader() {
        return new CodedGroups(coding, tree.reader(), vocabulary, updatesSinceRebuild);
    }

    /** Makes the next read search and decode afresh. */
    public void forget() {
        decodedLeaf = -1;
    }

    @Override
    public boolean get(long position) {
        long leaf = position / coding.cells();
        return (vocabulary.word(slotOf(leaf, tree.fingerAtOne(leaf + 1)).code()) >>> (position % coding.cells()) & 1)
                != 0;
    }

    @Override
    public boolean read(long position, Dk2Observer observer) {
        return (wordOf(position / coding.cells(), observer) >>> (position % coding.cells()) & 1) != 0;
    }

    @Override
    public long readGroup(long first, int count, Dk2Observer observer) {
        return wordOf(first / count, observer);
    }

    private long wordOf(long leaf, Dk2Observer observer) {
        if (leaf != decodedLeaf) {
            int code = seek(leaf, observer).code();
            decodedLeaf = leaf;
            decodedWord = vocabulary.word(code);
            observer.decoded(this, leaf, code);
        }
        return decodedWord;
    }

    @Override
    public void flip(Site site, Dk2Observer observer) {
        Slot old = seek(leafOf(site), observer);
        long word = vocabulary.word(old.code()) ^ (1L << site.child());
        write(old.start(), old.length(), acquire(site, word, observer));
        observer.flipped(this, site, (word >>> site.child() & 1) != 0);
        release(site, old.code(), observer);
        rebalance(observer);
    }

    @Override
    public void sprout(Site site, Dk2Observer observer) {
        int code = acquire(site, 1L << site.child(), observer);
        long start = 0;
        if (leafOf(site) == 0) {
            tree.finger().moveTo(0);
        } else {
            Slot previous = seek(leafOf(site) - 1, observer);
            start = previous.start() + previous.length();
        }
        write(start, 0, code);
        site.levels().addGroups(site.level(), 1);
        observer.inserted(this, site);
        rebalance(observer);
    }

    @Override
    public boolean isAlone(Site site, Dk2Observer observer) {
        return Long.bitCount(wordOf(leafOf(site), observer)) == 1;
    }

    @Override
    public void prune(Site site, Dk2Observer observer) {
        Slot old = seek(leafOf(site), observer);
        tree.splice(old.start(), old.length(), 0, 0);
        forget();
        site.levels().addGroups(site.level(), -1);
        observer.removed(this, site);
        release(site, old.code(), observer);
        rebalance(observer);
    }

    /** Rebuilds when the schedule says so, or when the codewords and the room of the free codes are too far above the best. */
    @Override
    public void settle(Dk2Observer observer) {
        long bits = tree.root().bits();
        boolean due = coding.rebuildEvery() > 0 && ++updatesSinceRebuild >= coding.rebuildEvery();
        boolean wasteful = bits >= (long) Byte.SIZE * coding.floorBytes()
                && vocabulary
                        .optimum()
                        .filter(best -> (bits + vocabulary.spareBits(coding.cells())) * 100
                                > best.bits() * (100 + coding.wastePercent()))
                        .isPresent();
        if (due || wasteful) {
            BitString.Builder leaves = new BitString.Builder();
            for (long leaf = 0, count = tree.root().ones(tree.geometry()); leaf < count; leaf++) {
                leaves.add(wordOf(leaf, Dk2Observer.NONE), coding.cells());
            }
            CodedGroups rebuilt = of(leaves.build(), tree.geometry(), coding);
            tree = rebuilt.tree;
            vocabulary = rebuilt.vocabulary;
            updatesSinceRebuild = 0;
            observer.recoded(this, bits, due);
        }
    }

    @Override
    public Span span(CountedTree.Extent extent) {
        return new Span(K2Bits.L, extent.onesBefore() * coding.cells(), extent.ones() * coding.cells());
    }

    @Override
    public long dataBits() {
        return tree.root().bits() + (long) vocabulary.size() * coding.cells();
    }

    @Override
    public long sizeBits() {
        return tree.sizeBits() + vocabulary.sizeBits();
    }

    private long leafOf(Site site) {
        return site.index() / coding.cells();
    }

    private Slot seek(long leaf, Dk2Observer observer) {
        Finger finger = tree.finger();
        finger.findLeafStar(leaf, Finger.By.ONES, observer.search(this, leaf, Finger.By.ONES));
        return slotOf(leaf, finger);
    }

    /** Select finds a codeword's last chunk; it begins after the flag before that one. */
    private Slot slotOf(long leaf, Finger finger) {
        int chunk = coding.etdc().chunkBits();
        Block block = finger.block();
        int last = finger.offset(finger.select(leaf + 1));
        int first = last;
        while (first > 0 && !block.get(first - chunk)) {
            first -= chunk;
        }
        int length = last + chunk - first;
        return new Slot(
                finger.blockStart() + first, length, coding.etdc().decode(Bits.read(block.words, first, length)));
    }

    private void write(long start, int replacedBits, int code) {
        tree.splice(
                start, replacedBits, coding.etdc().length(code), coding.etdc().encode(code));
        forget();
    }

    private int acquire(Site site, long word, Dk2Observer observer) {
        int code = vocabulary.acquire(word);
        observer.counted(this, site, code, true);
        return code;
    }

    private void release(Site site, int code, Dk2Observer observer) {
        vocabulary.release(code);
        observer.counted(this, site, code, false);
    }

    private void rebalance(Dk2Observer observer) {
        if (Rebalancer.isNeeded(tree, true)) {
            new Rebalancer(
                            tree,
                            codewordStarts(coding.etdc(), tree::get),
                            (change, extent, height, result) -> observer.reshaped(this, change, extent, height, result))
                    .run();
        }
    }
}

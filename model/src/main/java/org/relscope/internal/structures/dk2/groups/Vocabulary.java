package org.relscope.internal.structures.dk2.groups;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.structures.k2.levels.LeafCensus;

/**
 * The dynamic matrix vocabulary. V gives the submatrix of a code and F its frequency; the hash table H finds the code of
 * a submatrix; and the codes whose frequency has fallen to 0 wait in a list to be used again.
 */
public final class Vocabulary {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;
    private static final int FEWEST_SLOTS = 4;

    private PagedInts words = new PagedInts();
    private PagedInts frequencies = new PagedInts();

    /** H, with linear probing: each slot is a code plus one, or 0. */
    private PagedInts table = new PagedInts();

    private PagedInts freeCodes = new PagedInts();
    private @Nullable Optimum optimum;
    private int slots = FEWEST_SLOTS;
    private int size;
    private int freeCount;

    private Vocabulary() {}

    static Vocabulary of(LeafCensus census, CodedGroups.Coding coding) {
        Vocabulary vocabulary = new Vocabulary();
        for (int code = 0; code < census.words().length; code++) {
            vocabulary.frequencies.set(vocabulary.enter(census.words()[code]), census.frequencies()[code]);
        }
        if (coding.wastePercent() > 0) {
            vocabulary.optimum = Optimum.ofSorted(coding.etdc(), vocabulary.frequencies, vocabulary.size);
        }
        return vocabulary;
    }

    Vocabulary fork() {
        Vocabulary fork = new Vocabulary();
        fork.words = words.fork();
        fork.frequencies = frequencies.fork();
        fork.table = table.fork();
        fork.freeCodes = freeCodes.fork();
        fork.optimum = optimum == null ? null : optimum.fork(fork.frequencies);
        fork.slots = slots;
        fork.size = size;
        fork.freeCount = freeCount;
        return fork;
    }

    /** The codes ever given out, free ones included. */
    public int size() {
        return size;
    }

    public int slots() {
        return slots;
    }

    /** H[slot]. */
    public int slot(int slot) {
        return table.get(slot);
    }

    public int freeCount() {
        return freeCount;
    }

    public long word(int code) {
        return words.getLong(code);
    }

    public int frequency(int code) {
        return frequencies.get(code);
    }

    /** Empty unless the best codes are tracked. */
    public Optional<Optimum> optimum() {
        return Optional.ofNullable(optimum);
    }

    /** Counts one more use of a submatrix, and returns its code. */
    int acquire(long word) {
        int known = table.get(slotOf(word));
        int code = known > 0 ? known - 1 : enter(word);
        if (optimum != null) {
            optimum.rise(code);
        }
        frequencies.add(code, 1);
        return code;
    }

    /** Counts one use fewer, and frees the code after its last. */
    void release(int code) {
        if (optimum != null) {
            optimum.fall(code);
        }
        frequencies.add(code, -1);
        if (frequency(code) == 0) {
            vacate(slotOf(word(code)));
            freeCodes.set(freeCount++, code);
        }
    }

    /** About what the tables would lose if the free codes were dropped. Less than a page of them frees nothing. */
    long spareBits(int cells) {
        // A code has an entry in V, and one of lg(size) bits in each of VP, VP⁻¹ and the list of free codes, and two in
        // H.
        return freeCount < PagedInts.PAGE_SIZE ? 0 : freeCount * (cells + 5L * Bits.widthOf(size));
    }

    long sizeBits() {
        return words.sizeBits()
                + frequencies.sizeBits()
                + table.sizeBits()
                + freeCodes.sizeBits()
                + (optimum == null ? 0 : optimum.sizeBits());
    }

    /** The slot of H that holds a submatrix, or the empty one where it belongs. */
    public int slotOf(long word) {
        int slot = home(word);
        while (table.get(slot) != 0 && word(table.get(slot) - 1) != word) {
            slot = (slot + 1) % slots;
        }
        return slot;
    }

    private int enter(long word) {
        if (4L * (size - freeCount + 1) > 3L * slots) {
            growTable();
        }
        int code = freeCount > 0 ? freeCodes.get(--freeCount) : size++;
        words.set(code, word);
        table.set(slotOf(word), code + 1);
        return code;
    }

    private void growTable() {
        slots *= 2;
        table = new PagedInts();
        for (int code = 0; code < size; code++) {
            if (frequency(code) > 0) {
                table.set(slotOf(word(code)), code + 1);
            }
        }
    }

    /** Empties a slot, and enters the rest of its run again so that no search stops short at the gap. */
    private void vacate(int slot) {
        table.set(slot, 0);
        for (int next = (slot + 1) % slots; table.get(next) != 0; next = (next + 1) % slots) {
            int entry = table.get(next);
            table.set(next, 0);
            table.set(slotOf(word(entry - 1)), entry);
        }
    }

    private int home(long word) {
        return (int) ((word * GOLDEN_RATIO) >>> (Long.SIZE - Integer.numberOfTrailingZeros(slots)));
    }
}

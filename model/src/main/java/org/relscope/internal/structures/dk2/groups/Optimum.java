package org.relscope.internal.structures.dk2.groups;

import org.relscope.internal.core.bits.Etdc;
import org.relscope.internal.core.support.BinarySearch;

/**
 * Tracks the best vocabulary without using it, to know exactly what a rebuild would gain. VP gives each code's place in
 * order of falling frequency, and Top[f] the first place whose frequency is f or less, so a change of one is one swap.
 */
public final class Optimum {
    /** Top is stored below this frequency. Few words are more frequent, and a binary search among them finds their Top. */
    public static final int STORED_FREQUENCIES = 1024;

    private final Etdc etdc;
    /** The vocabulary's F, which it changes only after it has told of a rise or a fall. */
    private final PagedInts frequencies;

    private PagedInts places = new PagedInts();
    private PagedInts codes = new PagedInts();
    private PagedInts top = new PagedInts();
    private int size;
    private long bits;

    private Optimum(Etdc etdc, PagedInts frequencies, int size) {
        this.etdc = etdc;
        this.frequencies = frequencies;
        this.size = size;
    }

    /** For codes that are in order of falling frequency. */
    static Optimum ofSorted(Etdc etdc, PagedInts frequencies, int size) {
        Optimum best = new Optimum(etdc, frequencies, size);
        for (int code = 0; code < size; code++) {
            best.put(code, code);
            best.bits += frequencies.getLong(code) * etdc.length(code);
            for (int f = frequencies.get(code + 1); f < Math.min(frequencies.get(code), STORED_FREQUENCIES); f++) {
                best.top.set(f, code + 1);
            }
        }
        return best;
    }

    Optimum fork(PagedInts forkedFrequencies) {
        Optimum fork = new Optimum(etdc, forkedFrequencies, size);
        fork.places = places.fork();
        fork.codes = codes.fork();
        fork.top = top.fork();
        fork.bits = bits;
        return fork;
    }

    /** The length of all codewords if each word had the code of its place. */
    public long bits() {
        return bits;
    }

    /** VP[code]. */
    public int place(int code) {
        return places.get(code);
    }

    /** VP⁻¹[place]. */
    public int code(int place) {
        return codes.get(place);
    }

    /** Top[frequency]. */
    public int top(int frequency) {
        if (frequency < STORED_FREQUENCIES) {
            return top.get(frequency);
        }
        return (int) BinarySearch.first(
                0, top.get(STORED_FREQUENCIES - 1), place -> frequencies.get(codes.get((int) place)) <= frequency);
    }

    /** The word swaps with the first of its old frequency. */
    void rise(int code) {
        if (code == size) {
            put(code, size++);
        }
        int frequency = frequencies.get(code);
        int first = top(frequency);
        moveTo(code, first);
        setTop(frequency, first + 1);
        bits += etdc.length(first);
    }

    /** The word swaps with the last of its old frequency. */
    void fall(int code) {
        int frequency = frequencies.get(code) - 1;
        int last = top(frequency) - 1;
        moveTo(code, last);
        setTop(frequency, last);
        bits -= etdc.length(last);
    }

    long sizeBits() {
        return places.sizeBits() + codes.sizeBits() + top.sizeBits();
    }

    private void setTop(int frequency, int place) {
        if (frequency < STORED_FREQUENCIES) {
            top.set(frequency, place);
        }
    }

    private void moveTo(int code, int place) {
        int old = places.get(code);
        if (old != place) {
            put(codes.get(place), old);
            put(code, place);
        }
    }

    private void put(int code, int place) {
        places.set(code, place);
        codes.set(place, code);
    }
}

package org.relscope.internal.dk2;

import org.relscope.internal.bits.Etdc;

/**
 * Tracks the best vocabulary without using it, to know exactly what a rebuild would gain. VP gives each code's place in
 * order of falling frequency, and Top[f] the first place whose frequency is f or less, so a change of one is one swap.
 */
final class Optimum {
    private final Etdc etdc;
    private PagedInts places = new PagedInts();
    private PagedInts codes = new PagedInts();
    private PagedInts top = new PagedInts();
    private int size;
    private long bits;

    /** @param frequencies of the codes in order, falling */
    Optimum(Etdc etdc, long[] frequencies) {
        this.etdc = etdc;
        size = frequencies.length;
        for (int code = 0; code < size; code++) {
            put(code, code);
            bits += frequencies[code] * etdc.length(code);
            for (long f = code + 1 < size ? frequencies[code + 1] : 0; f < frequencies[code]; f++) {
                top.set((int) f, code + 1);
            }
        }
    }

    Optimum fork() {
        Optimum fork = new Optimum(etdc, new long[0]);
        fork.places = places.fork();
        fork.codes = codes.fork();
        fork.top = top.fork();
        fork.size = size;
        fork.bits = bits;
        return fork;
    }

    /** The length of all codewords if each word had the code of its place. */
    long bits() {
        return bits;
    }

    /** VP[code]. */
    int place(int code) {
        return places.get(code);
    }

    /** VP⁻¹[place]. */
    int code(int place) {
        return codes.get(place);
    }

    /** Top[frequency]. */
    int top(int frequency) {
        return top.get(frequency);
    }

    /** The word swaps with the first of its old frequency. */
    void rise(int code, int oldFrequency) {
        if (code == size) {
            put(code, size++);
        }
        int first = top.get(oldFrequency);
        moveTo(code, first);
        top.add(oldFrequency, 1);
        bits += etdc.length(first);
    }

    /** The word swaps with the last of its old frequency. */
    void fall(int code, int oldFrequency) {
        int last = top.get(oldFrequency - 1) - 1;
        moveTo(code, last);
        top.add(oldFrequency - 1, -1);
        bits -= etdc.length(last);
    }

    long sizeBits() {
        return places.sizeBits() + codes.sizeBits() + top.sizeBits();
    }

    private void moveTo(int code, int place) {
        put(codes.get(place), places.get(code));
        put(code, place);
    }

    private void put(int code, int place) {
        places.set(code, place);
        codes.set(place, code);
    }
}

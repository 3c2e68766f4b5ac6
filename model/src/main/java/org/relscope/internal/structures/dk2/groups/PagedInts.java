package org.relscope.internal.structures.dk2.groups;

import java.util.Arrays;
import java.util.BitSet;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.structures.dk2.counted.Node;

/**
 * An extendible array of unsigned integers, all 0 at first, whose versions share the pages that neither has changed. Each page
 * packs its entries in as many bits as the largest that it has held needs.
 */
public final class PagedInts {
    public static final int PAGE_SIZE = 256;

    private static final int WORDS_PER_BIT = PAGE_SIZE / Long.SIZE;
    private static final long[] ZEROS = new long[WORDS_PER_BIT];

    private long[][] pages = {};
    private BitSet owned = new BitSet();

    PagedInts fork() {
        owned = new BitSet();
        PagedInts fork = new PagedInts();
        fork.pages = pages.clone();
        return fork;
    }

    int get(int index) {
        return (int) getLong(index);
    }

    long getLong(int index) {
        return index / PAGE_SIZE < pages.length ? read(pages[index / PAGE_SIZE], index % PAGE_SIZE) : 0;
    }

    void set(int index, long value) {
        int page = index / PAGE_SIZE;
        if (page >= pages.length) {
            int oldPages = pages.length;
            pages = Arrays.copyOf(pages, page + 1 + oldPages / 2);
            Arrays.fill(pages, oldPages, pages.length, ZEROS);
        }
        if (Bits.widthOf(value) > width(pages[page])) {
            pages[page] = widened(pages[page], Bits.widthOf(value));
        } else if (!owned.get(page)) {
            pages[page] = pages[page].clone();
        }
        owned.set(page);
        write(pages[page], index % PAGE_SIZE, value);
    }

    void add(int index, int change) {
        set(index, getLong(index) + change);
    }

    @SuppressWarnings("ReferenceEquality") // The page of zeros is shared by all.
    long sizeBits() {
        long pageBytes = Arrays.stream(pages)
                .filter(page -> page != ZEROS)
                .mapToLong(page -> Node.ARRAY_BYTES + (long) page.length * Long.BYTES)
                .sum();
        return pageBytes * Byte.SIZE + (long) pages.length * Integer.SIZE;
    }

    private static long[] widened(long[] page, int width) {
        long[] wider = new long[width * WORDS_PER_BIT];
        for (int entry = 0; entry < PAGE_SIZE; entry++) {
            write(wider, entry, read(page, entry));
        }
        return wider;
    }

    private static long read(long[] page, int entry) {
        return Bits.read(page, (long) entry * width(page), width(page));
    }

    private static void write(long[] page, int entry, long value) {
        Bits.write(page, (long) entry * width(page), width(page), value);
    }

    private static int width(long[] page) {
        return page.length / WORDS_PER_BIT;
    }
}

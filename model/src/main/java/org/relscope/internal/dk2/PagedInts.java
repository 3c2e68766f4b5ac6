package org.relscope.internal.dk2;

import java.util.Arrays;
import java.util.BitSet;

/** An extendible array of ints, all 0 at first, whose versions share the pages that neither has changed. */
final class PagedInts {
    private static final int PAGE_SHIFT = 8;
    private static final int PAGE_SIZE = 1 << PAGE_SHIFT;
    private static final int[] ZEROS = new int[PAGE_SIZE];

    private int[][] pages = {};
    private BitSet owned = new BitSet();
    private int length;

    PagedInts fork() {
        owned = new BitSet();
        PagedInts fork = new PagedInts();
        fork.pages = pages.clone();
        fork.length = length;
        return fork;
    }

    int get(int index) {
        return index < length ? pages[index >>> PAGE_SHIFT][index % PAGE_SIZE] : 0;
    }

    void set(int index, int value) {
        int page = index >>> PAGE_SHIFT;
        if (page >= pages.length) {
            int oldPages = pages.length;
            pages = Arrays.copyOf(pages, page + 1 + oldPages / 2);
            Arrays.fill(pages, oldPages, pages.length, ZEROS);
        }
        if (!owned.get(page)) {
            pages[page] = pages[page].clone();
            owned.set(page);
        }
        pages[page][index % PAGE_SIZE] = value;
        length = Math.max(length, index + 1);
    }

    void add(int index, int change) {
        set(index, get(index) + change);
    }

    long sizeBits() {
        return (long) length * Integer.SIZE;
    }
}

package org.relscope.internal.core.bits;

import java.util.Arrays;
import org.relscope.internal.core.support.Cores;

/**
 * A permutation that also gives its inverse, after Munro, Raman, Raman and Rao. It moves each number only within its chunk
 * of 2^width numbers, so an entry takes that width.
 *
 * <p>The number that maps to i comes just before i on its cycle. Every few steps along a cycle a number is marked, and has
 * a shortcut back to the mark before. So the inverse walks on to a mark, jumps back behind i, and walks on again.
 */
final class Permutation {
    /** The steps between marks, and so of an inverse. Shortcuts take a thirteenth of the entries' space. */
    private static final int STEPS = 13;

    // A classroom example has no cycle that long.
    private static final int SHORT_LENGTH = 256;
    private static final int SHORT_STEPS = 3;

    /** So many walks keep the processor busy while each waits for memory. */
    static final int WALKS_AT_ONCE = 16;

    private final int width;
    private final int mask;
    private final int steps;

    /** One word longer than they need be, so that a read has no branch. */
    private final long[] entries;

    private final BitVector marks;
    private final PackedInts shortcuts;

    /** Hears of each move of a walk. */
    interface Listener {
        Listener NONE = (from, to, isShortcut) -> {};

        void moved(int from, int to, boolean isShortcut);
    }

    /** Takes the image of each number, and uses the array up. */
    Permutation(int[] images, int width) {
        this.width = width;
        mask = (int) Bits.lowMask(width);
        steps = images.length <= SHORT_LENGTH ? SHORT_STEPS : STEPS;
        entries = new long[Bits.wordsFor((long) images.length * width) + 1];
        for (int i = 0; i < images.length; i++) {
            Bits.write(entries, (long) i * width, width, images[i] & mask);
        }
        int taskShift = Math.max(width, 16);
        Cores.forEach((images.length >>> taskShift) + 1, task -> {
            for (int i = task << taskShift; i < Math.min(images.length, (task + 1L) << taskShift); i++) {
                if (images[i] >= 0) {
                    markCycle(images, i);
                }
            }
        });
        BitString.Builder marked = new BitString.Builder();
        BitString.Builder back = new BitString.Builder();
        marked.addZeros(images.length);
        for (int i = 0; i < images.length; i++) {
            if (images[i] < -1) {
                marked.set(i);
                back.add((-2 - images[i]) & mask, width);
            }
        }
        marks = new BitVector(marked.build());
        shortcuts = new PackedInts(back.build(), width);
    }

    /** Leaves −1 for a number without a mark, and otherwise −2 less the mark before. A short cycle gets none. */
    private void markCycle(int[] images, int start) {
        int lastMark = start;
        int at = start;
        for (int step = 0; images[at] >= 0; step++) {
            int next = images[at];
            boolean isMark = step == steps;
            images[at] = isMark ? -2 - lastMark : -1;
            lastMark = isMark ? at : lastMark;
            step = isMark ? 0 : step;
            at = next;
        }
        if (lastMark != start) {
            images[start] = -2 - lastMark;
        }
    }

    int apply(int number) {
        long position = (long) number * width;
        int word = (int) (position >>> 6);
        return (number & ~mask) | ((int) (entries[word] >>> position | entries[word + 1] << 1 << ~position) & mask);
    }

    int inverse(int image, Listener listener) {
        boolean hasJumped = false;
        for (int at = image; ; ) {
            if (!hasJumped && marks.get(at)) {
                int back = shortcutAt(at);
                listener.moved(at, back, true);
                at = back;
                hasJumped = true;
            }
            int next = apply(at);
            listener.moved(at, next, false);
            if (next == image) {
                return at;
            }
            at = next;
        }
    }

    /** The inverses of some consecutive numbers. Their walks take turns, so that their waits for memory overlap. */
    void inverses(int firstImage, int count, int[] found) {
        Arrays.setAll(found, i -> firstImage + i);
        int jumped = 0;
        for (int walking = (1 << count) - 1; walking != 0; ) {
            for (int rest = walking; rest != 0; rest &= rest - 1) {
                int i = Integer.numberOfTrailingZeros(rest);
                int at = found[i];
                if ((marks.symbolAt(at) & ~jumped >>> i) != 0) {
                    at = shortcutAt(at);
                    jumped |= 1 << i;
                }
                int next = apply(at);
                if (next == firstImage + i) {
                    found[i] = at;
                    walking ^= 1 << i;
                } else {
                    found[i] = next;
                }
            }
        }
    }

    private int shortcutAt(int mark) {
        return (mark & ~mask) | (int) shortcuts.get(marks.rank1(mark) - 1);
    }

    long sizeBits() {
        return (long) entries.length * Long.SIZE
                + marks.sizeBits()
                + shortcuts.bits().sizeBits();
    }
}

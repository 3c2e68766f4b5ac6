package org.relscope.internal.structures.strings.tuned;

/**
 * A level's rank waits for memory, and the next level waits for that rank. So the walks guess where they will go on, and
 * load that early. A wrong guess costs only time.
 */
final class Prefetches {

    private Prefetches() {}

    /** Uses what was loaded, to no effect, as the compiler would drop a load that nothing uses. */
    static void keep(int fetched) {
        if (fetched == Integer.MIN_VALUE) {
            Thread.onSpinWait();
        }
    }
}

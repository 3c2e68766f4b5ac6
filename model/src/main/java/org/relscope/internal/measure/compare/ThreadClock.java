package org.relscope.internal.measure.compare;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.stream.LongStream;

/**
 * The time that this thread has had the processor. On few cores the window, the compiler and other programs keep it waiting,
 * and that should not count. Where the system's clock for it is too coarse, as on Windows, the wall clock stands in.
 */
final class ThreadClock {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    static final boolean IS_EXACT = THREADS.isCurrentThreadCpuTimeSupported()
            && LongStream.generate(THREADS::getCurrentThreadCpuTime)
                            .limit(200)
                            .distinct()
                            .count()
                    > 4;

    private ThreadClock() {}

    static long nanos() {
        return IS_EXACT ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }
}

package org.relscope.internal.tester;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.relscope.internal.core.support.Progress;

/** A program under test. */
@FunctionalInterface
public interface Program {
    /** How a run ended. */
    enum Ending {
        EXITED,
        TIMED_OUT,
        TOO_MUCH_OUTPUT
    }

    /**
     * One run.
     *
     * @param status meaningful only if it exited
     * @param took from start to end
     */
    @SuppressWarnings("ArrayRecordComponent") // The output may be binary, and results are never compared.
    record Result(Ending ending, int status, byte[] output, String errors, Duration took) {
        public String text() {
            return new String(output, StandardCharsets.UTF_8);
        }
    }

    /**
     * Gives the program a matrix, and then the operations.
     *
     * @param progress may cancel the run
     * @throws InputException if the program cannot be started
     */
    Result run(String matrix, String operations, Duration limit, Progress progress);
}

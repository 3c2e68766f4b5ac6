package org.relscope.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class CoresTest {
    @Test
    void runsEveryTaskOnceEvenWithinAnother() {
        int[] runs = new int[10_000];
        Cores.forEach(100, outer -> Cores.forEach(100, inner -> runs[100 * outer + inner]++));
        assertThat(runs).containsOnly(1);
    }

    @Test
    void throwsWhatTheFirstTaskToFailThrewThoughALaterOneFailedSooner() {
        assertThatThrownBy(() -> Cores.forEach(100, task -> {
                    if (task == 7) {
                        LockSupport.parkNanos(20_000_000);
                    }
                    if (task >= 7) {
                        throw new InputException("task " + task);
                    }
                }))
                .hasMessage("task 7");
    }

    @Test
    void aCancellationLeavesNoTaskRunning() {
        AtomicInteger running = new AtomicInteger();
        Progress cancelling = (stage, done, total) -> {
            if (done > 2) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Cores.forEach(100_000, "Working", cancelling, task -> {
                    running.incrementAndGet();
                    LockSupport.parkNanos(1_000_000);
                    running.decrementAndGet();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(running).hasValue(0);
    }
}

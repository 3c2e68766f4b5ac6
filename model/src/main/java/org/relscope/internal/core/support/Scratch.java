package org.relscope.internal.core.support;

import java.util.ArrayDeque;
import java.util.function.Supplier;

/**
 * Working memory that a query borrows, so that it need not allocate any. Each thread has its own, and a query that starts
 * inside another's callback gets a second one. What is not given back is simply collected.
 */
public final class Scratch<T> {
    @SuppressWarnings("ThreadLocalUsage") // Every Scratch is itself a constant.
    private final ThreadLocal<ArrayDeque<T>> idle = ThreadLocal.withInitial(ArrayDeque::new);

    private final Supplier<T> factory;

    public Scratch(Supplier<T> factory) {
        this.factory = factory;
    }

    public T borrow() {
        T spare = idle.get().poll();
        return spare == null ? factory.get() : spare;
    }

    public void giveBack(T borrowed) {
        idle.get().push(borrowed);
    }
}

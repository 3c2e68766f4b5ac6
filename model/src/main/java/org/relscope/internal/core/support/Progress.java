package org.relscope.internal.core.support;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come, and can stop it. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, done, total) -> {};

    /**
     * Reports on a stage of the work, such as "Reading". A total of 0 means that it is unknown.
     *
     * @throws CancellationException if the work is no longer wanted
     */
    void report(String stage, long done, long total);
}

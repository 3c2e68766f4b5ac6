package org.relscope.internal.layout;

import java.util.List;

/** How one rank or select was found in its directories: the counts of its stages add up to the rank. */
public record Lookup(String title, List<Stage> stages) {
    /**
     * One table that the lookup consults.
     *
     * @param entries a few entries around those used, under headings that say where each begins
     * @param firstUsed the first of them that the stage uses
     * @param endUsed the one after the last
     * @param ones what the stage adds to the count
     */
    public record Stage(String name, String caption, List<Entry> entries, int firstUsed, int endUsed, long ones) {}

    public record Entry(String heading, String value) {}

    public long total() {
        return stages.stream().mapToLong(Stage::ones).sum();
    }
}

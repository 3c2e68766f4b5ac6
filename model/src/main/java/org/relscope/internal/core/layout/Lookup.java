package org.relscope.internal.core.layout;

import java.util.List;
import java.util.OptionalLong;

/** How one rank or select was found in its directories: the counts of its stages add up to the rank. */
public record Lookup(String title, List<Stage> stages) {
    /**
     * One table that the lookup consults.
     *
     * @param entries a few entries around those used, under headings that say where each begins
     * @param firstUsed the first of them that the stage uses
     * @param endUsed the one after the last
     * @param adds what the stage adds to the count, unless it only finds something
     */
    public record Stage(
            String name, String caption, List<Entry> entries, int firstUsed, int endUsed, OptionalLong adds) {
        public Stage(String name, String caption, List<Entry> entries, int firstUsed, int endUsed, long adds) {
            this(name, caption, entries, firstUsed, endUsed, OptionalLong.of(adds));
        }
    }

    public record Entry(String heading, String value) {}

    public long total() {
        return stages.stream().mapToLong(stage -> stage.adds().orElse(0)).sum();
    }
}

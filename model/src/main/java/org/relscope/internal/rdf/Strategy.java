package org.relscope.internal.rdf;

import java.util.Locale;

/** The ways to join two patterns. */
public enum Strategy {
    INDEPENDENT("solves both patterns by themselves, and merges the results"),
    CHAIN("solves one pattern, and then the other once for each value found"),
    INTERACTIVE("descends both trees together, and leaves a band as soon as one has nothing in it");

    private final String summary;

    Strategy(String summary) {
        this.summary = summary;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String summary() {
        return summary;
    }
}

package org.relscope.internal.rdf;

import java.util.List;

/** Three terms, each in N-Triples syntax. */
public record Triple(String subject, String predicate, String object) {
    List<String> terms() {
        return List.of(subject, predicate, object);
    }

    /** A line of N-Triples. */
    @Override
    public String toString() {
        return subject + " " + predicate + " " + object + " .";
    }
}

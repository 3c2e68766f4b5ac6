package org.relscope.internal.debug.binary;

import java.util.Comparator;
import java.util.List;

/**
 * The arrays at some places of a file, and how much speaks for that.
 *
 * @param wrong about how many bits, or pairs, are not as sought
 * @param evidence the bits of information that agree, less those needed to name the places and the differences. By
 *     chance alone it exceeds e about once in 2^e files.
 */
record Sighting(Plan plan, List<Site> sites, long wrong, double evidence) {
    static final Comparator<Sighting> BY_EVIDENCE = Comparator.comparingDouble(Sighting::evidence);

    long bits() {
        return sites.stream().mapToLong(site -> site.route().length()).sum();
    }
}

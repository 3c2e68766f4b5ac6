package org.relscope.internal.debug.binary;

import java.util.Comparator;
import java.util.List;

/**
 * A guess at where the arrays lie in a file, with the evidence for it.
 *
 * @param wrong about how many bits, or pairs, differ from the right ones
 * @param evidence the bits of information that agree, less those needed to name the places and the differences. By
 *     chance alone it exceeds e about once in 2^e files.
 */
record FileMatch(StreamLayout layout, List<PlacedStream> places, long wrong, double evidence) {
    static final Comparator<FileMatch> BY_EVIDENCE = Comparator.comparingDouble(FileMatch::evidence);

    long bits() {
        return places.stream().mapToLong(placed -> placed.streamMap().length()).sum();
    }
}

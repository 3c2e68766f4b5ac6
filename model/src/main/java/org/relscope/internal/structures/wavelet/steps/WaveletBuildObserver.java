package org.relscope.internal.structures.wavelet.steps;

import org.relscope.internal.structures.wavelet.levels.PairRun;

/** Hears of each stretch that is written.  */
public interface WaveletBuildObserver {
    WaveletBuildObserver NONE = new WaveletBuildObserver() {};

    /** The pairs of one column have joined S, and B has this length. */
    default void listed(PairRun column, long countBits) {}

    default void level(int level, int nodes) {}

    /** The node's array or, in a BRWT, its bitmap for this child. */
    default void written(PairRun node, int level, int child) {}
}

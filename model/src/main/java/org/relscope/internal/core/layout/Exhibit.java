package org.relscope.internal.core.layout;

import java.util.List;
import java.util.function.IntFunction;

/** An inner part of a structure that is neither an array nor the conceptual tree. */
public sealed interface Exhibit {
    String title();

    /** Balanced trees whose leaves hold an array in blocks. */
    record BlockTrees(String title, List<BlockTree> trees) implements Exhibit {}

    /** One such tree, with the name of the array whose positions its b counters count. */
    record BlockTree(String name, String array, boolean countsOnes, BlockNode root) {}

    /** A node of a {@link BlockTree}; one without children is a block. */
    interface BlockNode {
        /** The b counter: how many positions of the array lie below. */
        long bits();

        /** The o counter: how many of those are ones. */
        long ones();

        List<BlockNode> children();

        /** The bits that a block really holds, which differ from b when they are codes. */
        int used();

        int capacity();

        /** The first stored bits of a block, up to a limit. */
        String contents(int limit);
    }

    /** A table of small square submatrices, each with its code. */
    record Vocabulary(String title, String summary, int side, int size, IntFunction<Word> words) implements Exhibit {}

    /**
     * One row of a {@link Vocabulary}; a frequency of 0 marks a free code.
     *
     * @param cells in row-major order from the lowest bit
     */
    record Word(long cells, String code, long frequency, String note) {}
}

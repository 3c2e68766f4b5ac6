package org.relscope.internal.features.explore;

import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.picture.View;
import org.relscope.internal.strip.StripView;

/** How the panes share the window by what they hold. Lengths include a panel's header. */
final class RoomSharing {
    private static final double HEADER = 27;
    /** What the header of the matrix needs for its tabs and all its buttons. */
    static final double LEAST_MATRIX = 322;

    private static final double LEAST_TREE = 320;
    private static final double STEPS_HEIGHT = 400;
    private static final double LEAST_DETAILS = 104;

    private RoomSharing() {}

    /** If there is too little, both give up the same share of what they want. Most of what is left over goes to the tree. */
    static double matrixWidth(double width, double height, View matrix, View tree) {
        double forMatrix = Math.max(LEAST_MATRIX, matrix.wantedWidth(height - HEADER));
        double forTree = Math.max(LEAST_TREE, tree.wantedWidth(height - HEADER));
        double fair = forMatrix * Math.min(1.15, width / (forMatrix + forTree));
        // A tree that can be seen whole is worth a smaller matrix.
        double leftByTree = width - forTree;
        return leftByTree >= LEAST_MATRIX && leftByTree < fair
                ? leftByTree
                : Math.max(Math.min(LEAST_MATRIX, width / 2), fair);
    }

    /** Arrays that can be seen whole are worth more height than those that scroll anyway. */
    static double heightAboveArrays(double width, double height, ArraysView arrays) {
        double most = (arrays.fitWhole(width) ? 0.46 : 0.38) * height;
        return height - Math.min(0.46 * height, HEADER + arrays.wantedHeight(most - HEADER));
    }

    /** With nothing beside it, a bitmap or a string takes a few lines, and leaves the rest to the arrays. */
    static double stripHeight(double width, double height, StripView strip) {
        return Math.min(0.4 * height, HEADER + strip.wantedHeight(width) + 4);
    }

    static double stepsHeight(double height) {
        return height - Math.max(LEAST_DETAILS, Math.min(0.3 * height, height - STEPS_HEIGHT));
    }
}

package org.relscope.internal.arrays;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.drawing.Box;

/** Shares the view among the arrays: a row for each while that fits, and otherwise several to a row. */
final class LaneFlow {
    static final double GUTTER = 88;
    static final double MARGIN = 8;

    private static final double TALLEST_LANE = 104;
    private static final double NARROWEST_WINDOW = 74;

    /** With more arrays than this, those too long to show whole take half a row each. */
    private static final int MOST_FULL_ROWS = 4;

    private final List<List<Ribbon>> rows = new ArrayList<>();
    private final Box bounds;
    private final ToIntFunction<StoredArray> tiers;
    private final double widest;

    /** Below 1 when a single row must hold more than fits; the windows then shrink alike. */
    private double squeeze = 1;

    LaneFlow(List<Ribbon> ribbons, Box bounds, ToIntFunction<StoredArray> tiers) {
        this.bounds = bounds;
        this.tiers = tiers;
        widest = (bounds.width() - MARGIN)
                / (ribbons.size() > MOST_FULL_ROWS
                                && ribbons.stream()
                                                .filter(ribbon -> ribbon.length() > bounds.width())
                                                .count()
                                        > 2
                        ? 2
                        : 1);
        if (rowsInView() == 1) {
            double fixed = ribbons.size() * (GUTTER + NARROWEST_WINDOW + MARGIN);
            double wanted = ribbons.stream().mapToDouble(this::widthOf).sum() - fixed;
            squeeze = fixed < bounds.width() - MARGIN
                    ? Math.min(1, (bounds.width() - MARGIN - fixed) / Math.max(1, wanted))
                    : 1;
        }
        boolean crowded = ribbons.size() > rowsInView();
        double taken = Double.POSITIVE_INFINITY;
        for (Ribbon ribbon : ribbons) {
            if (!crowded || taken + widthOf(ribbon) > bounds.width() - MARGIN) {
                rows.add(new ArrayList<>());
                taken = 0;
            }
            rows.get(rows.size() - 1).add(ribbon);
            taken += widthOf(ribbon);
        }
    }

    /** The room for entries in a lane that has a row to itself. */
    static double fullRoom(Box bounds) {
        return Math.max(1, bounds.width() - GUTTER - MARGIN - 2 * Lane.PADDING);
    }

    boolean fitsHeight() {
        return rows.size() <= rowsInView() && squeeze == 1;
    }

    double laneHeight() {
        return Math.floor(Math.max(
                Lane.LEAST_HEIGHT, Math.min(TALLEST_LANE, (bounds.height() - MARGIN - headroom()) / rows.size())));
    }

    double height() {
        return MARGIN + rows.size() * laneHeight() + headroom();
    }

    /** What the tiers of counters add. They never move a lane to another row, so stepping into a rank leaves all in place. */
    private double headroom() {
        return rows.stream().mapToDouble(this::headroomOf).sum();
    }

    private double headroomOf(List<Ribbon> row) {
        return Lane.TIER_HEIGHT
                * row.stream().map(Ribbon::array).mapToInt(tiers).max().orElse(0);
    }

    /** Gives each ribbon its window, the last of a row taking what is left. */
    void forEach(double scrolledDown, BiConsumer<Ribbon, Box> action) {
        double top = MARGIN - scrolledDown;
        for (List<Ribbon> row : rows) {
            double left = 0;
            double bottom = top + laneHeight() + headroomOf(row);
            for (Iterator<Ribbon> ribbons = row.iterator(); ribbons.hasNext(); ) {
                Ribbon ribbon = ribbons.next();
                double right = ribbons.hasNext() ? left + widthOf(ribbon) - MARGIN : bounds.width() - MARGIN;
                double height = laneHeight() + headroomOf(List.of(ribbon));
                action.accept(ribbon, new Box(left + GUTTER, bottom - height, right - left - GUTTER, height));
                left = right + MARGIN;
            }
            top = bottom;
        }
    }

    private int rowsInView() {
        return (int) Math.max(1, (bounds.height() - MARGIN + 1) / Lane.LEAST_HEIGHT);
    }

    private double widthOf(Ribbon ribbon) {
        double least = GUTTER + NARROWEST_WINDOW + MARGIN;
        double natural = Math.min(widest, GUTTER + ribbon.length() + 2 * Lane.PADDING + 1 + MARGIN);
        return Math.floor(least + Math.max(0, natural - least) * squeeze);
    }
}

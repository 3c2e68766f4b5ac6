package org.relscope.internal.arrays;

import java.util.List;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.Typeface;

/** "Step into": the stages of a rank or a select, one row each, with the running sum down the right. */
record LookupPainter(Surface surface, Palette palette, Lookup lookup, int reached, Box bounds) {
    private static final double HEADER = 30;
    private static final double SUM_HEIGHT = 28;
    private static final double NAMES = 104;
    private static final double SUMS = 104;
    private static final double CELL_HEIGHT = 21;
    private static final double HEADING_TEXT = 9;
    private static final double VALUE_TEXT = 12.5;

    void paint() {
        int stages = lookup.stages().size();
        double rowHeight = Math.max(38, Math.min(62, (bounds.height() - HEADER - SUM_HEIGHT) / stages));
        double right = Math.min(
                bounds.right() - 16,
                NAMES
                        + SUMS
                        + lookup.stages().stream()
                                .mapToDouble(this::naturalWidth)
                                .max()
                                .orElse(0)
                        + 40);
        // A low pane leaves out the first stages, so that the one reached stays in view. The title has the sum too.
        int first = Math.max(0, reached + 1 - Math.max(1, (int) ((bounds.height() - HEADER) / rowHeight)));
        double top = HEADER - first * rowHeight;
        for (int i = first; i < stages; i++) {
            paintStage(lookup.stages().get(i), i, top + (i + 1) * rowHeight - CELL_HEIGHT - 4, right);
        }
        if (isComplete() && top + stages * rowHeight + SUM_HEIGHT <= bounds.height() + 1) {
            double y = top + stages * rowHeight;
            surface.fill(new Box(right - SUMS + 16, y, SUMS - 16, 1), palette.ink());
            surface.text(
                    "= " + lookup.total(),
                    right,
                    y + 13,
                    Typeface.MONO_BOLD.at(14, palette.accent()).ending());
        }

        surface.text(
                "Inside "
                        + (isComplete()
                                ? lookup.title()
                                : lookup.title().substring(0, lookup.title().lastIndexOf(" = "))),
                12,
                17,
                Typeface.SANS_BOLD.at(13, palette.ink()));
    }

    private boolean isComplete() {
        return reached == lookup.stages().size() - 1;
    }

    private void paintStage(Lookup.Stage stage, int number, double top, double right) {
        boolean done = number <= reached;
        double middle = top + CELL_HEIGHT / 2;
        surface.text(
                stage.name(),
                12,
                middle,
                Typeface.SANS_BOLD.at(
                        12, number == reached ? palette.accent() : done ? palette.ink() : palette.muted()));
        List<Lookup.Entry> entries = stage.entries();
        // In a narrow pane the unused neighbours go first, and then the cells shrink.
        boolean crowded = naturalWidth(stage) > right - SUMS - NAMES;
        int first = crowded ? stage.firstUsed() : 0;
        int end = crowded ? Math.max(stage.endUsed(), first + 1) : entries.size();
        double squeeze = Math.min(
                1,
                (right - SUMS - NAMES)
                        / entries.subList(first, end).stream()
                                .mapToDouble(this::widthOf)
                                .sum());
        double x = NAMES;
        for (int i = first; i < end; i++) {
            Lookup.Entry entry = entries.get(i);
            boolean used = done && i >= stage.firstUsed() && i < stage.endUsed();
            Box cell = new Box(x, top, widthOf(entry) * squeeze - 1, CELL_HEIGHT);
            surface.fill(cell, used ? palette.paper().towards(palette.accent(), 0.22) : palette.shade());
            if (used) {
                surface.fill(new Box(cell.x(), cell.bottom(), cell.width() + 1, 2), palette.accent());
            }
            surface.text(
                    entry.value(),
                    cell.centreX(),
                    middle,
                    (used ? Typeface.MONO_BOLD : Typeface.MONO)
                            .at(VALUE_TEXT, used ? palette.ink() : palette.muted())
                            .centred());
            surface.text(
                    entry.heading(),
                    cell.centreX(),
                    top - 7,
                    Typeface.MONO.at(HEADING_TEXT, palette.muted()).centred());
            x = cell.right() + 1;
        }
        if (done && stage.adds().isPresent()) {
            surface.text(
                    (number == 0 ? "" : "+ ") + stage.adds().getAsLong(),
                    right,
                    middle,
                    Typeface.MONO_BOLD.at(14, palette.ink()).ending());
        }
    }

    private double naturalWidth(Lookup.Stage stage) {
        return stage.entries().stream().mapToDouble(this::widthOf).sum();
    }

    /** A bit stays narrow even under a long position, which then overhangs its neighbours. */
    private double widthOf(Lookup.Entry entry) {
        boolean isBit = entry.value().length() == 1 && entry.heading().chars().allMatch(Character::isDigit);
        return isBit
                ? 18
                : Math.max(entry.value().length() * VALUE_TEXT, entry.heading().length() * HEADING_TEXT)
                                * Typeface.MONO_ADVANCE
                        + 14;
    }
}

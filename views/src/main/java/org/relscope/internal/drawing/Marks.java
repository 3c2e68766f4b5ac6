package org.relscope.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Small figures that several painters use. */
public final class Marks {
    public static final double PILL_HEIGHT = 18;

    private static final double PILL_TEXT = 11;
    private static final double PILL_PADDING = 7;
    private static final double ARROWHEAD = 7;
    private static final double SCROLL_HINT = 3;

    private Marks() {}

    public static double pillWidth(Surface surface, String text, Palette palette) {
        return surface.textWidth(text, pillStyle(palette)) + 2 * PILL_PADDING;
    }

    /** Draws a short text on a rounded label in the accent colour, as near x as it can be while staying between two edges. */
    public static Box pill(
            Surface surface, String text, double x, double y, double left, double right, Palette palette) {
        String fitting = shortened(surface, text, pillStyle(palette), right - left - 2 * PILL_PADDING);
        double width = pillWidth(surface, fitting, palette);
        Box box = Box.around(Math.max(left + width / 2, Math.min(right - width / 2, x)), y, width, PILL_HEIGHT);
        surface.fill(box, PILL_HEIGHT / 2, palette.accent());
        surface.text(fitting, box.centreX(), y, pillStyle(palette));
        return box;
    }

    /** The first {@code share} of a path of points, with a head where it has got to. */
    public static void arrow(Surface surface, Pen pen, double share, double... points) {
        double left = 0;
        for (int i = 2; i < points.length; i += 2) {
            left += share * Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
        }
        for (int i = 2; i < points.length; i += 2) {
            double length = Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
            if (length > 0 && (left <= length || i == points.length - 2)) {
                double dx = (points[i] - points[i - 2]) / length;
                double dy = (points[i + 1] - points[i - 1]) / length;
                double tipX = points[i - 2] + dx * left;
                double tipY = points[i - 1] + dy * left;
                double[] shaft = Arrays.copyOf(points, i + 2);
                shaft[i] = tipX - dx * Math.min(left, ARROWHEAD - 1);
                shaft[i + 1] = tipY - dy * Math.min(left, ARROWHEAD - 1);
                surface.polyline(pen, shaft);
                double baseX = tipX - dx * ARROWHEAD;
                double baseY = tipY - dy * ARROWHEAD;
                double half = ARROWHEAD * 0.55;
                surface.polygon(
                        pen.colour(),
                        tipX,
                        tipY,
                        baseX - dy * half,
                        baseY + dx * half,
                        baseX + dy * half,
                        baseY - dx * half);
                return;
            }
            left -= length;
        }
    }

    public static void breakpoint(Surface surface, double x, double y, Palette palette) {
        surface.fill(Box.around(x, y, 11, 11), 5.5, palette.paper());
        surface.fill(Box.around(x, y, 8, 8), 4, palette.wrong());
    }

    /** A thin bar along the right edge that shows which part of tall content is in view. */
    public static void scrollHint(Surface surface, Box viewport, double offset, double contentHeight, Palette palette) {
        if (contentHeight > viewport.height() + 1) {
            double length = Math.max(16, viewport.height() * viewport.height() / contentHeight);
            double top = viewport.y()
                    + (viewport.height() - length)
                            * Math.max(0, Math.min(1, offset / (contentHeight - viewport.height())));
            surface.fill(
                    new Box(viewport.right() - SCROLL_HINT - 2, top, SCROLL_HINT, length),
                    SCROLL_HINT / 2,
                    palette.muted().faded(0.5));
        }
    }

    /** The text, or as much of its start as fits with an ellipsis. */
    public static String shortened(Surface surface, String text, TextStyle style, double width) {
        if (surface.textWidth(text, style) <= width) {
            return text;
        }
        int end = text.length();
        while (end > 0 && surface.textWidth(text.substring(0, end) + "…", style) > width) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(0, end) + "…";
    }

    /** The text broken at spaces into lines that fit. */
    public static List<String> wrapped(Surface surface, String text, TextStyle style, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && surface.textWidth(longer, style) > width) {
                lines.add(line);
                longer = word;
            }
            line = longer;
        }
        lines.add(line);
        return lines;
    }

    private static TextStyle pillStyle(Palette palette) {
        return Typeface.SANS_BOLD.at(PILL_TEXT, palette.paper()).centred();
    }
}

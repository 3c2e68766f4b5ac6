package org.relscope.internal.drawing;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A surface that keeps what is drawn on it. Two lists tell which parts of a picture have changed, so that only those are
 * painted again.
 */
public final class DisplayList implements Surface {
    /** Antialiasing, and glyphs that reach past their advance. */
    private static final double BLEED = 2;

    /** Each patch is a pass over all marks. */
    private static final int MOST_PATCHES = 12;

    /** Two patches are joined if that adds no more than this many square pixels. */
    private static final double CHEAP_AREA = 2500;

    private final Surface measures;
    private final List<Mark> marks = new ArrayList<>();
    private boolean isScrolling;

    /** One call of a painter. Equal marks look the same. */
    public sealed interface Mark {
        Box bounds();

        void paint(Surface surface);
    }

    public record Fill(Box bounds, double radius, Colour colour) implements Mark {
        @Override
        public void paint(Surface surface) {
            surface.fill(bounds, radius, colour);
        }
    }

    /** {@code scrolls} says that an edge may cut it, as the user can scroll to the rest. */
    public record Text(Box bounds, String text, double x, double y, TextStyle style, boolean isUpwards, boolean scrolls)
            implements Mark {
        @Override
        public void paint(Surface surface) {
            if (isUpwards) {
                surface.textUpwards(text, x, y, style);
            } else {
                surface.text(text, x, y, style);
            }
        }
    }

    public record Outline(Box bounds, double radius, Pen pen) implements Mark {
        @Override
        public void paint(Surface surface) {
            surface.stroke(bounds, radius, pen);
        }
    }

    public record Path(Box bounds, DoubleBuffer points, Pen pen, boolean isFilled) implements Mark {
        @Override
        public void paint(Surface surface) {
            if (isFilled) {
                surface.polygon(pen.colour(), points.array());
            } else {
                surface.polyline(pen, points.array());
            }
        }
    }

    public record Pixels(Box bounds, Raster raster) implements Mark {
        @Override
        public void paint(Surface surface) {
            surface.raster(raster, bounds);
        }
    }

    public record Inset(Box bounds, List<Mark> marks) implements Mark {
        @Override
        public void paint(Surface surface) {
            surface.inside(bounds, () -> marks.forEach(mark -> mark.paint(surface)));
        }
    }

    /** Text is measured as on the surface that the list is meant for. */
    public DisplayList(Surface measures) {
        this.measures = measures;
    }

    public List<Mark> marks() {
        return Collections.unmodifiableList(marks);
    }

    /** A few boxes that hold all that differs from an earlier list. */
    public List<Box> changesSince(DisplayList earlier) {
        Map<Mark, Integer> surplus = new HashMap<>();
        marks.forEach(mark -> surplus.merge(mark, 1, Integer::sum));
        earlier.marks.forEach(mark -> surplus.merge(mark, -1, Integer::sum));
        List<Box> patches = new ArrayList<>();
        surplus.forEach((mark, count) -> {
            if (count != 0) {
                join(patches, mark.bounds().grown(BLEED));
            }
        });
        return patches;
    }

    /** Paints the marks that reach into a box. The caller cuts off the rest of them. */
    public void paint(Surface surface, Box patch) {
        Box reach = patch.grown(BLEED);
        for (Mark mark : marks) {
            if (!mark.bounds().atLeast(1).within(reach).isEmpty()) {
                mark.paint(surface);
            }
        }
    }

    private static void join(List<Box> patches, Box box) {
        // When a view scrolls, every mark changes, and nearly all lie in a patch that is there already.
        for (Box patch : patches) {
            if (patch.contains(box.x(), box.y()) && patch.contains(box.right(), box.bottom())) {
                return;
            }
        }
        ToDoubleFunction<Box> waste = patch -> patch.union(box).area() - patch.area() - box.area();
        Box nearest = patches.stream().min(Comparator.comparingDouble(waste)).orElse(null);
        if (nearest != null && (waste.applyAsDouble(nearest) <= CHEAP_AREA || patches.size() == MOST_PATCHES)) {
            patches.remove(nearest);
            join(patches, nearest.union(box));
        } else {
            patches.add(box);
        }
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        if (!box.isEmpty()) {
            marks.add(new Fill(box, radius, colour));
        }
    }

    @Override
    public void stroke(Box box, double radius, Pen pen) {
        marks.add(new Outline(box, radius, pen));
    }

    @Override
    public void polyline(Pen pen, double... points) {
        addPath(points, pen, false);
    }

    @Override
    public void polygon(Colour colour, double... points) {
        addPath(points, Pen.solid(colour, 0), true);
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        double width = textWidth(text, style);
        Box box = new Box(x - style.anchor().share() * width, y - 0.6 * style.size(), width, 1.2 * style.size());
        marks.add(new Text(box, text, x, y, style, false, isScrolling));
    }

    @Override
    public void textUpwards(String text, double x, double y, TextStyle style) {
        double width = textWidth(text, style);
        Box box = new Box(x - 0.6 * style.size(), y - (1 - style.anchor().share()) * width, 1.2 * style.size(), width);
        marks.add(new Text(box, text, x, y, style, true, isScrolling));
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return measures.textWidth(text, style);
    }

    @Override
    public void raster(Raster raster, Box box) {
        marks.add(new Pixels(box, raster));
    }

    @Override
    public double pixelScale() {
        return measures.pixelScale();
    }

    @Override
    public void inside(Box box, Runnable painter) {
        int first = marks.size();
        painter.run();
        List<Mark> added = marks.subList(first, marks.size());
        Inset inset = new Inset(box, List.copyOf(added));
        added.clear();
        marks.add(inset);
    }

    @Override
    public void scrolling(Runnable painter) {
        boolean before = isScrolling;
        isScrolling = true;
        painter.run();
        isScrolling = before;
    }

    private void addPath(double[] points, Pen pen, boolean isFilled) {
        Box box = new Box(points[0], points[1], 0, 0);
        for (int i = 2; i < points.length; i += 2) {
            box = box.union(new Box(points[i], points[i + 1], 0, 0));
        }
        marks.add(new Path(box.grown(pen.width()), DoubleBuffer.wrap(points.clone()), pen, isFilled));
    }
}

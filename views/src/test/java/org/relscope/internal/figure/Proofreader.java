package org.relscope.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.DisplayList;
import org.relscope.internal.drawing.DisplayList.Fill;
import org.relscope.internal.drawing.DisplayList.Mark;
import org.relscope.internal.drawing.DisplayList.Text;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.SvgSurface;
import org.relscope.internal.picture.View;

/** Finds the text in a painted view that a reader could not read. */
final class Proofreader {
    /** What glyphs leave free of their box. */
    private static final double SLACK = 0.75;

    private static final double LEAST_CONTRAST = 1.8;

    private record Visible(Text text, Box box) {}

    private Proofreader() {}

    static List<String> faultsOf(View view, Size size) {
        DisplayList list = new DisplayList(new SvgSurface(size));
        Box pane = new Box(0, 0, size.width(), size.height());
        list.fill(pane, view.picture().palette().paper());
        view.paint(list);
        List<Mark> marks = list.marks();
        int[] fills = IntStream.range(0, marks.size())
                .filter(i -> marks.get(i) instanceof Fill)
                .toArray();
        List<String> faults = new ArrayList<>();
        List<Visible> seen = new ArrayList<>();
        for (int i = 0; i < marks.size(); i++) {
            if (!(marks.get(i) instanceof Text text) || text.text().isBlank()) {
                continue;
            }
            Box ink = inkOf(text);
            Box visible = ink.within(pane);
            Colour behind = view.picture().palette().paper();
            for (int other : fills) {
                Fill fill = (Fill) marks.get(other);
                if (!touch(fill.bounds(), ink)) {
                    continue;
                }
                if (other < i && fill.bounds().contains(ink.centreX(), ink.centreY())) {
                    behind = behind.towards(fill.colour(), fill.colour().opacity());
                } else if (other > i
                        && fill.colour().opacity() == 1
                        && Math.min(fill.bounds().width(), fill.bounds().height()) > 4) {
                    visible = without(visible, fill.bounds());
                }
            }
            if (visible.isEmpty()) {
                continue;
            }
            if (!text.scrolls() && visible.area() < 0.95 * ink.area()) {
                faults.add("\"" + text.text() + "\" is cut");
            } else if (text.style().colour().opacity() == 1
                    && pane.contains(ink.centreX(), ink.centreY())
                    && contrast(text.style().colour(), behind) < LEAST_CONTRAST) {
                faults.add("\"" + text.text() + "\" is too faint");
            }
            for (Visible earlier : seen) {
                if (touch(earlier.box(), visible)) {
                    faults.add("\"" + text.text() + "\" overlaps \""
                            + earlier.text().text() + "\"");
                }
            }
            seen.add(new Visible(text, visible));
        }
        return faults;
    }

    private static boolean touch(Box one, Box other) {
        return one.x() < other.right()
                && other.x() < one.right()
                && one.y() < other.bottom()
                && other.y() < one.bottom();
    }

    /** As high as a capital. */
    private static Box inkOf(Text text) {
        Box box = text.bounds();
        double height = 0.73 * text.style().size();
        return text.isUpwards()
                ? Box.around(box.centreX(), box.centreY(), height, box.height() - 2 * SLACK)
                : Box.around(box.centreX(), box.centreY(), box.width() - 2 * SLACK, height);
    }

    /** The largest side of a box that a cover leaves. */
    private static Box without(Box box, Box cover) {
        if (box.within(cover).isEmpty()) {
            return box;
        }
        return Stream.of(
                        Box.between(box.x(), box.y(), cover.x(), box.bottom()),
                        Box.between(cover.right(), box.y(), box.right(), box.bottom()),
                        Box.between(box.x(), box.y(), box.right(), cover.y()),
                        Box.between(box.x(), cover.bottom(), box.right(), box.bottom()))
                .max(Comparator.comparingDouble(Box::area))
                .orElseThrow();
    }

    private static double contrast(Colour one, Colour other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Colour colour) {
        IntToDoubleFunction channel = shift -> Math.pow((colour.argb() >> shift & 0xff) / 255.0, 2.2);
        return 0.2126 * channel.applyAsDouble(16)
                + 0.7152 * channel.applyAsDouble(8)
                + 0.0722 * channel.applyAsDouble(0);
    }
}

package org.relscope.internal.testing;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.DisplayList;
import org.relscope.internal.drawing.DisplayList.Fill;
import org.relscope.internal.drawing.DisplayList.Mark;
import org.relscope.internal.drawing.DisplayList.Outline;
import org.relscope.internal.drawing.DisplayList.Path;
import org.relscope.internal.drawing.DisplayList.Text;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.SvgSurface;
import org.relscope.internal.picture.View;

/** What has been painted, in the terms of someone who looks at it. */
public record Painting(List<Mark> marks) {
    /** A stroke from one point to another, such as an arrow's shaft. */
    public record Line(double fromX, double fromY, double toX, double toY) {
        public boolean joins(Box from, Box to) {
            return from.contains(fromX, fromY) && to.contains(toX, toY);
        }
    }

    public static Painting of(Size size, Consumer<Surface> painter) {
        DisplayList list = new DisplayList(new SvgSurface(size));
        painter.accept(list);
        return new Painting(list.marks());
    }

    /** Once the view has found its step. */
    public static Painting of(View view, double width, double height) {
        Size size = new Size(width, height);
        view.resize(size);
        view.follow();
        view.settle();
        return of(size, view::paint);
    }

    /** The marks whose middle lies in a box. */
    public Painting in(Box box) {
        return new Painting(marks.stream()
                .filter(mark ->
                        box.contains(mark.bounds().centreX(), mark.bounds().centreY()))
                .toList());
    }

    public Painting withTexts(Predicate<Text> wanted) {
        return new Painting(all(Text.class).filter(wanted).map(Mark.class::cast).toList());
    }

    /** The texts that are level with each other make a line. Of several in one place, the last hides the others. */
    public List<String> lines() {
        return all(Text.class)
                .filter(text -> !text.text().isEmpty())
                .collect(Collectors.groupingBy(
                        text -> Math.round(text.y()),
                        TreeMap::new,
                        Collectors.toMap(Text::x, Text::text, (under, over) -> over, TreeMap::new)))
                .values()
                .stream()
                .map(line -> String.join(" ", line.values()))
                .toList();
    }

    /** The lines without their spaces, as a bitmap is written. */
    public List<String> closedUp() {
        return lines().stream().map(line -> line.replace(" ", "")).toList();
    }

    public List<String> texts() {
        return all(Text.class).map(Text::text).toList();
    }

    /** Where a text is; the topmost, if there are several. */
    public Box boxOf(String words) {
        return all(Text.class)
                .filter(text -> text.text().equals(words))
                .map(Text::bounds)
                .min(Comparator.comparingDouble(Box::y))
                .orElseThrow(() -> new AssertionError("there is no " + words + " among " + lines()));
    }

    public List<Box> fills(Colour colour) {
        return all(Fill.class)
                .filter(fill -> fill.colour().equals(colour))
                .map(Fill::bounds)
                .toList();
    }

    public List<Box> outlines(Colour colour) {
        return all(Outline.class)
                .filter(outline -> outline.pen().colour().equals(colour))
                .map(Outline::bounds)
                .toList();
    }

    /** What is written in each of some boxes. */
    public List<String> textsIn(List<Box> boxes) {
        return boxes.stream().map(box -> String.join("/", in(box).closedUp())).toList();
    }

    public List<Line> strokes(Colour colour) {
        return all(Path.class)
                .filter(path -> !path.isFilled() && path.pen().colour().equals(colour))
                .map(path -> path.points().array())
                .map(points -> new Line(points[0], points[1], points[points.length - 2], points[points.length - 1]))
                .toList();
    }

    /** Such as arrowheads and pointers. */
    public List<Box> polygons(Colour colour) {
        return all(Path.class)
                .filter(path -> path.isFilled() && path.pen().colour().equals(colour))
                .map(Path::bounds)
                .toList();
    }

    private <T extends Mark> Stream<T> all(Class<T> kind) {
        return marks.stream().filter(kind::isInstance).map(kind::cast);
    }
}

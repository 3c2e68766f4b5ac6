package org.relscope.internal.charts;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.structure.Theorem1;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;

/**
 * Which operation a structure answers by which, after figures 3, 5, 6 and 8 of Barbay, Claude and Navarro. An arrow leads
 * from the operation that does the work to the one that calls it.
 *
 * @param showsTheorem whether the reductions of theorem 1 that the structure does not use are drawn too
 */
public record ReductionMap(StructureType type, Operation current, boolean showsTheorem) implements Chart {
    /** Labels on the left and objects on the right, as in the paper. */
    private static final List<List<String>> GRID =
            """
        -        rel_rnk_lab_maj rel_rnk rel_rnk_obj_maj -
        lab_rnk1 -               rel_num -               obj_rnk1
        lab_sel1 rel_sel_lab_maj -       rel_sel_obj_maj obj_sel1
        lab_min1 rel_min_lab_maj range   rel_min_obj_maj obj_min1
        lab_sel  lab_min         rel_acc obj_min         obj_sel
        lab_acc  lab_acc1        -       obj_acc1        obj_acc
        lab_num  lab_rnk         -       obj_rnk         obj_num
        """.lines().map(line -> List.of(line.split(" +"))).toList();

    private static final double MARGIN = 18;
    private static final double FOOT = 78;
    private static final double TALLEST_BOX = 46;

    @Override
    public String title() {
        return "Reductions on the " + type.title();
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        Map<Operation, Box> boxes = boxes(size);
        List<Operation> route = type.repertoire().chainOf(current);
        for (Theorem1.Arrow arrow : showsTheorem ? Theorem1.arrows() : List.<Theorem1.Arrow>of()) {
            Colour faint = palette.muted().faded(0.55);
            paintArrow(
                    surface,
                    boxes,
                    arrow.from(),
                    arrow.to(),
                    arrow.isLogarithmic() ? Pen.dashed(faint, 1) : Pen.solid(faint, 1));
        }
        boxes.keySet()
                .forEach(operation -> type.repertoire()
                        .reductionOf(operation)
                        .ifPresent(reduction -> paintArrow(
                                surface,
                                boxes,
                                reduction.via(),
                                operation,
                                route.contains(operation)
                                        ? Pen.solid(palette.accent(), 3)
                                        : Pen.solid(palette.ink(), 1.4))));
        boxes.forEach((operation, box) -> paintBox(surface, palette, operation, box, route.contains(operation)));
        paintFoot(surface, size, palette);
    }

    public static Optional<Operation> operationAt(Size size, double x, double y) {
        return boxes(size).entrySet().stream()
                .filter(entry -> entry.getValue().contains(x, y))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public static Map<Operation, Box> boxes(Size size) {
        double across = (size.width() - 2 * MARGIN) / GRID.get(0).size();
        double down = (size.height() - MARGIN - FOOT) / GRID.size();
        Map<Operation, Box> boxes = new EnumMap<>(Operation.class);
        for (int row = 0; row < GRID.size(); row++) {
            for (int column = 0; column < GRID.get(row).size(); column++) {
                Box box = Box.around(
                        Math.floor(MARGIN + (column + 0.5) * across),
                        Math.floor(MARGIN + (row + 0.5) * down),
                        2 * Math.floor(across * 0.4),
                        Math.min(TALLEST_BOX, 2 * Math.floor(down * 0.32)));
                Operation.named(GRID.get(row).get(column)).ifPresent(operation -> boxes.put(operation, box));
            }
        }
        return boxes;
    }

    private void paintBox(Surface surface, Palette palette, Operation operation, Box box, boolean isLit) {
        Repertoire repertoire = type.repertoire();
        boolean isDirect = repertoire.reductionOf(operation).isEmpty();
        surface.fill(box, 6, isDirect ? palette.tint(palette.level(1)) : palette.paper());
        surface.stroke(
                box,
                6,
                isLit
                        ? Pen.solid(palette.accent(), operation == current ? 3 : 2)
                        : Pen.solid(isDirect ? palette.level(1) : palette.muted(), 1));
        TextStyle name = (isDirect ? Typeface.MONO_BOLD : Typeface.MONO).at(12, palette.ink());
        TextStyle small = palette.aside(10.5);
        double top = box.y() + box.height() * 0.31;
        surface.text(operation.word(), box.x() + 9, top, name);
        String source = isDirect
                ? repertoire
                        .sourceOf(operation)
                        .filter(text -> text.startsWith("lemma"))
                        .orElse("direct")
                : "";
        if (surface.textWidth(operation.word(), name) + surface.textWidth(source, small) + 22 <= box.width()) {
            surface.text(source, box.right() - 9, top, small.ending());
        }
        surface.text(
                Marks.shortened(surface, repertoire.costOf(operation).orElse(""), small, box.width() - 18),
                box.x() + 9,
                box.y() + box.height() * 0.71,
                small);
    }

    /** Straight if no other box is in the way, and otherwise along the gap beside the target's column. */
    private static void paintArrow(Surface surface, Map<Operation, Box> boxes, Operation from, Operation to, Pen pen) {
        Box start = requireNonNull(boxes.get(from));
        Box end = requireNonNull(boxes.get(to));
        double dx = end.centreX() - start.centreX();
        double dy = end.centreY() - start.centreY();
        boolean isBlocked = IntStream.range(1, 40)
                .anyMatch(i -> boxes.values().stream()
                        .anyMatch(box -> !box.equals(start)
                                && !box.equals(end)
                                && box.contains(start.centreX() + dx * i / 40, start.centreY() + dy * i / 40)));
        if (isBlocked) {
            double side = dx != 0 ? -Math.signum(dx) : from.word().contains("lab") ? -1 : 1;
            double gap = end.centreX() + side * (end.width() / 2 + (dy < 0 ? 16 : 24));
            double y = start.centreY() + Math.signum(dy) * start.height() / 4;
            double endY = end.centreY() - Math.signum(dy) * end.height() / 4;
            Marks.arrow(
                    surface,
                    pen,
                    1,
                    gap < start.x() ? start.x() : start.right(),
                    y,
                    gap,
                    y,
                    gap,
                    endY,
                    end.centreX() + side * (end.width() / 2 + 2),
                    endY);
            return;
        }
        // The share of the way between the centres that lies within either box.
        double inside = Math.min((start.width() / 2 + 2) / Math.abs(dx), (start.height() / 2 + 2) / Math.abs(dy));
        Marks.arrow(
                surface,
                pen,
                1,
                start.centreX() + dx * inside,
                start.centreY() + dy * inside,
                end.centreX() - dx * inside,
                end.centreY() - dy * inside);
    }

    private void paintFoot(Surface surface, Size size, Palette palette) {
        Repertoire repertoire = type.repertoire();
        double left = MARGIN + 10;
        double room = size.width() - 2 * left;
        double top = size.height() - FOOT + 16;
        String route = current.isUpdate()
                ? current.word() + " is an update, and has no place on this map."
                : current.signature() + " runs " + repertoire.routeOf(current)
                        + repertoire.costOf(current).map(cost -> ", in " + cost).orElse("") + ".";
        TextStyle bold = Typeface.SANS_BOLD.at(13, palette.ink());
        TextStyle small = palette.aside(11);
        surface.text(Marks.shortened(surface, route, bold, room), left, top, bold);
        surface.text(
                Marks.shortened(
                        surface,
                        "A filled box has an algorithm of its own. An arrow leads from the operation that does the work to the one that calls it."
                                + (showsTheorem ? " A dashed one costs a binary search." : ""),
                        small,
                        room),
                left,
                top + 22,
                small);
        surface.text(Marks.shortened(surface, repertoire.legend() + ".", small, room), left, top + 39, small);
    }
}

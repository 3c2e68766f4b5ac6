package org.relscope.internal.figure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.SvgSurface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.View;
import org.relscope.relation.Region;

/** One or all of the views at their natural sizes, with a caption beneath. */
public final class Figure {
    private static final double MARGIN = 12;
    private static final double TITLE = 24;
    private static final double CAPTION_TEXT = 14;
    private static final double CAPTION_LINE = 21;
    private static final double LEAST_WIDTH_WITH_CAPTION = 440;

    public enum Part {
        ALL("All views"),
        SEQUENCE("Bitmap or string"),
        MATRIX("Matrix"),
        GRAPH("Graph"),
        TREE("Conceptual tree"),
        ARRAYS("Stored arrays"),
        STEPS("Steps"),
        INNER("Inner parts");

        private final String title;

        Part(String title) {
            this.title = title;
        }

        public static Part named(String word) {
            return valueOf(word.toUpperCase(Locale.ROOT));
        }

        /** As the command line, a lesson and a pane's id name it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String title() {
            return title;
        }

        /** For a tab or a button. */
        public String shortTitle() {
            return name().charAt(0) + word().substring(1);
        }
    }

    private record PlacedPanel(Panels.Panel panel, Box box) {}

    private final Palette palette;
    private final List<PlacedPanel> placed = new ArrayList<>();
    private final double titleHeight;
    private final List<String> caption;
    private final Size size;

    private Figure(
            List<List<Panels.Panel>> rows,
            Function<Panels.Panel, Size> sizes,
            Optional<String> words,
            Palette palette) {
        this.palette = palette;
        titleHeight = rows.size() > 1 || rows.get(0).size() > 1 ? TITLE : 0;
        ToDoubleFunction<List<Panels.Panel>> natural =
                row -> row.stream().map(sizes).mapToDouble(Size::width).sum();
        double width = Math.ceil(Math.max(
                words.isPresent() ? LEAST_WIDTH_WITH_CAPTION : 0,
                rows.stream()
                        .mapToDouble(row -> natural.applyAsDouble(row) + MARGIN * (row.size() - 1))
                        .max()
                        .orElseThrow()));
        double top = MARGIN;
        for (List<Panels.Panel> row : rows) {
            double height = Math.ceil(
                    row.stream().map(sizes).mapToDouble(Size::height).max().orElseThrow());
            double stretch = (width - MARGIN * (row.size() - 1)) / natural.applyAsDouble(row);
            double left = MARGIN;
            for (Panels.Panel panel : row) {
                Box box = new Box(
                        Math.floor(left),
                        top + titleHeight,
                        Math.ceil(sizes.apply(panel).width() * stretch),
                        height);
                placed.add(new PlacedPanel(panel, box));
                left = box.right() + MARGIN;
            }
            top += titleHeight + height + MARGIN;
        }
        caption = words.map(text -> Marks.wrapped(new SvgSurface(new Size(0, 0)), text, captionStyle(), width - MARGIN))
                .orElse(List.of());
        size = new Size(width + 2 * MARGIN, top + caption.size() * CAPTION_LINE + (caption.isEmpty() ? 0 : MARGIN));
    }

    /** @param region the only cells that a matrix shows */
    static Figure captioned(Tableau tableau, Part part, Optional<Region> region) {
        return new Figure(
                new Panels(tableau, region).rows(part),
                panel -> panel.view().naturalSize(),
                tableau.caption(),
                tableau.narration().palette());
    }

    /** Figures without captions, in which each view has one size throughout, so that nothing jumps from one to the next. */
    static Stream<Figure> series(List<Tableau> tableaux, Part part, Optional<Region> region) {
        Map<String, Size> sizes = new HashMap<>();
        tableaux.stream()
                .flatMap(tableau -> new Panels(tableau, region).rows(part).stream())
                .flatMap(List::stream)
                .forEach(panel -> sizes.merge(
                        panel.title(),
                        panel.view().naturalSize(),
                        (one, other) -> new Size(
                                Math.max(one.width(), other.width()), Math.max(one.height(), other.height()))));
        return tableaux.stream()
                .map(tableau -> new Figure(
                        new Panels(tableau, region).rows(part),
                        panel -> requireNonNull(sizes.get(panel.title())),
                        Optional.empty(),
                        tableau.narration().palette()));
    }

    Size size() {
        return size;
    }

    /** Paints on a surface that is made for the figure's size. */
    <S extends Surface> S paint(Function<Size, S> surfaces) {
        S surface = surfaces.apply(size);
        surface.fill(new Box(0, 0, size.width(), size.height()), palette.paper());
        for (PlacedPanel each : placed) {
            Box box = each.box();
            View view = each.panel().view();
            if (titleHeight > 0) {
                surface.text(
                        each.panel().title(),
                        box.x() + 2,
                        box.y() - TITLE / 2 - 2,
                        Typeface.SANS_BOLD.at(12, palette.muted()));
                surface.fill(new Box(box.x(), box.y() - 3, box.width(), 1), palette.rule());
            }
            view.resize(new Size(box.width(), box.height()));
            view.follow();
            view.picture()
                    .selected()
                    .filter(focus -> view.picture().playhead().isEmpty())
                    .ifPresent(focus -> view.reveal(focus, false));
            view.settle();
            surface.inside(box, () -> view.paint(surface));
        }
        for (int i = 0; i < caption.size(); i++) {
            surface.text(
                    caption.get(i),
                    MARGIN + 2,
                    size.height() - MARGIN - (caption.size() - i - 0.5) * CAPTION_LINE,
                    captionStyle());
        }
        return surface;
    }

    private TextStyle captionStyle() {
        return Typeface.SANS.at(CAPTION_TEXT, palette.ink());
    }
}

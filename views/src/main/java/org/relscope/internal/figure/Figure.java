package org.relscope.internal.figure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.FileSurface;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.PngSurface;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.SvgSurface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.exhibits.ExhibitViews;
import org.relscope.internal.io.OutputFile;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;
import org.relscope.internal.steps.StepsView;
import org.relscope.internal.support.InputException;
import org.relscope.internal.tree.ConceptViews;

/** One or all of the views at their natural sizes, with the step's caption beneath. */
public final class Figure {
    private static final double MARGIN = 12;
    private static final double TITLE = 24;
    private static final double CAPTION_TEXT = 14;
    private static final double CAPTION_LINE = 21;
    private static final double LEAST_WIDTH_WITH_CAPTION = 440;
    private static final double PNG_SCALE = 2;

    public enum Part {
        MATRIX,
        TREE,
        ARRAYS,
        ALL
    }

    private record Panel(String title, View view) {}

    private record PlacedPanel(Panel panel, Box box) {}

    private final Picture picture;
    private final List<PlacedPanel> placed = new ArrayList<>();
    private final double titleHeight;
    private final List<String> caption;
    private final Size size;

    public Figure(Picture picture, Part part) {
        this.picture = picture;
        titleHeight = part == Part.ALL ? TITLE : 0;
        List<List<Panel>> rows = rows(picture, part);
        double width = Math.ceil(Math.max(
                picture.playhead().isPresent() ? LEAST_WIDTH_WITH_CAPTION : 0,
                rows.stream().mapToDouble(Figure::naturalWidth).max().orElseThrow()));
        double top = MARGIN;
        for (List<Panel> row : rows) {
            double height = Math.ceil(row.stream()
                    .mapToDouble(panel -> panel.view().naturalSize().height())
                    .max()
                    .orElseThrow());
            double stretch = (width - MARGIN * (row.size() - 1)) / (naturalWidth(row) - MARGIN * (row.size() - 1));
            double left = MARGIN;
            for (Panel panel : row) {
                Box box = new Box(
                        Math.floor(left),
                        top + titleHeight,
                        Math.ceil(panel.view().naturalSize().width() * stretch),
                        height);
                placed.add(new PlacedPanel(panel, box));
                left = box.right() + MARGIN;
            }
            top += titleHeight + height + MARGIN;
        }
        caption = picture.playhead()
                .map(playhead -> Marks.wrapped(
                        new SvgSurface(new Size(0, 0)), playhead.caption(), captionStyle(), width - MARGIN))
                .orElse(List.of());
        size = new Size(width + 2 * MARGIN, top + caption.size() * CAPTION_LINE + (caption.isEmpty() ? 0 : MARGIN));
    }

    /** Writes the figure in the format that the file's extension names. */
    public void write(Path file) {
        FileSurface surface = surfaceFor(file, size);
        paint(surface);
        OutputFile.write(file, surface::writeTo);
    }

    static FileSurface surfaceFor(Path file, Size size) {
        return switch (OutputFile.extension(file)) {
            case "svg" -> new SvgSurface(size);
            case "png" -> new PngSurface(size, PNG_SCALE);
            default -> throw new InputException(file + ": the name must end in .svg or .png");
        };
    }

    private void paint(Surface surface) {
        surface.fill(
                new Box(0, 0, size.width(), size.height()), picture.palette().paper());
        for (PlacedPanel each : placed) {
            Box box = each.box();
            View view = each.panel().view();
            if (titleHeight > 0) {
                surface.text(
                        each.panel().title(),
                        box.x() + 2,
                        box.y() - TITLE / 2 - 2,
                        Typeface.SANS_BOLD.at(12, picture.palette().muted()));
                surface.fill(
                        new Box(box.x(), box.y() - 3, box.width(), 1),
                        picture.palette().rule());
            }
            view.resize(new Size(box.width(), box.height()));
            view.follow();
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
    }

    private TextStyle captionStyle() {
        return Typeface.SANS.at(CAPTION_TEXT, picture.palette().ink());
    }

    private static double naturalWidth(List<Panel> row) {
        return row.stream()
                        .mapToDouble(panel -> panel.view().naturalSize().width() + MARGIN)
                        .sum()
                - MARGIN;
    }

    private static List<List<Panel>> rows(Picture picture, Part part) {
        Panel matrix = new Panel("Matrix", new MatrixView(picture));
        Panel tree = new Panel(ConceptViews.titleOf(picture), ConceptViews.of(picture));
        Panel arrays = new Panel("Stored arrays", new ArraysView(picture));
        if (part != Part.ALL) {
            return List.of(List.of(part == Part.MATRIX ? matrix : part == Part.TREE ? tree : arrays));
        }
        List<List<Panel>> rows = new ArrayList<>();
        rows.add(List.of(matrix, tree));
        rows.add(
                picture.playhead().isPresent()
                        ? List.of(arrays, new Panel("Steps", new StepsView(picture)))
                        : List.of(arrays));
        picture.layout()
                .exhibits()
                .forEach(exhibit -> rows.add(List.of(new Panel(exhibit.title(), ExhibitViews.of(exhibit, picture)))));
        return rows;
    }
}

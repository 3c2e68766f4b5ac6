package org.relscope.internal.figure;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.PngSurface;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.SvgSurface;
import org.relscope.internal.drawing.TikzSurface;
import org.relscope.relation.Region;

/**
 * A figure or a run of steps, as it is to be exported. One that would be too large to be useful is refused.
 *
 * @param region the only cells that a matrix shows
 * @param scale a PNG's pixels for each of the screen's
 * @param first the first step of a format that holds steps, from 0
 */
public record Export(
        Storyboard board,
        ExportFormat format,
        Figure.Part part,
        Palette palette,
        Optional<Region> region,
        double scale,
        int first,
        int last) {
    public static final double USUAL_SCALE = 2;
    public static final double SMALLEST_SCALE = 0.25;
    public static final double LARGEST_SCALE = 8;

    private static final long MOST_PIXELS = 48_000_000;
    private static final int MOST_SHAPES = 10_000;
    private static final int MOST_SHAPES_IN_FRAMES = 80_000;
    private static final int MOST_FRAMES = 100;
    private static final int MOST_PAGES = 500;
    private static final int MOST_PAGE_CHARACTERS = 40_000_000;

    private static final Pattern RANGE = Pattern.compile("\\s*([0-9]{1,9})\\s*[-–]\\s*([0-9]{1,9})\\s*");
    private static final String SELECT_A_REGION = "; select a region of the matrix, or a single view";

    /** The current step, or all steps, whole and in the usual scale. */
    public static Export of(Storyboard board, ExportFormat format, Figure.Part part, Palette palette) {
        return new Export(board, format, part, palette, Optional.empty(), USUAL_SCALE, 0, board.steps() - 1);
    }

    public Export showing(Optional<Region> cells) {
        return new Export(board, format, part, palette, cells, scale, first, last);
    }

    public Export scaled(double factor) {
        return new Export(board, format, part, palette, region, factor, first, last);
    }

    /** A range is written as "3-12", and numbered from 1. */
    public Export steps(String range) {
        Matcher ends = RANGE.matcher(range);
        if (!ends.matches()) {
            throw new InputException("write a range of steps as 3-12, not " + Words.quote(range));
        }
        return new Export(
                board,
                format,
                part,
                palette,
                region,
                scale,
                Integer.parseInt(ends.group(1)) - 1,
                Integer.parseInt(ends.group(2)) - 1);
    }

    public void write(Path file, Progress progress) {
        byte[] content = bytes(progress);
        OutputFile.write(file, out -> out.write(content));
    }

    /** As the file would be. */
    public byte[] bytes(Progress progress) {
        return switch (format) {
            case SVG -> figure().paint(SvgSurface::new).bytes();
            case PNG -> figure().paint(this::image).bytes();
            case TIKZ -> tikz(figure()).bytes();
            case BEAMER -> frames(progress).getBytes(StandardCharsets.UTF_8);
            case HTML -> page(progress).getBytes(StandardCharsets.UTF_8);
        };
    }

    /** The text to paste elsewhere: for TikZ, the picture without a document around it. A PNG has no such text. */
    public String text(Progress progress) {
        return format == ExportFormat.TIKZ
                ? tikz(figure()).picture()
                : new String(bytes(progress), StandardCharsets.UTF_8);
    }

    private Figure figure() {
        return Figure.captioned(board.tableaux().apply(board.current(), palette), part, region);
    }

    private PngSurface image(Size size) {
        if (!(scale >= SMALLEST_SCALE && scale <= LARGEST_SCALE)) {
            throw new InputException(
                    "the scale must be from " + SMALLEST_SCALE + " to " + (int) LARGEST_SCALE + ", not " + scale);
        }
        if (size.width() * size.height() * scale * scale > MOST_PIXELS && scale > USUAL_SCALE) {
            throw new InputException("the image would have "
                    + Words.size(Math.round(size.width() * scale), Math.round(size.height() * scale))
                    + " pixels, which is too large to be useful" + SELECT_A_REGION + ", or a smaller scale");
        }
        return new PngSurface(size, scale);
    }

    private static TikzSurface tikz(Figure figure) {
        TikzSurface surface = figure.paint(TikzSurface::new);
        if (surface.shapes() > MOST_SHAPES) {
            throw new InputException("this figure has " + Words.count(surface.shapes(), "shape")
                    + ", and TeX can take about " + Words.number(MOST_SHAPES) + SELECT_A_REGION);
        }
        return surface;
    }

    private String frames(Progress progress) {
        BeamerDocument document = new BeamerDocument(board.title(), board.steps());
        int[] shapes = {0};
        forEachStep(MOST_FRAMES, progress, (step, figure, caption) -> {
            TikzSurface surface = tikz(figure);
            shapes[0] += surface.shapes();
            requireRoom(shapes[0] <= MOST_SHAPES_IN_FRAMES, step);
            document.add(step, surface.picture(), figure.size(), caption);
        });
        return document.text();
    }

    private String page(Progress progress) {
        StepPage page = new StepPage(board.title(), board.steps(), board.current(), palette);
        forEachStep(MOST_PAGES, progress, (step, figure, caption) -> {
            page.add(step, figure.paint(SvgSurface::new).element(), caption);
            requireRoom(page.length() <= MOST_PAGE_CHARACTERS, step);
        });
        return page.text();
    }

    @FunctionalInterface
    private interface StepConsumer {
        void accept(int step, Figure figure, String caption);
    }

    private void forEachStep(int most, Progress progress, StepConsumer consumer) {
        if (first < 0 || last < first || last >= board.steps()) {
            throw new InputException("the steps must run forwards within 1 to " + board.steps() + ", not from "
                    + (first + 1) + " to " + (last + 1));
        }
        requireRoom(last - first < most, first + most);
        List<Tableau> tableaux = IntStream.rangeClosed(first, last)
                .mapToObj(step -> board.tableaux().apply(step, palette))
                .toList();
        Iterator<Figure> figures = Figure.series(tableaux, part, region).iterator();
        for (int i = 0; figures.hasNext(); i++) {
            progress.report("Drawing", i, tableaux.size());
            consumer.accept(first + i, figures.next(), tableaux.get(i).caption().orElse(""));
        }
    }

    private void requireRoom(boolean hasRoom, int step) {
        if (!hasRoom) {
            throw new InputException(
                    "these " + Words.count(last - first + 1L, "step") + " are too many to be useful as "
                            + (format == ExportFormat.HTML ? "one page" : "slides") + ", where there is room for "
                            + (step - first) + "; select a smaller region to ask about, or a range of steps");
        }
    }
}

package org.relscope.internal.strip;

import java.util.Optional;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.ScrollingView;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;

/** A bitmap or a string as lines of symbols over their positions, with the query's position, range and answer marked. */
public final class StripView extends ScrollingView {
    private static final double MARGIN = 12;
    private static final double HEADING = 26;
    private static final double CELL = 24;
    private static final double LINE = 42;
    private static final double SYMBOL_TEXT = 14;
    private static final double POSITION_TEXT = 10;
    private static final int LONGEST_LABEL = 10;

    /** Of a large alphabet, only so many labels are measured. */
    private static final int LABELS_MEASURED = 200;

    private static final int LINES_WANTED = 3;
    private static final double WIDEST_FIGURE = 640;
    private static final double WIDEST_BESIDE_TREE = 360;

    private double scale = 1;

    /** Where the symbols stand. Every {@code stride}-th has its position under it, as no more would fit. */
    private record Grid(double cellWidth, double cellHeight, double lineHeight, int perLine, int stride, int lines) {
        Box cell(long position) {
            long line = position / perLine;
            return new Box(
                    MARGIN + (double) (position % perLine) * cellWidth,
                    (double) line * lineHeight + 3,
                    cellWidth,
                    cellHeight);
        }
    }

    public StripView(Picture picture) {
        super(picture);
    }

    /** "Bitmap" or "String". */
    public static String titleOf(Sequence sequence) {
        return sequence.isBitmap() ? "Bitmap" : "String";
    }

    /** Beside a tree, it wraps and leaves the room to the tree. */
    @Override
    public double wantedWidth(double height) {
        return Math.min(WIDEST_BESIDE_TREE, naturalSize().width());
    }

    /** Enough for a short sequence as a whole, and for a few lines of a long one. */
    public double wantedHeight(double width) {
        return HEADING + Math.min(LINES_WANTED, gridFor(width).lines()) * LINE * scale + 4;
    }

    @Override
    public Size naturalSize() {
        double wanted =
                2 * MARGIN + sequence().length() * gridFor(WIDEST_FIGURE).cellWidth() + 1;
        double width = Math.max(240, Math.min(WIDEST_FIGURE, wanted));
        return new Size(width, wantedHeight(width));
    }

    @Override
    public void paint(Surface surface) {
        confineDown();
        Sequence sequence = sequence();
        StripMarks marks = StripMarks.of(picture(), sequence);
        TextStyle heading = Typeface.SANS_BOLD.at(12, palette().muted());
        surface.text(
                Marks.shortened(surface, marks.heading(), heading, bounds().width() - 2 * MARGIN),
                MARGIN,
                HEADING / 2 + 1,
                heading);
        Box lines = Box.between(0, HEADING, bounds().right(), Math.max(HEADING, bounds().bottom()));
        surface.inside(lines, () -> surface.scrollingIf(scrollsDown(), () -> paintLines(surface, sequence, marks)));
        paintScrollHint(surface);
    }

    private void paintLines(Surface surface, Sequence sequence, StripMarks marks) {
        Grid grid = grid();
        long firstLine = (long) (down.value() / grid.lineHeight());
        long endLine = (long) Math.ceil((down.value() + window()) / grid.lineHeight());
        int end = (int) Math.min(sequence.length(), endLine * grid.perLine());
        int from = (int) Math.min(end, firstLine * grid.perLine());
        for (long start = from; start < end; start += grid.perLine()) {
            long last = Math.min(end, start + grid.perLine()) - 1;
            surface.fill(run(grid, start, last), 3, palette().shade());
            if (Math.max(start, marks.first()) <= Math.min(last, marks.last())) {
                surface.fill(
                        run(grid, Math.max(start, marks.first()), Math.min(last, marks.last())),
                        3,
                        palette().wash());
            }
        }
        sequence.forEach(from, end, (position, symbol) -> {
            paintSymbol(surface, run(grid, position, position), position, symbol, sequence, marks);
            paintPosition(surface, grid, position, marks.given() >= 0 ? marks.given() : marks.answered());
        });
        picture()
                .forEachFocus((focus, pen) -> positionOf(focus)
                        .filter(position -> position >= from && position < end)
                        .ifPresent(position ->
                                surface.stroke(run(grid, position, position).grown(2), 4, pen)));
    }

    private void paintSymbol(Surface surface, Box cell, int position, int symbol, Sequence sequence, StripMarks marks) {
        boolean isCounted = marks.covers(position) && marks.answeredSymbols().test(symbol);
        Colour colour = sequence.isBitmap() && symbol == 0
                ? palette().muted()
                : palette().ink();
        if (position == marks.answered()) {
            surface.fill(cell, 3, palette().accent());
            colour = palette().paper();
        } else if (isCounted) {
            surface.fill(
                    new Box(cell.x() + 3, cell.bottom() - 4, cell.width() - 6, 2),
                    palette().accent());
            colour = palette().accent();
        }
        if (position == marks.given()) {
            surface.stroke(cell, 3, Pen.solid(palette().accent(), 2));
        }
        Typeface face = isCounted || position == marks.answered() ? Typeface.MONO_BOLD : Typeface.MONO;
        TextStyle style = face.at(SYMBOL_TEXT * scale, colour).centred();
        String label = sequence.alphabet().label(symbol);
        surface.text(
                label.length() == 1 ? label : Marks.shortened(surface, label, style, cell.width() - 2),
                cell.centreX(),
                cell.centreY(),
                style);
    }

    /** The marked position is always written, and those that would run into it are not. */
    private void paintPosition(Surface surface, Grid grid, int position, long marked) {
        boolean isCrowded = marked >= 0
                && marked / grid.perLine() == position / grid.perLine()
                && Math.abs(position - marked) < grid.stride();
        if (position == marked || (position % grid.stride() == 0 && !isCrowded)) {
            String number = Long.toString(picture().numbering().of(position));
            TextStyle style = position == marked
                    ? Typeface.MONO_BOLD.at(POSITION_TEXT * scale, palette().accent())
                    : Typeface.MONO.at(POSITION_TEXT * scale, palette().muted());
            Box cell = run(grid, position, position);
            double width = surface.textWidth(number, style);
            // A long number begins under its symbol, so it is clear which one it belongs to.
            double left = Math.max(cell.x() + 1, cell.centreX() - width / 2);
            surface.text(number, Math.min(left, bounds().width() - width - 2), cell.bottom() + 9 * scale, style);
        }
    }

    /** A symbol is its cell of the matrix, and the position under it is that cell's column. */
    @Override
    public Optional<Selection> pick(double x, double y) {
        Grid grid = grid();
        double depth = y - HEADING + down.value();
        long across = (long) Math.floor((x - MARGIN) / grid.cellWidth());
        long line = (long) (depth / grid.lineHeight());
        long position = line * grid.perLine() + across;
        Sequence sequence = sequence();
        if (y < HEADING || across < 0 || across >= grid.perLine() || position >= sequence.length()) {
            return Optional.empty();
        }
        return Optional.of(
                depth < grid.cell(position).bottom()
                        ? new Selection.OfCell(sequence.isBitmap() ? 0 : sequence.get((int) position), position)
                        : new Selection.OfLine(Axis.COLUMNS, position));
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
        return positionOf(picture().focusOn(selection))
                .map(position -> run(grid(), position, position).moved(0, HEADING))
                .map(cell -> selection instanceof Selection.OfLine
                        ? new Box(cell.x(), cell.bottom(), cell.width(), (LINE - CELL) * scale - 3)
                        : cell)
                .filter(box -> box.centreY() > HEADING && box.centreY() < bounds().height());
    }

    @Override
    public void follow() {
        bringIntoView(StripMarks.of(picture(), sequence()).main());
    }

    @Override
    public void reveal(Focus focus, boolean closely) {
        positionOf(focus).ifPresent(this::bringIntoView);
    }

    /** The right margin is a scroll bar. */
    @Override
    public boolean press(double x, double y) {
        boolean isOnBar = scrollsDown() && x > bounds().width() - MARGIN;
        if (isOnBar) {
            drag(x, y);
        }
        return isOnBar;
    }

    @Override
    public void drag(double x, double y) {
        down.jumpTo(y / bounds().height() * contentHeight() - bounds().height() / 2);
        confineDown();
    }

    @Override
    public void zoom(double factor, double x, double y) {
        double share = down.value() / contentHeight();
        scale = Math.max(0.7, Math.min(3, scale * factor));
        down.jumpTo(share * contentHeight());
    }

    @Override
    public void fit() {
        scale = 1;
        super.fit();
    }

    @Override
    protected double contentHeight() {
        Grid grid = grid();
        return HEADING + grid.lines() * grid.lineHeight();
    }

    private void bringIntoView(long position) {
        if (position >= 0) {
            Grid grid = grid();
            double top = grid.cell(position).y() - 3;
            down.bringIntoView(top, top + grid.lineHeight(), window());
            confineDown();
        }
    }

    private double window() {
        return bounds().height() - HEADING;
    }

    /** Some positions of one line, as they stand under the heading. */
    private Box run(Grid grid, long first, long last) {
        return grid.cell(first).union(grid.cell(last)).moved(0, -down.value());
    }

    private Optional<Long> positionOf(Focus focus) {
        return focus.region()
                .filter(cells ->
                        cells.width() == 1 && cells.firstColumn() < sequence().length())
                .map(Region::firstColumn);
    }

    /** Empty for the moment in which the picture has changed to a relation, and the pane is still in its place. */
    private Sequence sequence() {
        return picture().sequence().orElseGet(() -> Sequence.ofNumbers(new int[0]));
    }

    private Grid grid() {
        return gridFor(bounds().width());
    }

    private Grid gridFor(double width) {
        Sequence sequence = sequence();
        double cellWidth =
                scale * Math.max(22, 5 + lettersOf(sequence.alphabet()) * SYMBOL_TEXT * Typeface.MONO_ADVANCE);
        int digits = Long.toString(picture().numbering().of(Math.max(0, sequence.length() - 1)))
                .length();
        int stride = scale * (3 + digits * POSITION_TEXT * Typeface.MONO_ADVANCE) <= cellWidth ? 1 : 5;
        int fitting = (int) Math.max(1, (width - 2 * MARGIN) / cellWidth);
        int perLine = fitting >= sequence.length() || fitting < 5 || (stride == 1 && fitting < 10)
                ? fitting
                : fitting / 5 * 5;
        return new Grid(
                cellWidth,
                scale * CELL,
                scale * LINE,
                perLine,
                stride,
                (Math.max(1, sequence.length()) - 1) / perLine + 1);
    }

    private static int lettersOf(Alphabet alphabet) {
        if (!alphabet.hasNames()) {
            return Integer.toString(Math.max(0, alphabet.size() - 1)).length();
        }
        int letters = IntStream.iterate(
                        0, symbol -> symbol < alphabet.size(), symbol -> symbol + 1 + alphabet.size() / LABELS_MEASURED)
                .mapToObj(alphabet::label)
                .mapToInt(label -> label.codePointCount(0, label.length()))
                .max()
                .orElse(1);
        return Math.min(alphabet.kind() == Alphabet.Kind.WORDS ? LONGEST_LABEL : 2, letters);
    }
}

package org.relscope.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.trace.Action;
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

/** A flat tree, drawn as adjacency lists are: a line for each row, with its columns and what is coded for each. */
final class RowListView extends ScrollingView {
    private static final double MARGIN = 8;
    private static final double LINE = 31;
    private static final double CHIP_HEIGHT = 17;
    private static final double TEXT = 11.5;
    private static final double SMALL_TEXT = 8.5;
    private static final int MOST_ROWS_EXPORTED = 40;

    RowListView(Picture picture) {
        super(picture);
    }

    @Override
    public void paint(Surface surface) {
        confineDown();
        surface.scrolling(() -> visibleRows().forEach(row -> paintRow(surface, rows().get(row))));
        paintScrollHint(surface);
    }

    private void paintRow(Surface surface, TreeNode node) {
        long row = node.region().firstRow();
        Box line = new Box(0, top(row), bounds().width(), LINE);
        boolean isCurrent = picture().stepNode().filter(node::equals).isPresent();
        Colour background = isCurrent
                ? palette().paper().towards(palette().accent(), 0.1)
                : row % 2 == 0 ? palette().paper() : palette().shade();
        surface.fill(line, background);
        Entries entries = picture().tree().entries(node).orElseThrow();
        long first = (long) (across.value() / pitch());
        for (long entry = first; entry < entries.length() && chip(row, entry).x() < bounds().right(); entry++) {
            paintEntry(surface, row, entries, entry, isCurrent);
        }
        surface.fill(new Box(0, line.y(), gutter() - 3, LINE), background);
        double y = chip(row, 0).centreY();
        TextStyle style = (isCurrent ? Typeface.MONO_BOLD : Typeface.MONO)
                .at(TEXT, isCurrent ? palette().accent() : palette().muted());
        String label = picture()
                .relation()
                .rowLabels()
                .nameOf(row)
                .filter(name -> name.length() <= 2)
                .map(name -> name + " ")
                .orElse("");
        surface.text(label + row, gutter() - 24, y, style.ending());
        if (entries.length() > 0) {
            Marks.arrow(surface, Pen.solid(style.colour(), 1), 1, gutter() - 19, y, gutter() - 4, y);
        }
        picture().forEachFocus((focus, pen) -> {
            if (focus.node().filter(node::equals).isPresent()) {
                Optional<Box> chips = focus.region()
                        .filter(cells -> !cells.equals(node.region())
                                && entries.before(cells.lastColumn() + 1) > entries.before(cells.firstColumn()))
                        .map(cells -> Box.between(
                                        chip(row, entries.before(cells.firstColumn()))
                                                        .x(),
                                                line.y() + 2,
                                        chip(row, entries.before(cells.lastColumn() + 1) - 1)
                                                        .right(),
                                                line.y() + 2 + CHIP_HEIGHT)
                                .grown(2)
                                .within(line));
                surface.stroke(chips.filter(box -> !box.isEmpty()).orElse(line), 3, pen);
            }
        });
    }

    private void paintEntry(Surface surface, long row, Entries entries, long entry, boolean isCurrentRow) {
        Box chip = chip(row, entry);
        long column = entries.columnOf(entry);
        boolean isCurrent = isCurrentRow && currentColumn() == column;
        surface.fill(chip, 3, isCurrent ? palette().accent() : palette().level(1));
        surface.text(
                Long.toString(column),
                chip.centreX(),
                chip.centreY(),
                Typeface.MONO_BOLD.at(TEXT, palette().paper()).centred());
        for (Entries.Strip strip : entries.strips()) {
            surface.text(
                    strip.title() + " " + strip.array().text(entry),
                    chip.centreX(),
                    chip.bottom() + 6,
                    palette().aside(SMALL_TEXT).centred());
        }
    }

    /** Negative if the step is at none. */
    private long currentColumn() {
        Action action = picture().action().orElse(null);
        return action instanceof Action.Scan scan
                ? scan.result()
                : action instanceof Action.Report report ? report.cells().firstColumn() : -1;
    }

    @Override
    public Size naturalSize() {
        int shown = Math.min(MOST_ROWS_EXPORTED, rows().size());
        long longest = IntStream.range(0, shown).mapToLong(this::lengthOf).max().orElse(0);
        return new Size(
                Math.max(240, Math.min(1200, gutter() + (double) longest * pitch() + MARGIN)), shown * LINE + MARGIN);
    }

    @Override
    public void follow() {
        picture()
                .stepNode()
                .filter(node -> node.level() > 0)
                .ifPresent(node -> bringIntoView(node, Math.max(0, currentColumn())));
    }

    @Override
    public void reveal(Focus focus, boolean closely) {
        focus.node()
                .filter(node -> node.level() > 0)
                .ifPresent(node -> bringIntoView(
                        node, focus.region().map(Region::firstColumn).orElse(0L)));
    }

    private void bringIntoView(TreeNode node, long column) {
        double y = (double) node.region().firstRow() * LINE;
        down.bringIntoView(y, y + LINE, bounds().height());
        double x = (double) picture().tree().entries(node).orElseThrow().before(column) * pitch();
        across.bringIntoView(x, x + pitch(), bounds().width() - gutter());
        confineDown();
        across.confine(
                (double) lengthOf((int) node.region().firstRow()) * pitch() + MARGIN, bounds().width() - gutter());
    }

    @Override
    public Optional<Selection> pick(double x, double y) {
        long row = (long) Math.floor((y + down.value() - MARGIN / 2) / LINE);
        if (row < 0 || row >= rows().size()) {
            return Optional.empty();
        }
        TreeNode node = rows().get((int) row);
        Entries entries = picture().tree().entries(node).orElseThrow();
        long entry = (long) ((x - gutter() + across.value()) / pitch());
        return Optional.of(
                x >= gutter() && entry < entries.length()
                        ? new Selection.OfCell(row, entries.columnOf(entry))
                        : new Selection.OfNode(node.id()));
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
        return selection instanceof Selection.OfCell cell
                ? picture()
                        .tree()
                        .entries(rows().get((int) cell.row()))
                        .map(entries ->
                                chip(cell.row(), entries.before(cell.column())).within(bounds()))
                        .filter(box -> !box.isEmpty())
                : Optional.empty();
    }

    @Override
    public void scroll(double x, double y, double dx, double dy) {
        super.scroll(x, y, dx, dy);
        confineDown();
        across.confine(
                (double) visibleRows().mapToLong(this::lengthOf).max().orElse(0) * pitch() + MARGIN,
                bounds().width() - gutter());
    }

    private IntStream visibleRows() {
        return IntStream.range((int) (down.value() / LINE), (int)
                Math.min(rows().size(), (down.value() + bounds().height()) / LINE + 1));
    }

    private List<TreeNode> rows() {
        return picture().tree().children(picture().tree().root());
    }

    private long lengthOf(int row) {
        return picture().tree().entries(rows().get(row)).orElseThrow().length();
    }

    private double top(long row) {
        return MARGIN / 2 + (double) row * LINE - down.value();
    }

    private Box chip(long row, long entry) {
        return new Box(gutter() + (double) entry * pitch() - across.value(), top(row) + 2, pitch() - 4, CHIP_HEIGHT);
    }

    private double pitch() {
        return 24
                + Math.max(
                                2,
                                Integer.toString(picture().relation().columns() - 1)
                                        .length())
                        * TEXT
                        * Typeface.MONO_ADVANCE;
    }

    private double gutter() {
        return 48 + Integer.toString(rows().size() - 1).length() * TEXT * Typeface.MONO_ADVANCE;
    }

    @Override
    protected double contentHeight() {
        return rows().size() * LINE + MARGIN;
    }
}

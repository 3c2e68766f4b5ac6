package org.relscope.internal.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.trace.Call;
import org.relscope.internal.core.trace.Excerpt;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.ScrollingView;

/** The listing with its current line lit, and under it the steps as a tree of calls. Only the rows in view are drawn. */
public final class StepsView extends ScrollingView {
    private static final double MARGIN = 10;
    private static final double ROW = 19;
    private static final double STRIP = 22;
    private static final double INDENT = 9;
    private static final double MOST_INDENT = 54;
    private static final double LEAST_TEXT_WIDTH = 96;
    private static final String CRUMB_GAP = "  ›  ";

    /** The listing gives way before the list has fewer rows than this. */
    private static final int FEWEST_ROWS = 8;

    private static final int FEWEST_LINES = 4;

    private final Map<Box, Integer> crumbs = new HashMap<>();
    private @Nullable StepRows outline;

    public StepsView(Picture picture) {
        super(picture);
    }

    @Override
    public void paint(Surface surface) {
        crumbs.clear();
        Playhead now = picture().playhead().orElse(null);
        if (now == null) {
            TextStyle style = palette().aside(12);
            List<String> lines = Marks.wrapped(
                    surface,
                    (picture().sequence().isPresent()
                                    ? "Click a position's number, or choose an operation and press Run."
                                    : "Click a cell, a row or column number, or a leaf bit, or drag a rectangle on the matrix.")
                            + " The steps that answer it appear here.",
                    style,
                    bounds().width() - 2 * MARGIN);
            for (int i = 0; i < lines.size(); i++) {
                surface.text(lines.get(i), MARGIN, 2 * MARGIN + i * ROW, style);
            }
            return;
        }
        CallWords words = new CallWords(now, picture().markup().hidesFuture());
        Box list = list();
        surface.scrolling(() -> paintList(surface, words, list));
        surface.fill(Box.between(0, 0, bounds().right(), list.y()), palette().paper());
        double listing = listingHeight();
        if (listing > 0) {
            new ListingPainter(surface, palette(), new Box(0, 0, bounds().width(), listing))
                    .paint(line().orElseThrow(), now.step().line() != null);
        }
        List<String> variables = now.step().variables();
        paintStrip(
                surface,
                listing,
                variables.isEmpty() && !now.trace().hasCalls() ? words.crumbs().get(0) : String.join("   ", variables),
                Typeface.MONO.at(11.5, palette().ink()));
        if (now.trace().hasCalls()) {
            paintCrumbs(surface, words, new Box(0, listing + STRIP, bounds().width(), STRIP));
        }
        paintStrip(
                surface,
                list.bottom(),
                "So far: " + now.frame().cost(),
                Typeface.SANS.at(11.5, palette().ink()));
    }

    /** The innermost calls that fit. */
    private void paintCrumbs(Surface surface, CallWords words, Box strip) {
        List<String> all = words.crumbs();
        TextStyle style = Typeface.SANS.at(11, palette().level(1));
        double room = strip.width() - 2 * MARGIN;
        IntFunction<String> from =
                first -> (first > 0 ? "…" + CRUMB_GAP : "") + String.join(CRUMB_GAP, all.subList(first, all.size()));
        int first = all.size() - 1;
        while (first > 0 && surface.textWidth(from.apply(first - 1), style) <= room) {
            first--;
        }
        surface.text(Marks.shortened(surface, from.apply(first), style, room), MARGIN, strip.centreY(), style);
        surface.fill(new Box(0, strip.bottom() - 1, strip.width(), 1), palette().rule());
        double x = MARGIN + (first > 0 ? surface.textWidth("…" + CRUMB_GAP, style) : 0);
        for (int crumb = first; crumb < all.size(); crumb++) {
            double width = surface.textWidth(all.get(crumb) + CRUMB_GAP, style);
            crumbs.put(
                    new Box(x, strip.y(), width, STRIP),
                    crumb == 0 ? 0 : words.now().calls().get(crumb - 1).start());
            x += width;
        }
    }

    private void paintList(Surface surface, CallWords words, Box list) {
        List<StepRows.Row> rows = rows();
        confineDown();
        for (int i = (int) (down.value() / ROW); i < rows.size() && i * ROW - down.value() < list.height(); i++) {
            paintRow(surface, words, rows.get(i), new Box(0, list.y() + i * ROW - down.value(), list.width(), ROW));
        }
        Marks.scrollHint(surface, list, down.value(), rows.size() * ROW, palette());
    }

    private void paintRow(Surface surface, CallWords words, StepRows.Row row, Box box) {
        Playhead now = words.now();
        boolean isCurrent = row.holds(now.index());
        if (isCurrent) {
            ListingPainter.highlight(surface, box, palette());
        }
        double y = box.centreY();
        if (!words.isSecret(row) && hasBreakpoint(row, now.excerpt())) {
            Marks.breakpoint(surface, indent(0) - MARGIN / 2, y, palette());
        }
        if (row.isStep() && !row.isGap()) {
            surface.text(
                    Integer.toString(row.first() + 1),
                    indent(0) - MARGIN,
                    y,
                    Typeface.MONO.at(10, palette().muted()).ending());
        }
        for (int depth = 0; depth < row.depth(); depth++) {
            surface.fill(new Box(indent(depth) + 3, box.y(), 1, ROW), palette().rule());
        }
        double x = indent(row.depth()) + (row.depth() > 0 ? INDENT - indentPerCall() : 0);
        Colour hue = row.call()
                .flatMap(Call::node)
                .map(node -> palette().level(node.level()))
                .orElse(palette().muted());
        if (row.isFolded()) {
            surface.polygon(hue, x + 1, y - 4, x + 7, y, x + 1, y + 4);
        } else if (row.call().isPresent()) {
            surface.polygon(hue, x - 0.5, y - 3, x + 7.5, y - 3, x + 3.5, y + 3);
        }
        x += row.call().isPresent() ? INDENT + 2 : 0;
        boolean isPast = row.first() <= now.index() && !row.isGap();
        Colour ink = !isPast
                ? palette().muted()
                : row.call().flatMap(Call::node).isPresent() ? hue : palette().ink();
        TextStyle style = (isCurrent ? Typeface.SANS_BOLD : Typeface.SANS).at(12, ink);
        String text = words.textOf(row);
        double right = box.width() - MARGIN;
        TextStyle small = palette().aside(10.5);
        double forCost =
                right - x - Math.min(surface.textWidth(text, style), Math.max(LEAST_TEXT_WIDTH, 0.7 * (right - x))) - 6;
        Optional<String> cost = row.call().stream()
                .flatMap(
                        call -> Stream.of(words.costOf(call), words.costOf(call).replaceFirst(", .* found", "")))
                .filter(fitting -> !fitting.isEmpty() && surface.textWidth(fitting, small) <= forCost)
                .findFirst();
        cost.ifPresent(fitting -> surface.text(fitting, right, y, small.ending()));
        double room = right
                - x
                - cost.map(fitting -> surface.textWidth(fitting, small) + 6).orElse(0.0);
        surface.text(Marks.shortened(surface, text, style, room), x, y, style);
    }

    private boolean hasBreakpoint(StepRows.Row row, Excerpt near) {
        return row.isStep()
                && !row.isGap()
                && picture().breakpoints().stream()
                        .anyMatch(stop -> IntStream.range(
                                        Math.max(row.first(), near.start() + 1), Math.min(row.last() + 1, near.end()))
                                .anyMatch(index -> stop.stopsAt(
                                        near.frame(index - 1).step(),
                                        near.frame(index).step())));
    }

    /** A deep tree is indented by less, so that its words keep their room. */
    private double indentPerCall() {
        return Math.max(
                2,
                Math.min(
                        INDENT,
                        Math.floor(MOST_INDENT / Math.max(1, picture().tree().height()))));
    }

    private double indent(int depth) {
        int digits = picture()
                .playhead()
                .map(now -> picture().markup().hidesFuture()
                        ? now.index()
                        : now.trace().lastIndex())
                .map(last -> Integer.toString(last + 1).length())
                .orElse(1);
        return 1.5 * MARGIN + digits * 10 * Typeface.MONO_ADVANCE + depth * indentPerCall();
    }

    private void paintStrip(Surface surface, double top, String text, TextStyle style) {
        Box strip = new Box(0, top, bounds().width(), STRIP);
        surface.fill(strip, palette().shade());
        surface.text(Marks.shortened(surface, text, style, strip.width() - 2 * MARGIN), MARGIN, strip.centreY(), style);
    }

    /** The step whose row or crumb is under a point. A gap stands for its step that is nearest to the listed ones. */
    public OptionalInt stepAt(double x, double y) {
        return Stream.concat(
                        rowAt(x, y).map(row -> row.isGap() && row.first() == 0 ? row.last() : row.first()).stream(),
                        crumbs.entrySet().stream()
                                .filter(crumb -> crumb.getKey().contains(x, y))
                                .map(Map.Entry::getValue))
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** A press on a call's triangle folds or unfolds it. */
    @Override
    public boolean press(double x, double y) {
        Optional<StepRows.Row> pressed = rowAt(x, y)
                .filter(row ->
                        row.call().isPresent() && Math.abs(x - indent(row.depth()) - INDENT / 2 - 2) <= INDENT + 2);
        pressed.ifPresent(row -> outline(picture().playhead().orElseThrow()).toggle(row));
        return pressed.isPresent();
    }

    /** The triangle of the call that starts at a step, if its row is in view. */
    public Optional<Box> handleOf(int step) {
        List<StepRows.Row> rows = rows();
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).first() == step && rows.get(i).call().isPresent())
                .mapToObj(i -> new Box(indent(rows.get(i).depth()), list().y() + i * ROW - down.value(), INDENT, ROW)
                        .within(list()))
                .filter(box -> !box.isEmpty())
                .findFirst();
    }

    private Optional<StepRows.Row> rowAt(double x, double y) {
        int index = (int) ((y - list().y() + down.value()) / ROW);
        List<StepRows.Row> rows = rows();
        return list().contains(x, y) && index < rows.size() ? Optional.of(rows.get(index)) : Optional.empty();
    }

    private List<StepRows.Row> rows() {
        return picture()
                .playhead()
                .map(now -> picture().markup().hidesFuture()
                        ? outline(now).rowsUpTo(now.index())
                        : outline(now).rows(now.index()))
                .orElse(List.of());
    }

    private StepRows outline(Playhead playhead) {
        if (outline == null || !outline.isOf(playhead.trace())) {
            outline = new StepRows(playhead.trace());
        }
        return outline;
    }

    @Override
    public Size naturalSize() {
        return new Size(
                350, 2 * ListingPainter.PADDING + codeLines() * ListingPainter.LINE + strips() + FEWEST_ROWS * ROW);
    }

    /** The list turns by a page and not by a row, so that it stands still for most steps. */
    @Override
    public void follow() {
        picture().playhead().ifPresent(now -> {
            double fitting = Math.max(1, Math.floor(list().height() / ROW));
            List<StepRows.Row> rows = rows();
            double current = (double)
                    rows.stream().takeWhile(row -> !row.holds(now.index())).count();
            double above = fitting > 2 ? 1 : 0;
            if ((current + 1 + above) * ROW > down.value() + fitting * ROW) {
                down.jumpTo((current - Math.floor(fitting / 3)) * ROW);
            } else if ((current - above) * ROW < down.value()) {
                down.jumpTo((current - Math.floor(fitting / 2)) * ROW);
            }
            confineDown();
        });
    }

    @Override
    public void fit() {
        follow();
    }

    @Override
    protected double contentHeight() {
        return bounds().height() - list().height() + rows().size() * ROW;
    }

    private Optional<Pseudocode.Line> line() {
        return picture().playhead().map(playhead -> playhead.frame().line());
    }

    private int codeLines() {
        return line().map(line -> line.code().lines().size()).orElse(0);
    }

    private double strips() {
        return STRIP
                * (picture().playhead().filter(now -> now.trace().hasCalls()).isPresent() ? 3 : 2);
    }

    /** 0 in a pane so low that even a few lines of the listing would leave no room for the list. */
    private double listingHeight() {
        double shared = bounds().height() - strips();
        double fewest = ListingPainter.heightOf(Math.min(FEWEST_LINES, codeLines()), 0.4 * shared);
        return shared < FEWEST_ROWS * ROW
                ? 0
                : Math.max(fewest, ListingPainter.heightOf(codeLines(), shared - FEWEST_ROWS * ROW));
    }

    private Box list() {
        double top = listingHeight() + strips() - STRIP;
        return Box.between(0, top, bounds().width(), Math.max(top, bounds().bottom() - STRIP));
    }
}

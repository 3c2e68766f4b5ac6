package org.relscope.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Glide;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.View;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.trace.Pseudocode;

/** The listing with its current line lit, and under it the steps, of which only those in view are drawn. */
public final class StepsView extends View {
    private static final double MARGIN = 10;
    private static final double CODE_TEXT = 12;
    private static final double ROW = 19;
    private static final double STRIP = 26;
    private static final int FEWEST_ROWS = 3;

    private static final double INDENT = 9;

    private final Glide scroll = new Glide();
    private @Nullable Outline outline;

    public StepsView(Picture picture) {
        super(picture);
    }

    @Override
    public void paint(Surface surface) {
        Playhead playhead = picture().playhead().orElse(null);
        if (playhead == null) {
            TextStyle style = Typeface.SANS.at(12, palette().muted());
            List<String> lines = Marks.wrapped(
                    surface,
                    "Click a cell, a row or column number, or a leaf bit, or drag a rectangle on the matrix. The steps that answer it appear here.",
                    style,
                    bounds().width() - 2 * MARGIN);
            for (int i = 0; i < lines.size(); i++) {
                surface.text(lines.get(i), MARGIN, 2 * MARGIN + i * ROW, style);
            }
            return;
        }
        paintList(surface, playhead);
        Box list = list();
        surface.fill(Box.between(0, 0, bounds().right(), list.y()), palette().paper());
        line().ifPresent(line -> paintListing(surface, line, playhead.step().line() != null));
        paintStrip(
                surface,
                list.y() - STRIP,
                playhead.step().variables().isEmpty()
                        ? titleOf(playhead.trace().queryAt(playhead.index()))
                        : String.join("    ", playhead.step().variables()),
                Typeface.MONO.at(11.5, palette().ink()));
        paintStrip(
                surface,
                list.bottom(),
                "So far: " + playhead.frame().cost(),
                Typeface.SANS.at(11.5, palette().ink()));
    }

    /** A construction has no arguments to remind of, and may be that of a set operation's result. */
    private String titleOf(Query query) {
        return query.operation() == Operation.BUILD ? "" : query.text(picture().numbering());
    }

    private void paintListing(Surface surface, Pseudocode.Line current, boolean lit) {
        List<String> lines = current.code().lines();
        Set<Integer> leadUp = current.leadUp();
        int longest = lines.stream().mapToInt(String::length).max().orElse(1);
        double size = Math.floor(2
                        * Math.min(
                                Math.min(CODE_TEXT, lineHeight() * 0.76),
                                (bounds().width() - 2 * MARGIN) / longest / Typeface.MONO_ADVANCE))
                / 2;
        for (int i = 0; i < lines.size(); i++) {
            Box row = new Box(0, MARGIN / 2 + i * lineHeight(), bounds().width(), lineHeight());
            if (lit && current.covers(i)) {
                highlight(surface, row);
            } else if (lit && leadUp.contains(i)) {
                surface.fill(
                        new Box(row.x(), row.y(), 3, row.height()),
                        palette().accent().faded(0.35));
            }
            String text = lines.get(i).stripLeading();
            int indent = lines.get(i).length() - text.length();
            surface.text(
                    text,
                    MARGIN + indent * size * Typeface.MONO_ADVANCE,
                    row.centreY(),
                    (indent == 0 ? Typeface.MONO_BOLD : Typeface.MONO)
                            .at(size, palette().ink()));
        }
    }

    private void paintList(Surface surface, Playhead playhead) {
        Box list = list();
        List<Outline.Row> rows = rows();
        scroll.confine(rows.size() * ROW, list.height());
        for (int i = (int) (scroll.value() / ROW); i < rows.size() && i * ROW - scroll.value() < list.height(); i++) {
            paintRow(
                    surface, playhead, rows.get(i), new Box(0, list.y() + i * ROW - scroll.value(), list.width(), ROW));
        }
        Marks.scrollHint(surface, list, scroll.value(), rows.size() * ROW, palette());
    }

    private void paintRow(Surface surface, Playhead playhead, Outline.Row row, Box box) {
        boolean isCurrent = row.holds(playhead.index());
        if (isCurrent) {
            highlight(surface, box);
        }
        double y = box.centreY();
        if (picture().breakpoints().stream()
                .anyMatch(stop -> IntStream.rangeClosed(row.first(), row.last())
                        .anyMatch(index -> stop.stopsAt(playhead.trace(), index)))) {
            Marks.breakpoint(surface, indent(0) - MARGIN / 2, y, palette());
        }
        surface.text(
                Integer.toString(row.first() + 1),
                indent(0) - MARGIN,
                y,
                Typeface.MONO.at(10, palette().muted()).ending());
        for (int depth = 0; depth < row.depth(); depth++) {
            surface.fill(new Box(indent(depth) + 3, box.y(), 1, ROW), palette().rule());
        }
        double x = indent(row.depth());
        if (row.isFolded()) {
            surface.polygon(palette().muted(), x + 1, y - 4, x + 7, y, x + 1, y + 4);
        } else if (row.isCall()) {
            surface.polygon(palette().muted(), x - 0.5, y - 3, x + 7.5, y - 3, x + 3.5, y + 3);
        }
        x += row.isCall() ? INDENT + 2 : 0;
        TextStyle style = (isCurrent ? Typeface.SANS_BOLD : Typeface.SANS)
                .at(
                        12,
                        row.first() <= playhead.index()
                                ? palette().ink()
                                : palette().muted());
        boolean isSecret = picture().markup().hidesFuture() && row.last() > playhead.index();
        surface.text(
                Marks.shortened(
                        surface, isSecret ? "?" : outline(playhead).textOf(row), style, box.width() - x - MARGIN),
                x,
                y,
                style);
    }

    private double indent(int depth) {
        int digits = picture()
                .playhead()
                .map(now -> Integer.toString(now.trace().frames().size()).length())
                .orElse(1);
        return 2 * MARGIN + digits * 10 * Typeface.MONO_ADVANCE + depth * INDENT;
    }

    private void paintStrip(Surface surface, double top, String text, TextStyle style) {
        Box strip = new Box(0, top, bounds().width(), STRIP);
        surface.fill(strip, palette().shade());
        surface.text(Marks.shortened(surface, text, style, strip.width() - 2 * MARGIN), MARGIN, strip.centreY(), style);
    }

    private void highlight(Surface surface, Box row) {
        surface.fill(row, palette().wash());
        surface.fill(new Box(row.x(), row.y(), 3, row.height()), palette().accent());
    }

    /** The step whose row is under a point. */
    public OptionalInt stepAt(double x, double y) {
        return rowAt(x, y).stream().mapToInt(Outline.Row::first).findFirst();
    }

    /** A press on a call's triangle folds or unfolds it. */
    @Override
    public boolean press(double x, double y) {
        Optional<Outline.Row> pressed =
                rowAt(x, y).filter(row -> row.isCall() && Math.abs(x - indent(row.depth()) - 3) <= INDENT);
        pressed.ifPresent(row -> outline(picture().playhead().orElseThrow()).toggle(row));
        return pressed.isPresent();
    }

    /** The triangle of the call that starts at a step, if its row is in view. */
    public Optional<Box> handleOf(int step) {
        List<Outline.Row> rows = rows();
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).first() == step && rows.get(i).isCall())
                .mapToObj(i -> new Box(indent(rows.get(i).depth()), list().y() + i * ROW - scroll.value(), INDENT, ROW)
                        .within(list()))
                .filter(box -> !box.isEmpty())
                .findFirst();
    }

    private Optional<Outline.Row> rowAt(double x, double y) {
        int index = (int) ((y - list().y() + scroll.value()) / ROW);
        List<Outline.Row> rows = rows();
        return list().contains(x, y) && index < rows.size() ? Optional.of(rows.get(index)) : Optional.empty();
    }

    private List<Outline.Row> rows() {
        return picture()
                .playhead()
                .map(playhead -> outline(playhead).rows(playhead.index()))
                .orElse(List.of());
    }

    private Outline outline(Playhead playhead) {
        if (outline == null || !outline.isOf(playhead.trace())) {
            outline = new Outline(playhead.trace());
        }
        return outline;
    }

    @Override
    public Size naturalSize() {
        return new Size(350, MARGIN + codeLines() * 18 + 2 * STRIP + 8 * ROW);
    }

    @Override
    public void follow() {
        picture().playhead().ifPresent(playhead -> {
            // Whole rows only, with the next step in sight.
            double fitting = Math.max(1, Math.floor(list().height() / ROW));
            List<Outline.Row> rows = rows();
            double current = (double)
                    rows.stream().takeWhile(row -> !row.holds(playhead.index())).count();
            scroll.nudgeIntoView((current - (fitting > 2 ? 1 : 0)) * ROW, (current + 2) * ROW, fitting * ROW);
            scroll.confine(rows.size() * ROW, list().height());
        });
    }

    @Override
    public void scroll(double x, double y, double dx, double dy) {
        scroll.jumpBy(-dy);
    }

    @Override
    public void fit() {
        follow();
    }

    @Override
    public boolean advance(double seconds) {
        return scroll.advance(seconds);
    }

    private Optional<Pseudocode.Line> line() {
        return picture().playhead().map(playhead -> playhead.frame().line());
    }

    private int codeLines() {
        return line().map(line -> line.code().lines().size()).orElse(0);
    }

    private double lineHeight() {
        return Math.floor(Math.max(
                13,
                Math.min(18, (bounds().height() - MARGIN - 2 * STRIP - FEWEST_ROWS * ROW) / Math.max(1, codeLines()))));
    }

    private Box list() {
        double top = (codeLines() == 0 ? 0 : MARGIN + codeLines() * lineHeight()) + STRIP;
        return Box.between(0, top, bounds().width(), Math.max(top, bounds().bottom() - STRIP));
    }
}

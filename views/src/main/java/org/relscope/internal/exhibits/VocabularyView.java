package org.relscope.internal.exhibits;

import java.util.Optional;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.ScrollingView;

/** A vocabulary as a table of cards: each submatrix beside its code and its frequency. */
final class VocabularyView extends ScrollingView {
    private static final double MARGIN = 10;
    private static final double HEADER = 26;
    private static final double THUMBNAIL = 36;
    private static final double ROW = 48;
    private static final double TEXT = 10.5;

    VocabularyView(Picture picture) {
        super(picture);
    }

    @Override
    public void paint(Surface surface) {
        vocabulary().ifPresent(vocabulary -> {
            confineDown();
            int current = currentWord().orElse(-1);
            int first = columns() * (int) (down.value() / ROW);
            surface.scrolling(() -> {
                for (int index = first; index < vocabulary.size() && card(index).y() < bounds().bottom(); index++) {
                    paintCard(surface, vocabulary, index, index == current);
                }
            });
            surface.fill(new Box(0, 0, bounds().width(), HEADER), palette().paper());
            TextStyle style = palette().aside(11);
            surface.text(
                    Marks.shortened(surface, vocabulary.summary(), style, bounds().width() - 2 * MARGIN),
                    MARGIN,
                    HEADER / 2 + 1,
                    style);
            Marks.scrollHint(surface, list(), down.value(), contentHeight() - HEADER, palette());
        });
    }

    private void paintCard(Surface surface, Exhibit.Vocabulary vocabulary, int index, boolean isCurrent) {
        Exhibit.Word word = vocabulary.words().apply(index);
        Box card = card(index);
        boolean isFree = word.frequency() == 0;
        if (isCurrent) {
            surface.fill(card, 4, palette().wash());
            surface.stroke(card, 4, Pen.solid(palette().accent(), 2));
        }
        int side = vocabulary.side();
        double cell = Math.floor(THUMBNAIL / side);
        Box thumbnail = Box.around(card.x() + 5 + THUMBNAIL / 2, card.centreY(), cell * side, cell * side);
        Colour hue = palette().level(picture().tree().height());
        for (int bit = 0; bit < side * side && !isFree; bit++) {
            int row = bit / side;
            surface.fill(
                    new Box(
                            thumbnail.x() + bit % side * cell,
                            thumbnail.y() + row * cell,
                            cell - (cell > 5 ? 1 : 0),
                            cell - (cell > 5 ? 1 : 0)),
                    (word.cells() >>> bit & 1) != 0 ? hue : palette().tint(hue));
        }
        if (isFree) {
            surface.stroke(thumbnail, 0, Pen.dashed(palette().muted(), 1));
        }
        double x = card.x() + THUMBNAIL + 11;
        surface.text(
                "V[" + index + "]  " + (isFree ? "free" : "×" + Words.number(word.frequency())),
                x,
                card.centreY() - 12,
                Typeface.SANS_BOLD.at(
                        TEXT, isFree ? palette().muted() : palette().ink()));
        surface.text(
                word.code(),
                x,
                card.centreY() + 1,
                Typeface.MONO.at(TEXT, palette().ink()));
        surface.text(word.note(), x, card.centreY() + 13, palette().aside(9.5));
    }

    @Override
    public Size naturalSize() {
        int words = Math.min(48, vocabulary().map(Exhibit.Vocabulary::size).orElse(0));
        return new Size(6 * cardWidth() + 2 * MARGIN + 1, HEADER + Math.ceil(words / 6.0) * ROW + MARGIN);
    }

    @Override
    public void follow() {
        currentWord().ifPresent(index -> {
            double top = card(index).y() - HEADER + down.value();
            down.nudgeIntoView(top, top + ROW, list().height());
        });
    }

    /** The word that was looked up last stays lit while its cells are being read. */
    private Optional<Integer> currentWord() {
        return picture().playhead().flatMap(playhead -> {
            Position position = playhead.action().subject().map(Span::first).orElse(null);
            for (int index = playhead.index(); index >= playhead.excerpt().start() && position != null; index--) {
                if (playhead.excerpt().frame(index).step().action() instanceof Action.Word word) {
                    return Optional.of(word.index())
                            .filter(unused -> word.equals(playhead.action())
                                    || word.span().contains(position));
                }
            }
            return Optional.empty();
        });
    }

    private Optional<Exhibit.Vocabulary> vocabulary() {
        return ExhibitViews.find(picture(), Exhibit.Vocabulary.class);
    }

    private Box list() {
        return Box.between(0, HEADER, bounds().right(), bounds().bottom());
    }

    private Box card(int index) {
        int row = index / columns();
        return new Box(
                MARGIN - 4 + index % columns() * cardWidth(),
                HEADER + row * ROW - down.value(),
                cardWidth() - 4,
                ROW - 2);
    }

    /** The last word has the longest code, and the first is likely to have the largest frequency. */
    private double cardWidth() {
        int characters = vocabulary()
                .filter(vocabulary -> vocabulary.size() > 0)
                .map(vocabulary -> {
                    Exhibit.Word last = vocabulary.words().apply(vocabulary.size() - 1);
                    return Math.max(
                            Math.max(last.code().length(), last.note().length() - 1),
                            Words.number(vocabulary.words().apply(0).frequency())
                                            .length()
                                    + 7);
                })
                .orElse(0);
        return THUMBNAIL + 22 + Math.max(9, characters) * TEXT * Typeface.MONO_ADVANCE;
    }

    private int columns() {
        return (int) Math.max(1, (bounds().width() - 2 * MARGIN) / cardWidth());
    }

    @Override
    protected double contentHeight() {
        return HEADER
                + Math.ceil((double) vocabulary().map(Exhibit.Vocabulary::size).orElse(0) / columns()) * ROW;
    }
}

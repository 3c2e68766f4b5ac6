package org.relscope.internal.parts.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.relscope.internal.document.Document;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.player.SideModel;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;

/** The model of a {@link TraceWindow}. A side is the index of one of its pictures. */
public abstract class TraceModel<T> extends SideModel<T> {
    private final String fileName;

    /** The file name is suggested for an export. */
    protected TraceModel(Document document, String fileName) {
        super(document);
        this.fileName = fileName;
    }

    /** Where the player takes up an outcome, if that has steps. */
    protected abstract Optional<Playhead> startOf(T done);

    /** The title of an export. */
    protected abstract String titleOf(T done);

    protected abstract String titleOf(T done, int side);

    protected abstract Tableau tableau(T done, int step, Palette palette);

    protected void point(int side, Optional<Selection> clicked) {}

    /** What sets or clears a cell, if this side can be drawn on. */
    protected Optional<BiConsumer<Selection.OfCell, Boolean>> pencilOf(int side) {
        return Optional.empty();
    }

    protected void goTo(int side, int step) {
        player().goTo(step);
    }

    /** The steps that predict mode may ask about before one of the player's. The last picture is the result, and so comes first. */
    protected List<Playhead> askedAt(Playhead played) {
        List<Playhead> asked = new ArrayList<>();
        outcome()
                .map(done -> tableau(done, player().index(), Palette.LIGHT))
                .filter(tableau -> !tableau.isOneRelation())
                .ifPresent(tableau -> tableau.pictures().stream()
                        .flatMap(each -> each.picture().playhead().stream())
                        .forEach(now -> asked.add(0, Playhead.at(now.trace(), played.index()))));
        return asked.isEmpty() ? List.of(played) : asked;
    }

    final String fileName() {
        return fileName;
    }

    final String sideTitle(int side) {
        return titleOf(outcome().orElseThrow(), side);
    }

    /** Empty while there is nothing to show. */
    public Optional<Storyboard> storyboard() {
        return outcome()
                .map(done -> new Storyboard(
                        titleOf(done),
                        player().playhead()
                                .map(now -> now.trace().lastIndex() + 1)
                                .orElse(1),
                        player().index(),
                        (step, palette) -> tableau(done, step, palette)));
    }

    /** The player is empty in between, so that nothing sees a step of one outcome with another. */
    @Override
    protected void show(Optional<T> next) {
        player().load(Optional.empty());
        super.show(next);
        player().load(next.flatMap(this::startOf));
    }
}

package org.relscope.internal.exhibits;

import java.util.Optional;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;

/** Chooses the view for an exhibit, and the exhibit for a step. */
public final class ExhibitViews {
    private ExhibitViews() {}

    public static View of(Exhibit exhibit, Picture picture) {
        return exhibit instanceof Exhibit.Vocabulary ? new VocabularyView(picture) : new BlockTreesView(picture);
    }

    /** Whether a step can be seen only in this exhibit. */
    public static boolean isNeededFor(Exhibit exhibit, Action action) {
        return exhibit instanceof Exhibit.Vocabulary ? action instanceof Action.Word : BlockTreesView.actsOut(action);
    }

    static <T extends Exhibit> Optional<T> find(Picture picture, Class<T> kind) {
        return picture.layout().exhibits().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }
}

package org.relscope.internal.tree;

import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;

/** Chooses how a structure's conceptual shape is drawn. */
public final class ConceptViews {
    private ConceptViews() {}

    public static View of(Picture picture) {
        return picture.tree().isFlat() ? new RowListView(picture) : new TreeView(picture);
    }

    public static String titleOf(Picture picture) {
        return picture.tree().isFlat() ? "Lists" : "Conceptual tree";
    }
}

package org.relscope.internal.figure;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;

/**
 * What one figure shows: one picture, or several side by side, as of a set operation.
 *
 * @param pictures under the names that set them apart, in order
 * @param narration the picture whose step gives the caption and the list of steps
 */
public record Tableau(List<Named> pictures, Picture narration) {
    public record Named(String name, Picture picture) {}

    public static Tableau of(Picture picture) {
        return new Tableau(List.of(new Named("", picture)), picture);
    }

    public Optional<String> caption() {
        return narration.playhead().map(Playhead::caption);
    }
}

package org.relscope.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;

/**
 * What one figure shows: one picture, or several side by side, as of a set operation.
 *
 * @param pictures under the names that set them apart, in order
 * @param narration the picture whose step gives the caption and the list of steps
 * @param isOneRelation whether they are several structures of one relation, each with steps of its own
 */
public record Tableau(List<Named> pictures, Picture narration, boolean isOneRelation) {
    public record Named(String name, Picture picture) {}

    public Tableau(List<Named> pictures, Picture narration) {
        this(pictures, narration, false);
    }

    public static Tableau of(Picture picture) {
        return new Tableau(List.of(new Named("", picture)), picture);
    }

    public Picture picture(int side) {
        return pictures.get(side).picture();
    }

    public Tableau map(UnaryOperator<Picture> change) {
        return new Tableau(
                pictures.stream()
                        .map(each -> new Named(each.name(), change.apply(each.picture())))
                        .toList(),
                change.apply(narration),
                isOneRelation);
    }

    public Optional<String> caption() {
        return isOneRelation
                ? pictures.stream()
                        .flatMap(each ->
                                each.picture().playhead().map(now -> each.name() + ": " + now.caption()).stream())
                        .reduce((one, other) -> one + "  " + other)
                : narration.playhead().map(Playhead::caption);
    }
}

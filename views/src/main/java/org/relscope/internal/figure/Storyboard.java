package org.relscope.internal.figure;

import java.util.Optional;
import java.util.function.BiFunction;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;

/**
 * All that can be exported of what a window shows.
 *
 * @param steps at least 1, also at rest
 * @param current from 0
 * @param tableaux gives what is shown at a step, in a palette
 */
public record Storyboard(String title, int steps, int current, BiFunction<Integer, Palette, Tableau> tableaux) {
    /** The picture's own step stays as it is, with its selection and any lookup that has been stepped into. */
    public static Storyboard of(String title, Picture picture) {
        Optional<Playhead> now = picture.playhead();
        int current = now.map(Playhead::index).orElse(0);
        return new Storyboard(
                title
                        + now.map(at -> ": " + at.trace().query().text(picture.numbering()))
                                .orElse(""),
                now.map(at -> at.trace().frames().size()).orElse(1),
                current,
                (step, palette) -> Tableau.of(
                        step == current
                                ? picture.in(palette)
                                : Picture.at(Playhead.at(now.orElseThrow().trace(), step), picture.density(), palette)
                                        .marked(picture.markup())));
    }
}

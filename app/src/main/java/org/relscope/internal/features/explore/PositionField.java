package org.relscope.internal.features.explore;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.picture.Selection;

/** The field that takes the arrays to a position such as "T[37]" or "L 42". */
final class PositionField {
    private static final Pattern POSITION =
            Pattern.compile("\\s*(?:(\\S+?)[\\s\\[]+|([A-Za-z]))?([0-9][0-9,]{0,17})]?\\s*");

    private final TextField field = new TextField();

    PositionField(Notices notices, ViewSync sync, Runnable done) {
        field.setId("position");
        field.promptTextProperty()
                .bind(sync.pictureProperty()
                        .map(picture ->
                                "Go to " + picture.layout().arrays().get(0).name() + "[12]"));
        field.setPrefColumnCount(9);
        UserAction.describe(field, "Go to a position of an array");
        field.setOnAction(event -> {
            try {
                sync.select(
                        null,
                        Optional.of(new Selection.OfEntry(parse(
                                field.getText(),
                                sync.pictureProperty().get().layout(),
                                sync.pictureProperty().get().numbering()))));
                notices.clear();
                done.run();
            } catch (InputException failure) {
                notices.report(failure);
            }
        });
    }

    Node node() {
        return field;
    }

    /** A number alone is a position of the first array. */
    private static Position parse(String text, Layout layout, Numbering numbering) {
        Matcher parts = POSITION.matcher(text);
        String example = layout.arrays().get(0).name();
        if (!parts.matches()) {
            throw new InputException("write a position as " + example + "[5], not " + Words.quote(text));
        }
        String name = Stream.of(parts.group(1), parts.group(2))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(example);
        StoredArray array = layout.arrays().stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> layout.array(numbering.storedName(name.replace('–', '-'))))
                .orElseThrow(() -> new InputException("there is no array " + Words.quote(name)));
        long index = Long.parseLong(parts.group(3).replace(",", "")) - numbering.origin();
        array.checkPosition(index, numbering);
        return layout.named(new Position(array.name(), index));
    }
}

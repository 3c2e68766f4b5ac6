package org.relscope.internal.features.explore;

import atlantafx.base.controls.Popover;
import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.document.Document;
import org.relscope.internal.parts.controls.Completions;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Relation;

/** Finds a row or a column by its name or its index, or a position of a bitmap or a string, and selects it. */
final class LineFinder {
    private final Button button =
            UserAction.iconButton("find", "Find a row, a column or a position", Feather.SEARCH, this::show);
    private final Document document;
    private final Consumer<Selection> select;

    LineFinder(Document document, Consumer<Selection> select) {
        this.document = document;
        this.select = select;
    }

    Node node() {
        return button;
    }

    void show() {
        Relation relation = document.version().relation();
        TextField field = new TextField();
        field.setId("find-name");
        boolean isSequence = document.version().sequence().isPresent();
        field.setPromptText(isSequence ? "A position" : "A name, or an index");
        field.setPrefColumnCount(20);
        Label problem = Nodes.styled(new Label(), Styles.DANGER);
        VBox content = Nodes.styled(new VBox(6), "parameters");
        Popover popover = Nodes.popover(content, Popover.ArrowLocation.TOP_LEFT);
        Consumer<List<Axis>> find = axes -> find(relation, field.getText().strip(), axes)
                .ifPresentOrElse(
                        line -> {
                            popover.hide();
                            select.accept(line);
                        },
                        () -> problem.setText(
                                isSequence ? "There is no such position." : "There is none of that name."));
        field.setOnAction(event -> find.accept(isSequence ? List.of(Axis.COLUMNS) : List.of(Axis.values())));
        content.getChildren().addAll(field, isSequence ? problem : choiceOfAxis(field, relation, find, problem));
        popover.show(button);
        field.requestFocus();
    }

    private static Node choiceOfAxis(TextField field, Relation relation, Consumer<List<Axis>> find, Label problem) {
        Completions.offer(
                field,
                typed -> Completions.of(typed, Arrays.stream(Axis.values()).flatMap(axis -> axis.names(relation))));
        return Nodes.row(
                6,
                new UserAction("find-row", "Find it among the rows", () -> find.accept(List.of(Axis.ROWS)))
                        .accentButton("Row"),
                new UserAction("find-column", "Find it among the columns", () -> find.accept(List.of(Axis.COLUMNS)))
                        .labelledButton("Column"),
                problem);
    }

    /** The whole name first, then an index, and then the first name that holds the text. */
    static Optional<Selection> find(Relation relation, String text, List<Axis> axes) {
        Stream<Function<Axis, OptionalInt>> ways = Stream.of(
                axis -> axis.labels(relation).indexOf(text),
                axis -> text.matches("[0-9]{1,9}") && Integer.parseInt(text) < axis.size(relation)
                        ? OptionalInt.of(Integer.parseInt(text))
                        : OptionalInt.empty(),
                axis -> Completions.of(text, axis.names(relation)).stream()
                        .flatMapToInt(name -> axis.labels(relation).indexOf(name).stream())
                        .findFirst());
        return ways.flatMap(way -> axes.stream()
                        .flatMap(axis -> way.apply(axis).stream()
                                .<Selection>mapToObj(index -> new Selection.OfLine(axis, index))))
                .findFirst();
    }
}

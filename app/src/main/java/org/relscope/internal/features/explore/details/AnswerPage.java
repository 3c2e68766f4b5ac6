package org.relscope.internal.features.explore.details;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableListBase;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Document;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Relation;

/** The whole answer, with labels, in a list that makes only the rows in view. Choosing a row goes to its cell. */
public final class AnswerPage {
    private final Label heading = new Label();
    private final ListView<Integer> list = new ListView<>();
    private final VBox node = new VBox(heading, list);
    private Optional<Trace> trace = Optional.empty();

    public AnswerPage(Document document, ObservableValue<Picture> pictures, Consumer<Selection> select) {
        heading.setId("answer-heading");
        heading.getStyleClass().addAll(Styles.TEXT_BOLD, "answer-heading");
        heading.setMinHeight(Label.USE_PREF_SIZE);
        list.setId("answer");
        list.setFixedCellSize(21);
        list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, PlainKeys.KEEPS_KEYS);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(Integer index, boolean empty) {
                super.updateItem(index, empty);
                setText(
                        empty
                                ? null
                                : trace.map(shown -> describe(
                                                shown.answer(),
                                                index,
                                                document.version().relation(),
                                                shown.numbering()))
                                        .orElse(null));
            }
        });
        list.getSelectionModel()
                .selectedItemProperty()
                .subscribe(index -> trace.filter(shown -> index != null)
                        .flatMap(shown -> cellOf(shown, index))
                        .ifPresent(select));
        VBox.setVgrow(list, Priority.ALWAYS);
        pictures.map(picture -> picture.playhead()
                        .filter(now -> !picture.markup().hidesFuture())
                        .map(Playhead::trace))
                .subscribe(this::show);
    }

    public Node node() {
        return node;
    }

    private void show(Optional<Trace> newTrace) {
        list.getSelectionModel().clearSelection();
        list.setItems(FXCollections.emptyObservableList());
        trace = newTrace;
        heading.setText(trace.map(shown -> shown.query().text(shown.numbering()) + " → "
                        + shown.answer().summary().replaceFirst(":.*", ""))
                .orElse("There is no answer yet."));
        trace.map(Trace::answer)
                .filter(answer -> answer instanceof Answer.Indices || answer instanceof Answer.Pairs)
                .ifPresent(answer -> list.setItems(new ObservableListBase<>() {
                    @Override
                    public Integer get(int index) {
                        return index;
                    }

                    @Override
                    public int size() {
                        return answer.size();
                    }
                }));
    }

    private static String describe(Answer answer, int index, Relation relation, Numbering numbering) {
        if (index >= answer.size()) {
            return "";
        }
        if (answer instanceof Answer.Indices indices) {
            return answer.item(index)
                    + indices.axis()
                            .labels(relation)
                            .nameOf(indices.get(index))
                            .filter(name -> !name.equals(answer.item(index)))
                            .map(name -> "   " + name)
                            .orElse("");
        }
        Answer.Pairs pairs = (Answer.Pairs) answer;
        Optional<String> row = relation.rowLabels().nameOf(pairs.row(index));
        Optional<String> column = relation.columnLabels().nameOf(pairs.column(index));
        String names = (row.isEmpty() || !numbering.letters().isEmpty()) && column.isEmpty()
                ? ""
                : "   " + row.orElse(numbering.row(pairs.row(index))) + " → "
                        + column.orElse("" + numbering.of(pairs.column(index)));
        return numbering.cell(pairs.row(index), pairs.column(index)) + names;
    }

    private static Optional<Selection> cellOf(Trace trace, int index) {
        if (trace.answer() instanceof Answer.Pairs pairs) {
            return Optional.of(new Selection.OfCell(pairs.row(index), pairs.column(index)));
        }
        Answer.Indices indices = (Answer.Indices) trace.answer();
        return trace.query()
                .region(trace.first().relation())
                .map(region -> indices.axis().slice(region, indices.get(index), indices.get(index)))
                .map(line -> line.isCell()
                        ? new Selection.OfCell(line.firstRow(), line.firstColumn())
                        : new Selection.OfLine(indices.axis(), indices.get(index)));
    }
}

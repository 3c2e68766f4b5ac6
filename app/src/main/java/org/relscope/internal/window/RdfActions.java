package org.relscope.internal.window;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.GraphActions;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.Triple;

/** What the window offers while RDF is open. Nothing here loses an edit of the matrix unasked. */
final class RdfActions {
    final UserAction joins;
    final UserAction storeEdits;
    final UserAction export;

    private final Explorer explorer;
    private final GraphActions graph;
    private final Dialogs dialogs;

    RdfActions(Explorer explorer, Dialogs dialogs, Runnable showJoins) {
        this.explorer = explorer;
        this.dialogs = dialogs;
        graph = new GraphActions(explorer);
        ObservableValue<Boolean> isOpen = explorer.graphProperty().map(Optional::isPresent);
        joins = new UserAction("joins", "RDF patterns, joins and updates…", showJoins)
                .key(KeyCode.T, KeyCombination.SHORTCUT_DOWN)
                .enabledWhen(isOpen);
        storeEdits = new UserAction(
                        "store-edits", "Store the matrix's edits as triples", () -> graph.storeMatrixEdits(() -> {}))
                .enabledWhen(isOpen.flatMap(
                        open -> explorer.documentProperty().map(document -> open && document.isEdited())));
        export = new UserAction(
                        "export-triples",
                        "Export the triples…",
                        () -> withEditsSettled(() -> dialogs.chooseFileToSave(
                                        "Export the triples",
                                        "triples",
                                        List.of(new FilePicker.Kind("N-Triples", "nt")))
                                .ifPresent(graph::export)))
                .enabledWhen(isOpen);
    }

    void choose(String predicate) {
        withEditsSettled(() -> graph.choose(predicate));
    }

    void rebuild(StoreKind kind) {
        withEditsSettled(() -> graph.rebuild(kind));
    }

    /** What follows runs unless the user cancels. */
    void update(Triple triple, boolean inserts, Runnable then) {
        withEditsSettled(() -> {
            if (inserts) {
                graph.insert(triple);
            } else {
                graph.delete(triple);
            }
            then.run();
        });
    }

    private void withEditsSettled(Runnable proceed) {
        if (explorer.document().isEdited()) {
            dialogs.choose(
                    "Edits of the matrix",
                    "The matrix has edits that are not yet among the triples.",
                    List.of(
                            new Dialogs.Choice(
                                    "Store them", () -> graph.storeMatrixEdits(() -> Platform.runLater(proceed))),
                            new Dialogs.Choice("Leave them out", proceed)));
        } else {
            proceed.run();
        }
    }
}

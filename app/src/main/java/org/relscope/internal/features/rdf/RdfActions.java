package org.relscope.internal.features.rdf;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.document.Version;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.teach.lesson.Page;

/** What the main window offers while RDF is open. */
public final class RdfActions {
    public final UserAction joins;
    public final UserAction storeEdits;
    public final UserAction export;

    private final Document document;
    private final RdfModel model;
    private final Dialogs dialogs;
    private final FigureExporter exporter;
    private final ObservableValue<Boolean> isOpen;
    private @Nullable JoinWindow window;

    public RdfActions(Document document, Dialogs dialogs, FigureExporter exporter) {
        this.document = document;
        this.dialogs = dialogs;
        this.exporter = exporter;
        model = new RdfModel(document, this::askAboutMatrixEdits);
        isOpen = document.versionProperty().map(open -> open.graph().isPresent());
        joins = new UserAction("joins", "RDF patterns, joins and updates…", this::showJoins)
                .key(KeyCode.T, KeyCombination.SHORTCUT_DOWN)
                .enabledWhen(isOpen);
        storeEdits = new UserAction(
                        "store-edits",
                        "Store the matrix's edits as triples",
                        () -> model.storeMatrixEdits(document.version(), () -> {}))
                .enabledWhen(document.versionProperty().map(open -> open.graph().isPresent() && open.isMatrixEdited()));
        export = new UserAction("export-triples", "Export the triples…", () -> export(document.version()))
                .enabledWhen(isOpen);
    }

    public Node panel() {
        return Nodes.whenNeeded(isOpen, () -> new PredicatePanel(document, model, dialogs.theme(), this).node());
    }

    /** Opens the window that a lesson's page takes place in. */
    public Stage show(Page.Join page) {
        if (!isOpen.getValue()) {
            throw new InputException("this page has a @join, but its @relation is not RDF");
        }
        window().model().strategyProperty().set(page.strategy());
        window().run(page.patterns());
        return window().stage();
    }

    private JoinWindow window() {
        if (window == null || !window.stage().isShowing()) {
            window = new JoinWindow(new JoinModel(document), model, dialogs, exporter);
        }
        window.stage().requestFocus();
        return window;
    }

    /** A new window starts on the sample's join, or else on all triples of the predicate in view. */
    private void showJoins() {
        RdfGraph graph = document.version().graph().orElseThrow();
        if (window().model().outcomeProperty().get().isEmpty()) {
            window().run(Sample.ofEveryKind().stream()
                    .filter(sample -> sample.file().equals(graph.name()))
                    .map(Sample::query)
                    .findFirst()
                    .orElse("?s " + graph.predicate() + " ?o"));
        }
    }

    private void export(Version seen) {
        dialogs.chooseFileToSave("Export the triples", "triples", List.of(new FilePicker.Kind("N-Triples", "nt")))
                .ifPresent(file -> model.export(seen, file));
    }

    private void askAboutMatrixEdits(Version atStake, Runnable goOn) {
        dialogs.choose(
                "Edits of the matrix",
                "The matrix has edits that are not yet among the triples.",
                List.of(
                        new Dialogs.Choice("Store them", () -> model.storeMatrixEdits(atStake, goOn)),
                        new Dialogs.Choice("Leave them out", goOn)));
    }
}

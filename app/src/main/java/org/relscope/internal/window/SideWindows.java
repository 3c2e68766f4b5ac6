package org.relscope.internal.window;

import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.explorer.Combining;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Graph;
import org.relscope.internal.lesson.Page;
import org.relscope.internal.samples.Sample;
import org.relscope.internal.support.InputException;

/** Opens the windows beside the main one. Of those that follow the main window's work there is at most one each. */
final class SideWindows {
    private final Stage owner;
    private final Explorer explorer;
    private final Theme theme;
    private final Dialogs dialogs;
    private final FileActions files;
    private final RdfActions rdf;
    private @Nullable CheckWindow check;
    private @Nullable JoinWindow join;

    SideWindows(Stage owner, Explorer explorer, Theme theme, Dialogs dialogs, FileActions files) {
        this.owner = owner;
        this.explorer = explorer;
        this.theme = theme;
        this.dialogs = dialogs;
        this.files = files;
        rdf = new RdfActions(explorer, dialogs, this::showJoins);
    }

    RdfActions rdfActions() {
        return rdf;
    }

    /** Opens the window that a lesson's page takes place in. */
    Stage open(Page.Aside aside) {
        if (aside instanceof Page.Combine page) {
            Combining state = new Combining(explorer);
            state.follow(page);
            return CombineWindow.open(owner, state, theme, dialogs);
        }
        if (aside instanceof Page.Join page) {
            if (explorer.graphProperty().get().isEmpty()) {
                throw new InputException("this page has a @join, but its @relation is not RDF");
            }
            JoinWindow window = joins();
            window.state().strategyProperty().set(page.strategy());
            window.run(page.patterns());
            return window.stage();
        }
        return CompareWindow.open(owner, explorer, theme, dialogs);
    }

    void combine() {
        CombineWindow.open(owner, new Combining(explorer), theme, dialogs);
    }

    void compare() {
        CompareWindow.open(owner, explorer, theme, dialogs);
    }

    CheckWindow check() {
        if (check == null || !check.stage().isShowing()) {
            check = new CheckWindow(owner, explorer, theme, dialogs, files::open);
        }
        check.stage().requestFocus();
        return check;
    }

    JoinWindow joins() {
        if (join == null || !join.stage().isShowing()) {
            join = new JoinWindow(owner, explorer, theme, dialogs, rdf);
        }
        join.stage().requestFocus();
        return join;
    }

    /** A new window starts on the sample's join, or else on all triples of the predicate in view. */
    private void showJoins() {
        Graph graph = explorer.graphProperty().get().orElseThrow();
        JoinWindow window = joins();
        if (window.state().outcomeProperty().get().isEmpty()) {
            window.run(Sample.withRdf().stream()
                    .filter(sample -> sample.file().equals(graph.name()))
                    .map(Sample::query)
                    .findFirst()
                    .orElse("?s " + graph.predicate() + " ?o"));
        }
    }
}

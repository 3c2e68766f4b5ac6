package org.relscope.internal.features.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.relation.Region;

class RdfWindowTest extends WindowFixture {
    private void openRivers() {
        clickOn("#samples").clickOn("Rivers and cities (RDF)");
        settle();
    }

    private RdfGraph graph() {
        return onFx(() -> document.version().graph().orElseThrow());
    }

    private void fillA(String subject, String predicate, String object) {
        fill("#object-A", object);
        fill("#predicate-A", predicate);
        fill("#subject-A", subject);
    }

    @Test
    void aPredicateOpensInTheUsualViewsAndAnyStructure() {
        openRivers();
        assertThat(text("#graph-summary")).contains("6\u00a0predicates");
        clickOn(":flowsInto");
        settle();
        pick("#structure", "BRWT");
        assertThat(picture().relation().pairs()).isEqualTo(4);
        assertThat(picture().relation().rowLabels().nameOf(0)).contains(":Danube");
        assertThat(picture().markup().sharedArea()).contains(Region.square(0, 0, 8));
    }

    @Test
    void aJoinIsSteppedComparedAndExported() throws IOException {
        openRivers();
        shortcut(KeyCode.T);
        waitForText("#solution-count", "2 solutions");
        assertThat(lookup("#strategy-costs .label").queryAll()).hasSize(12);
        keys(KeyCode.RIGHT, KeyCode.RIGHT);
        ViewPane first = pane("side-tree-0");
        waitUntil(() -> first.view().picture().action().orElseThrow() instanceof Action.Read);
        fill("#subject-A", "dan");
        waitUntil(() -> lookup(".auto-complete-popup .list-cell").tryQuery().isPresent());
        keys(KeyCode.ENTER);
        assertThat(lookup("#subject-A").queryTextInputControl().getText()).isEqualTo(":Danube");
        keys(KeyCode.ENTER);
        waitForText("#solution-count", "2 solutions");
        pick("#strategy", "chain");
        picked = folder.resolve("found.csv");
        clickOn("#export-solutions");
        settle();
        assertThat(Files.readAllLines(picked))
                .hasSize(3)
                .startsWith("?city,?country")
                .anyMatch(line -> line.contains("Linz"));
    }

    @Test
    void theSolutionsAreHiddenWhileTheyAreBeingPredicted() {
        openRivers();
        shortcut(KeyCode.T);
        waitForText("#solution-count", "2 solutions");
        shortcut(KeyCode.Y);
        assertThat(showsSolutions()).isFalse();
        clickOn("#stop-predicting");
        assertThat(showsSolutions()).isTrue();
    }

    private boolean showsSolutions() {
        return onFx(() -> Stream.iterate(lookup("#solutions").<Node>query(), Objects::nonNull, Node::getParent)
                .allMatch(Node::isVisible));
    }

    @Test
    void editedTriplesAreSavedInAWorkspaceAndAsNTriples() throws IOException {
        openRivers();
        long triples = graph().store().size();
        pick("#store-kind", "Dynamic");
        shortcut(KeyCode.T);
        fillA(":Saale", ":feeds", ":Inn");
        clickOn("#insert-triple");
        waitForText("#notice", ":Inn is now both subject and object");
        settle();
        assertThat(playhead().trace().query().operation()).isEqualTo(Operation.INSERT);
        clickOn("#tool-pencil").clickOn("#last");
        click("matrix", cell(0, 0));
        clickOn("#store-edits");
        settle();
        picked = folder.resolve("rivers.relscope");
        shortcut(KeyCode.S);
        paste("1");
        open(folder.resolve("rivers.relscope"));
        assertThat(graph().store().kind()).isEqualTo(StoreKind.DYNAMIC);
        picked = folder.resolve("rivers.nt");
        clickOn("File").clickOn("#export-triples-item");
        settle();
        assertThat(Files.readAllLines(picked)).hasSize((int) triples + 2).anyMatch(line -> line.contains("Saale"));
    }
}

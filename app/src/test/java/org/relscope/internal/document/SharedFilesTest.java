package org.relscope.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.relscope.internal.cli.InputsTest;
import org.relscope.internal.files.formats.RelationWriter;
import org.relscope.relation.Relation;

/** A file that two windows, or a window and another program, both write. */
class SharedFilesTest extends DeskFixture {
    private Desk other;
    private Path file;

    @BeforeEach
    void openInTwoWindows() {
        file = folder.resolve("w.relscope");
        desk.save(file);
        other = new Desk(folder);
        other.open(file);
        desk.insert(0, 0);
        other.insert(5, 5);
        desk.save(file);
    }

    @Test
    void theSecondSaveAsksAndCanKeepBoth() {
        write("w (2).relscope", "taken");
        other.save(folder.resolve(".").resolve("w.relscope"));
        assertThat(other.document.version().hasUnsavedEdits()).isTrue();
        other.play(other.conflicts.remove().keepBoth());
        assertSamePairs(Desk.relationIn(file), desk.relation());
        assertSamePairs(Desk.relationIn(folder.resolve("w (3).relscope")), other.relation());
        assertThat(folder.resolve("w (2).relscope")).hasContent("taken");
        assertThat(other.document.version().name()).isEqualTo("w (3).relscope");
    }

    @Test
    void agreeingToReplaceCoversNoLaterChange() {
        other.save(file);
        desk.insert(0, 9);
        desk.save(file);
        other.play(other.conflicts.remove().replace());
        assertSamePairs(Desk.relationIn(file), desk.relation());
        other.play(other.conflicts.remove().replace());
        assertSamePairs(Desk.relationIn(file), other.relation());
    }

    @Test
    void aFileThatIsGoneIsWrittenUnasked() throws IOException {
        Files.delete(file);
        other.save(file);
        assertSamePairs(Desk.relationIn(file), other.relation());
    }

    @Test
    void aReloadIsUndoneLikeAnEditAndSoAreTheEditsBeforeIt() {
        Relation own = desk.relation();
        other.save(file);
        other.play(other.conflicts.remove().replace());
        desk.play(desk.scheduler::letTimePass);
        assertSamePairs(desk.relation(), other.relation());
        desk.undo();
        assertThat(desk.relation()).isEqualTo(own);
        assertThat(document.version().hasUnsavedEdits()).isTrue();
        desk.undo();
        assertThat(desk.relation().pairs()).isEqualTo(14);
    }

    @Test
    void ofManyReloadsTheLatestAndTheFirstCanBeUndone() {
        Relation own = desk.relation();
        for (int rows = 1; rows <= 20; rows++) {
            RelationWriter.write(Relation.empty(rows, 1), file);
            desk.play(desk.scheduler::letTimePass);
        }
        for (int rows = 19; rows >= 13; rows--) {
            desk.undo();
            assertThat(desk.relation().rows()).isEqualTo(rows);
        }
        desk.undo();
        assertThat(desk.relation()).isEqualTo(own);
    }

    @Test
    void undoingAReloadOfTriplesBringsBackEveryPredicate() {
        desk.open(write("g.nt", "<urn:a> <urn:p> <urn:b> .\n<urn:a> <urn:q> <urn:c> .\n"));
        write("g.nt", "<urn:x> <urn:r> <urn:y> .\n");
        desk.play(desk.scheduler::letTimePass);
        assertThat(document.version().name()).contains("urn:r");
        desk.undo();
        assertThat(document.version().graph().orElseThrow().store().predicates())
                .containsExactly("<urn:p>", "<urn:q>");
        assertThat(document.version().hasUnsavedEdits()).isTrue();
        assertThat(document.version().isMatrixEdited()).isFalse();
    }

    @Test
    void anExportOverTheOpenFileKeepsIt() {
        String weighted = "from,to,weight\nann,bo,2.5\nbo,cy,7\n";
        desk.open(write("w.csv", weighted));
        desk.play(() -> desk.saver.exportRelation(document.version(), folder.resolve("w.csv")));
        assertThat(folder.resolve("w.csv.bak")).hasContent(weighted);
        assertThat(desk.notice()).endsWith("w.csv was written over, and its old content is kept as w.csv.bak.");
    }

    @Test
    void oneWindowsSettingsDoNotUndoAnothers() {
        desk.preferences.put(Map.of("practice.count", "3 3 3"));
        other.preferences.put(Map.of("dark", true));
        assertThat(new Preferences(folder.resolve("settings")).text("practice.count"))
                .contains("3 3 3");
    }

    private static void assertSamePairs(Relation actual, Relation expected) {
        assertThat(InputsTest.Case.edgesOf(actual)).isEqualTo(InputsTest.Case.edgesOf(expected));
    }
}

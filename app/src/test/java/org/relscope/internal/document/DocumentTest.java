package org.relscope.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.structures.catalogue.Catalogue;

class DocumentTest extends DeskFixture {
    @Test
    void aWaitingEditStopsAReload() {
        desk.open(write("m.pbm", "P1 2 2 10 00"));
        desk.startInserting(1, 1);
        write("m.pbm", "P1 2 2 00 00\n\n");
        desk.play(desk.scheduler::letTimePass);
        assertThat(desk.relation().pairs()).isEqualTo(2);
        assertThat(desk.notice()).contains("would lose your edits");
        desk.play(() -> document.travel(document.version(), true));
        assertThat(desk.relation().pairs()).isEqualTo(1);
    }

    @Test
    void aReloadKeepsTheQueryAndItsStep() {
        desk.open(write("m.pbm", "P1 2 2 10 00"));
        desk.play(() -> desk.workbench.run(Query.of(Operation.SUCCESSORS, 0), new Cue(2, false)));
        write("m.pbm", "P1 2 2 11 00\n\n");
        desk.play(desk.scheduler::letTimePass);
        assertThat(desk.workbench
                        .player()
                        .playhead()
                        .orElseThrow()
                        .trace()
                        .answer()
                        .text())
                .isEqualTo("0 1");
        assertThat(desk.step()).isEqualTo(2);
        assertThat(desk.notice()).isEqualTo("m.pbm has changed, and was read again. Undo brings back what was here.");
    }

    @Test
    void anEditMadeWhileAnotherFileIsReadIsAskedAbout() {
        desk.startOpening("sample:diagonal");
        desk.scheduler.runOneInBackground();
        desk.play(() -> desk.startInserting(0, 0));
        assertThat(desk.relation().pairs()).isEqualTo(15);
        assertThat(desk.questions).hasSize(1);
        desk.play(desk.questions.remove().goOn());
        assertThat(document.version().name()).isEqualTo(Sample.named("diagonal").title());
    }

    @Test
    void quittingWaitsForAnEditAndAgreementCoversNoLaterOne() {
        List<Version> ends = new ArrayList<>();
        desk.startInserting(0, 0);
        desk.play(() -> desk.opener.whenEditsMayGo(ends::add));
        desk.startInserting(5, 5);
        desk.play(desk.questions.remove().goOn());
        assertThat(ends).isEmpty();
        desk.play(desk.questions.remove().goOn());
        assertThat(ends).singleElement().matches(last -> last.relation().pairs() == 16);
    }

    @Test
    void cancellingDropsTheQueryButNoEditOrSave() {
        Path file = folder.resolve("a.relscope");
        document.rebuild(spec -> Catalogue.spec("brwt"));
        desk.startInserting(0, 0);
        desk.saver.saveWorkspace(document.version(), file, () -> {});
        desk.workbench.run(Query.of(Operation.SUCCESSORS, 3), Cue.PAUSED);
        desk.play(document.jobs()::cancel);
        assertThat(document.version().spec().line()).isEqualTo("k2");
        assertThat(document.version().run().orElseThrow().trace().query()).hasToString("insert 0 0");
        assertThat(new Source(file.toString(), null)
                        .read(Progress.NONE)
                        .relation()
                        .pairs())
                .isEqualTo(15);
    }

    @Test
    void noFailureInAnyPartOfAJobStopsTheQueue() {
        Runnable fail = () -> {
            throw new StackOverflowError("planted");
        };
        document.jobs().submit(JobQueue.Kind.TASK, () -> {
            fail.run();
            return null;
        });
        document.jobs().submit(JobQueue.Kind.TASK, () -> progress -> {
            fail.run();
            return null;
        });
        document.jobs().submit(JobQueue.Kind.TASK, () -> progress -> fail);
        desk.play(() -> desk.startInserting(0, 0));
        assertThat(desk.notice()).contains("internal error", "planted");
        assertThat(desk.relation().pairs()).isEqualTo(15);
        assertThat(document.jobs().isBusy()).isFalse();
    }

    @Test
    void workForAnotherVersionIsRefusedAloud() {
        Version first = document.version();
        document.reorder(first, "Random", relation -> Reordering.RANDOM.apply(relation, 1));
        desk.play(() -> desk.startInserting(0, 0));
        assertThat(desk.relation().pairs()).isEqualTo(14);
        assertThat(desk.notice()).startsWith("that was not done");

        desk.play(() -> document.travel(first, true));
        desk.open("sample:diagonal");
        desk.play(() -> desk.saver.saveWorkspace(first, folder.resolve("a.relscope"), () -> {}));
        assertThat(folder.resolve("a.relscope")).doesNotExist();
        assertThat(desk.notice()).startsWith("that was not done");
    }

    @Test
    void aStrokeIsUndoneAsAWholeAlsoAcrossAChangeOfStructure() {
        desk.startInserting(5, 5);
        desk.workbench.draw(new Selection.OfCell(5, 6), true, true);
        document.rebuild(spec -> Catalogue.spec("dk2"));
        desk.play(() -> document.travel(document.version(), true));
        assertThat(document.version().hasUnsavedEdits()).isFalse();
        desk.play(() -> document.travel(document.version(), false));
        assertThat(desk.relation().pairs()).isEqualTo(16);
        assertThat(document.version().spec().line()).isEqualTo("dk2");
    }

    @Test
    void unsavedEditsAreKeptForRecoveryUntilTheyAreUndone() {
        Recovery recovery = new Recovery(document, desk.opener, desk.preferences, desk);
        Path kept = folder.resolve("settings").resolve("recovery");
        desk.play(() -> desk.startInserting(0, 0));
        desk.play(desk.scheduler::letTimePass);
        assertThat(kept).isNotEmptyDirectory();
        assertThat(recovery.leftBehind()).isEmpty();
        desk.undo();
        desk.play(desk.scheduler::letTimePass);
        assertThat(kept).isEmptyDirectory();
    }

    @Test
    void theCopyForRecoveryKeepsUpWithEditsThatNeverPause() {
        new Recovery(document, desk.opener, desk.preferences, desk);
        File kept = folder.resolve("settings").resolve("recovery").toFile();
        for (int column = 0; column < 10; column++) {
            desk.insert(5, column);
            desk.scheduler.pass(Duration.ofMillis(200));
        }
        assertThat(kept.listFiles())
                .singleElement()
                .matches(file -> Desk.relationIn(file.toPath()).contains(5, 7));
    }

    @Test
    void anOrderlyEndLeavesNothingToRecover() {
        Recovery recovery = new Recovery(document, desk.opener, desk.preferences, desk);
        desk.insert(0, 0);
        desk.play(desk.scheduler::letTimePass);
        desk.insert(0, 1);
        recovery.close();
        desk.play(desk.scheduler::letTimePass);
        assertThat(folder.resolve("settings").resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void whereNothingCanBeStoredSettingsStillHoldAndTheUserIsWarned() {
        write("settings", "a file in the folder's place");
        new Recovery(document, desk.opener, desk.preferences, desk);
        desk.preferences.put(Map.of("dark", true));
        desk.insert(0, 0);
        desk.play(desk.scheduler::letTimePass);
        assertThat(desk.preferences.isSet("dark")).isTrue();
        assertThat(desk.notice()).startsWith("Edits cannot be kept for recovery");
    }

    @Test
    void settingsAreWhereEachSystemKeepsThem() {
        Path home = Path.of("home");
        Map<String, String> environment = Map.of("APPDATA", "roaming", "XDG_CONFIG_HOME", " ");
        assertThat(Stream.of("Mac OS X", "Windows 11", "Linux")
                        .map(system -> Preferences.folderOn(system, home, environment)))
                .containsExactly(
                        Path.of("home/Library/Application Support/Relscope"),
                        Path.of("roaming/Relscope"),
                        Path.of("home/.config/relscope"));
        assertThat(Preferences.folderOn("Linux", home, Map.of("RELSCOPE_HOME", "stick")))
                .isEqualTo(Path.of("stick"));
    }

    @Test
    void aQueryThatDoesNotFitIsReportedAndTheRelationOpens() {
        OpenOptions options = OpenOptions.of(Optional.empty(), Optional.of("cell 99 0"));
        desk.play(() -> desk.opener.open(new Source("sample:diagonal", null), options, Opener.Preview.NEVER));
        assertThat(document.version().name()).isEqualTo(Sample.named("diagonal").title());
        assertThat(desk.notice()).contains("99");
    }

    @Test
    void aSamplesOwnQueryMeansTheSameInThePapersNotation() {
        OpenOptions options = OpenOptions.NONE.followingPaper(true);
        desk.play(() -> desk.opener.open(new Source("sample:brwt-8x9", null), options, Opener.Preview.NEVER));
        assertThat(document.version().spec().followsPaper()).isTrue();
        assertThat(document.version().run().orElseThrow().trace().query()).hasToString("successors 2");
    }

    @Test
    void rdfWithoutTriplesIsRefused() {
        desk.open(write("none.ttl", "@prefix e: <urn:e:> .\n"));
        assertThat(desk.notice()).isEqualTo("none.ttl: there are no triples in it");
    }
}

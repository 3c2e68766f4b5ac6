package org.relscope.internal.features.tester;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;

class TesterModelTest extends DeskFixture {
    private static final String JAVA =
            '"' + Path.of(System.getProperty("java.home"), "bin", "java").toString() + '"';

    @Test
    void aRebuildRunsTheCommandThatWasRunAndNoOther() {
        TesterModel model = new TesterModel(document, desk.preferences);
        model.choose(write("k2 tree.jar", "no jar"));
        assertThat(model.commandProperty().get()).isEqualTo("java -jar \"k2 tree.jar\"");
        assertThat(model.jobs().isBusy()).isFalse();

        model.commandProperty().set(JAVA + " -jar \"k2 tree.jar\"");
        desk.play(model::run);
        TesterModel.Outcome first = model.outcomeProperty().get().orElseThrow();
        assertThat(first.report().failure().orElseThrow().cause().id()).isEqualTo("crash");
        assertThat(first.watched()).contains(folder.resolve("k2 tree.jar"));

        model.commandProperty().set("typed-but-not-run");
        write("k2 tree.jar", "still no jar");
        desk.play(desk.scheduler::letTimePass);
        assertThat(model.outcomeProperty().get().orElseThrow()).isNotSameAs(first);

        model.run();
        desk.play(model.jobs()::cancel);
        assertThat(model.outcome()).as("the verdict on an earlier command").isEmpty();

        desk.play(model::run);
        assertThat(Desk.noticeOf(model.jobs())).contains("typed-but-not-run cannot be started");
    }

    @Test
    void aRememberedCommandIsNotRun() {
        desk.preferences.put(Map.of("test.command", JAVA + " -version"));
        TesterModel model = new TesterModel(document, desk.preferences);
        desk.play(desk.scheduler::letTimePass);
        assertThat(model.commandProperty().get()).endsWith("-version");
        assertThat(model.outcomeProperty().get()).isEmpty();
    }
}

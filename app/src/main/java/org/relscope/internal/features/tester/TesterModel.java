package org.relscope.internal.features.tester;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.jobs.FileWatch;
import org.relscope.internal.host.Host;
import org.relscope.internal.parts.player.SideModel;
import org.relscope.internal.tester.ExternalProgram;
import org.relscope.internal.tester.TestPlan;
import org.relscope.internal.tester.Tester;

/** The state of the window that tests a program. Nothing runs until the user has asked for that very command. */
final class TesterModel extends SideModel<TesterModel.Outcome> {
    private static final String COMMAND = "test.command";
    private static final String FOLDER = "test.folder";

    private final Preferences preferences;

    private final StringProperty command = new SimpleStringProperty();
    private final ObjectProperty<Path> folder = new SimpleObjectProperty<>();
    private final BooleanProperty checksAnswers = new SimpleBooleanProperty();
    private final StringProperty operations = new SimpleStringProperty();
    private final ObjectProperty<SubjectKind> subject = new SimpleObjectProperty<>();
    private final ObjectProperty<TestPlan.InputForm> input = new SimpleObjectProperty<>(TestPlan.InputForm.PAIRS);

    private final List<FileWatch> watches = new ArrayList<>();

    /** The files that changed while the last test ran. One that does so twice is the program's own output. */
    private Set<Path> changedMeanwhile = Set.of();

    /**
     * A finished test.
     *
     * @param watched the files whose change starts it again
     */
    record Outcome(Tester.Report report, List<Path> watched, Optional<FailingCase> failing) {}

    TesterModel(Document document, Preferences preferences) {
        super(document);
        this.preferences = preferences;

        command.set(preferences.text(COMMAND).orElse(""));
        folder.set(preferences
                .text(FOLDER)
                .flatMap(TesterModel::existingFolder)
                .orElse(Path.of("").toAbsolutePath()));
        whileOpen(this::stopWatching);
        whileOpen(document.versionProperty()
                .subscribe(version -> askAbout(version.spec().type().subject())));
    }

    /** Each kind of subject has its own operations, and its own default of whether there are any. */
    private void askAbout(SubjectKind kind) {
        if (kind != subject.get()) {
            subject.set(kind);
            checksAnswers.set(kind != SubjectKind.RELATION);
            operations.set(
                    TestPlan.usualOperations(kind).stream().map(Operation::word).collect(Collectors.joining(", ")));
        }
    }

    /** What the structure of the main window holds. */
    ObservableValue<SubjectKind> subjectProperty() {
        return subject;
    }

    private static Optional<Path> existingFolder(String path) {
        try {
            return Optional.of(Path.of(path)).filter(Files::isDirectory);
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    StringProperty commandProperty() {
        return command;
    }

    /** Where the command runs. */
    ObjectProperty<Path> folderProperty() {
        return folder;
    }

    BooleanProperty checksAnswersProperty() {
        return checksAnswers;
    }

    StringProperty operationsProperty() {
        return operations;
    }

    ObjectProperty<TestPlan.InputForm> inputProperty() {
        return input;
    }

    /** Proposes the command that runs a file, and does not run it. */
    void choose(Path program) {
        String name = String.valueOf(program.getFileName());
        String quoted = name.contains(" ") ? '"' + name + '"' : name;
        folder.set(Objects.requireNonNull(program.toAbsolutePath().getParent()));
        command.set(
                switch (OutputFile.extension(program)) {
                    case "py" -> (Host.Family.WINDOWS.isCurrent() ? "python " : "python3 ") + quoted;
                    case "java" -> "java " + quoted;
                    case "class" -> "java -cp . " + name.substring(0, name.lastIndexOf('.'));
                    case "jar" -> "java -jar " + quoted;
                    case "js", "mjs" -> "node " + quoted;
                    default -> "." + File.separator + quoted;
                });
    }

    void run() {
        try {
            ExternalProgram program =
                    new ExternalProgram(ExternalProgram.wordsOf(command.get()), Optional.of(folder.get()));
            TestPlan usual = TestPlan.of(
                    document.version().spec(),
                    checksAnswers.get() ? TestPlan.operationsNamed(operations.get(), subject.get()) : List.of());
            preferences.put(Map.of(COMMAND, command.get(), FOLDER, folder.get().toString()));
            changedMeanwhile = Set.of();
            run(
                    program,
                    new TestPlan(
                            usual.spec(), usual.seed(), usual.cases(), usual.operations(), input.get(), usual.limit()));
        } catch (InputException unfit) {
            show(Optional.empty());
            notices().report(unfit);
        }
    }

    /** A rebuild runs the command as it was when Run was pressed, whatever has been typed since. */
    private void run(ExternalProgram program, TestPlan plan) {
        stopWatching();
        notices().clear();
        submit(() -> progress -> {
            List<FileWatch.Stamp> before =
                    program.files().stream().map(FileWatch.Stamp::of).toList();
            Supplier<List<Path>> watching = () -> watch(before, () -> run(program, plan));
            try {
                Tester.Report report = Tester.test(program, plan, progress);
                Optional<FailingCase> failing =
                        report.failure().map(failure -> FailingCase.of(plan, failure, progress));
                return () -> show(Optional.of(new Outcome(report, watching.get(), failing)));
            } catch (InputException cannotStart) {
                // A program that is being linked cannot be started, and will change once more.
                return () -> {
                    List<Path> unusedFiles = watching.get();
                    notices().report(cannotStart);
                };
            }
        });
    }

    private List<Path> watch(List<FileWatch.Stamp> before, Runnable again) {
        Set<Path> changed = before.stream()
                .filter(stamp -> !stamp.equals(FileWatch.Stamp.of(stamp.file())))
                .map(FileWatch.Stamp::file)
                .collect(Collectors.toSet());
        List<FileWatch.Stamp> watched = before.stream()
                .filter(stamp -> !changed.contains(stamp.file()) || !changedMeanwhile.contains(stamp.file()))
                .toList();
        changedMeanwhile = changed;
        for (FileWatch.Stamp stamp : watched) {
            FileWatch watch = new FileWatch(jobs().scheduler(), again);
            watch.watch(Optional.of(stamp));
            watches.add(watch);
        }
        return watched.stream().map(FileWatch.Stamp::file).toList();
    }

    private void stopWatching() {
        watches.forEach(watch -> watch.watch(Optional.empty()));
        watches.clear();
    }
}

package org.relscope.internal.features.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.ChartSheet;
import org.relscope.internal.measure.compare.BestSearch;
import org.relscope.internal.measure.compare.Candidates;
import org.relscope.internal.measure.compare.Comparer;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Effort;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.Sweep;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.experiments.Experiment;
import org.relscope.internal.measure.experiments.Material;
import org.relscope.internal.parts.player.SideModel;
import org.relscope.relation.Relation;

/** The state of the Compare window: what the user has chosen to measure, and a report that fills in as it is measured. */
final class CompareModel extends SideModel<Report> {

    private final Effort effort;
    private final ReadOnlyObjectWrapper<List<Setup>> setups = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<List<TimedTask>> tasks = new ReadOnlyObjectWrapper<>(List.of());
    private final ObjectProperty<TimedTask> charted = new SimpleObjectProperty<>(TimedTask.SUCCESSORS);
    private final ObservableValue<Report> report = outcomeProperty().map(Optional::orElseThrow);
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper("");
    private Optional<Sweep> sweep = Optional.empty();
    private Runnable again = this::measure;

    /** Of the latest job. A cancelled one still reports, and must not overwrite its successor. */
    private int ticket;

    private boolean isFinished;

    /** The usual set-ups when the choices were last made. */
    private List<Setup> usual = List.of();

    /** Measures the open relation, and tells of the report as it grows. */
    @FunctionalInterface
    private interface Study {
        Report run(Relation relation, Progress progress, Consumer<Report> listener);
    }

    CompareModel(Document document, Effort effort) {
        super(document);
        this.effort = effort;
        suitWhatIsOpen();
        show(Optional.of(Report.of(
                Comparison.pending(Plan.of(document.version().relation(), setups.get(), tasks.get(), effort)))));
        report.subscribe(shown -> {
            Plan plan = shown.comparison().plan();
            if (!plan.tasks().contains(charted.get())) {
                charted.set(plan.mainTask());
            }
        });
        charted.subscribe((before, after) -> countIfMissing());
    }

    /** The choices start afresh when a relation has given way to a bitmap or a string, or the reverse. */
    void suitWhatIsOpen() {
        Relation open = document.version().relation();
        if (!usual.equals(Setup.usualFor(open))) {
            usual = Setup.usualFor(open);
            sweep = Optional.empty();
            setups.set(usual);
            tasks.set(TimedTask.usualFor(open));
        }
    }

    ObservableValue<Report> reportProperty() {
        return report;
    }

    /** A report names what it has measured, and shows what is missing. */
    @Override
    protected boolean stillHolds(Report last) {
        return true;
    }

    /** Of what was measured, which may no longer be the open relation. */
    ReadOnlyStringProperty nameProperty() {
        return name.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<List<Setup>> setupsProperty() {
        return setups.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<List<TimedTask>> tasksProperty() {
        return tasks.getReadOnlyProperty();
    }

    /** The task whose times are charted, and whose counts are in the table. */
    ObjectProperty<TimedTask> chartedProperty() {
        return charted;
    }

    /** Takes a set-up on each line, and measures. A line that is wrong is named in an {@link InputException}, and nothing changes. */
    void choose(String lines, List<TimedTask> chosenTasks) {
        List<Setup> chosen = new ArrayList<>();
        List<String> each = lines.lines().toList();
        for (int line = 0; line < each.size(); line++) {
            try {
                if (!each.get(line).isBlank()) {
                    chosen.add(Setup.parse(each.get(line)));
                }
            } catch (InputException wrong) {
                throw new InputException("Line " + (line + 1) + ": " + wrong.getMessage());
            }
        }
        if (chosen.isEmpty()) {
            throw new InputException("Give at least one set-up, such as k2 leaf=4");
        }
        sweep = sweep.filter(kept -> chosen.stream().anyMatch(kept::appliesTo));
        setups.set(chosen.stream().distinct().toList());
        tasks.set(chosenTasks);
        measure();
    }

    Optional<Sweep> sweep() {
        return sweep;
    }

    /** Values that suit the chosen set-ups and the open relation, as they can be typed. */
    String suggestedValues(String swept) {
        return String.join(
                ", ",
                Candidates.sweep(swept, setups.get(), document.version().relation())
                        .values());
    }

    /** Measures at each of the values, or without a sweep if the name is empty. */
    void sweep(String swept, String values) {
        try {
            Optional<Sweep> wanted =
                    swept.isEmpty() ? Optional.empty() : Optional.of(Sweep.parse(swept + "=" + values));
            wanted.ifPresent(given -> given.check(setups.get()));
            sweep = wanted;
            measure();
        } catch (InputException wrong) {
            notices().report(wrong);
        }
    }

    /** Fills the table quickly, as the window opens. Counting is slow, so other tasks are counted once one of them is charted. */
    void takeFirstLook() {
        measure(Effort.FIRST_LOOK, List.of(charted.get()));
    }

    private void measure() {
        suitWhatIsOpen();
        measure(effort, tasks.get());
    }

    /** Measures the chosen set-ups on the relation that is open now. */
    private void measure(Effort chosen, List<TimedTask> counted) {
        Optional<Sweep> swept = sweep;
        boolean isUsual = setups.get().equals(usual);
        List<Setup> rows = setups.get().stream()
                .filter(setup ->
                        !isUsual || swept.map(given -> given.appliesTo(setup)).orElse(true))
                .toList();
        List<TimedTask> timed = tasks.get();
        start(
                document.version().name(),
                (relation, progress, listener) -> {
                    Plan plan = Plan.of(relation, rows, timed, chosen).counting(counted);
                    return Report.of(Comparer.run(
                            swept.map(given -> given.over(plan, progress)).orElse(plan),
                            progress,
                            soFar -> listener.accept(Report.of(soFar))));
                },
                this::measure);
    }

    /** Searches for the smallest set-up, or the fastest at a task, and opens it in the main window. */
    void findBest(Optional<TimedTask> task) {
        start(
                document.version().name(),
                (relation, progress, listener) ->
                        BestSearch.run(relation, Setup.usualFor(relation), task, effort, progress, listener),
                () -> findBest(task));
    }

    void run(Experiment experiment, boolean onOpenRelation) {
        start(
                experiment.source(),
                (relation, progress, listener) -> experiment.run(
                        Material.of(Optional.of(relation).filter(given -> onOpenRelation), progress), listener),
                () -> run(experiment, onOpenRelation));
    }

    /** Whatever was done last. */
    void measureAgain() {
        again.run();
    }

    /** Builds the main window's relation in this set-up's structure. */
    void open(Setup setup) {
        document.rebuild(spec -> setup.spec().followingPaper(spec.followsPaper()));
        notices()
                .tell("The main window now shows " + document.version().name() + " as "
                        + setup.spec().title() + ".");
    }

    /** Writes the table if the name ends in .csv, and otherwise the charts. */
    void export(Path file, Palette palette) {
        Report shown = report.getValue();
        TimedTask task = charted.get();
        export(file, () -> ChartSheet.export(shown, true, task, palette, file));
    }

    private void start(String subject, Study study, Runnable repeat) {
        int mine = ++ticket;
        again = repeat;
        isFinished = false;
        notices().clear();
        Consumer<Report> publish = soFar -> {
            if (mine == ticket) {
                name.set(subject);
                show(Optional.of(soFar));
            }
        };
        submit(() -> {
            Version seen = document.version();
            return progress -> {
                Report done = study.run(
                        seen.relation(), progress, soFar -> jobs().scheduler().onUiThread(() -> publish.accept(soFar)));
                return () -> {
                    publish.accept(done);
                    isFinished = true;
                    countIfMissing();
                    done.winner().ifPresent(winner -> openWinner(winner, seen));
                };
            };
        });
    }

    private void countIfMissing() {
        Report whole = report.getValue();
        Comparison shown = whole.comparison();
        List<TimedTask> counted = shown.plan().counted();
        if (isFinished
                && !counted.isEmpty()
                && charted.get().isCounted()
                && shown.plan().tasks().contains(charted.get())
                && !counted.contains(charted.get())) {
            submit(() -> progress -> {
                Comparison counts = Comparer.run(shown.plan().onlyCounting(), progress, soFar -> {});
                return () -> show(Optional.of(whole.withCountsOf(counts)));
            });
        }
    }

    private void openWinner(Setup winner, Version seen) {
        if (seen.hasSameContentAs(document.version())) {
            open(winner);
        } else {
            notices()
                    .tell("The main window no longer shows " + seen.name()
                            + " as it was measured, so the winner was not opened.");
        }
    }
}

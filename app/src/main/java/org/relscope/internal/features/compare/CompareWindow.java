package org.relscope.internal.features.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.about.About;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.measure.compare.BestSearch;
import org.relscope.internal.measure.compare.Effort;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.experiments.Experiment;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.Tables;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.relation.Relation;

/** The laboratory: a table of set-ups with their charts, and the ways to fill it. */
public final class CompareWindow {
    private static final int MOST_ROWS_IN_VIEW = 11;
    private static final double LEAST_TOP = 150;

    private final CompareModel model;
    private final Dialogs dialogs;

    private CompareWindow(CompareModel model, Dialogs dialogs) {
        this.model = model;
        this.dialogs = dialogs;
    }

    /** Begins with the experiment, or else with a first look at the open relation. */
    public static Stage open(Document document, Optional<Experiment> experiment, Dialogs dialogs) {
        CompareModel model = new CompareModel(document, Effort.USUAL);
        // The sizes are worked out while the window is being made.
        experiment.ifPresentOrElse(chosen -> model.run(chosen, false), model::takeFirstLook);
        return new CompareWindow(model, dialogs).show();
    }

    private Stage show() {
        Label method = Nodes.styled(Nodes.wrapping("compare-method"), "hint", "method");
        method.textProperty()
                .bind(model.reportProperty()
                        .map(report -> report.comparison().plan().method()));
        Node table = new MeasurementTable(model).node();
        Node findings = Nodes.whenNeeded(
                model.reportProperty().map(report -> !report.preface().isEmpty()),
                () -> new FindingsPane(model.reportProperty()).node());
        HBox.setHgrow(table, Priority.ALWAYS);
        Split halves = new Split(
                Orientation.VERTICAL,
                this::topHeight,
                new HBox(1, findings, table),
                new ChartGrid(model, dialogs.theme()).node());
        model.reportProperty().subscribe(report -> halves.requestLayout());
        BorderPane content = new BorderPane(halves, tools(), null, method, null);
        Stage stage = SideWindow.open(dialogs, "Compare", content, model, model.described(CompareWindow::status));
        stage.titleProperty().bind(model.nameProperty().map(name -> "Compare – " + name + " – " + About.NAME));
        return stage;
    }

    /** The table gets the room that its rows need, as long as the charts keep half. */
    private double topHeight(double both) {
        Report report = model.reportProperty().getValue();
        int rows =
                report.preface().isEmpty() ? report.comparison().measurements().size() : MOST_ROWS_IN_VIEW;
        return Math.min(both / 2, Math.max(LEAST_TOP, (Math.min(rows, MOST_ROWS_IN_VIEW) + 2) * Tables.ROW_HEIGHT + 6));
    }

    private static String status(Report report) {
        Relation relation = report.comparison().relation();
        return Sequences.declaredIn(relation)
                        .map(sequence -> Sequences.sizeOf(sequence, relation))
                        .orElse(Words.size(relation.rows(), relation.columns()) + "  ·  "
                                + Words.count(relation.pairs(), "pair"))
                + "  ·  Click a time to chart its task. Double-click a row to open its structure.";
    }

    private ToolBar tools() {
        Button setups = new UserAction(
                        "setups",
                        "Choose the structures, their parameters and the tasks",
                        () -> SetupDialog.show(model, dialogs))
                .icon(Feather.SLIDERS)
                .labelledButton("Set-ups");
        return new ToolBar(
                setups,
                new SweepBar(model).node(),
                new UserAction(
                                "measure",
                                "Measure again, for longer than at first, on the relation that is open now",
                                model::measureAgain)
                        .icon(Feather.REFRESH_CW)
                        .labelledButton("Again"),
                new Separator(Orientation.VERTICAL),
                bestMenu(),
                experimentMenu(),
                new Separator(Orientation.VERTICAL),
                export("Table", List.of(new FilePicker.Kind("CSV", "csv"))),
                export(
                        "Charts",
                        List.of(
                                new FilePicker.Kind("SVG", "svg"),
                                new FilePicker.Kind("PNG", "png"),
                                new FilePicker.Kind("TikZ", "tex"))));
    }

    private MenuButton bestMenu() {
        MenuButton menu = menu(
                "best", "Best for this relation", "Search the structures and their parameters, and open the winner");
        model.whileOpen(model.document()
                .versionProperty()
                .map(Version::relation)
                .map(TimedTask::usualFor)
                .subscribe(tasks -> {
                    menu.setText("Best for this "
                            + model.document()
                                    .version()
                                    .sequence()
                                    .map(Sequence::noun)
                                    .orElse("relation"));
                    menu.getItems()
                            .setAll(Stream.concat(
                                            Stream.of(Optional.<TimedTask>empty()),
                                            tasks.stream().map(Optional::of))
                                    .map(task -> new UserAction(
                                                    "best-"
                                                            + task.map(TimedTask::key)
                                                                    .orElse("size"),
                                                    "The " + BestSearch.goal(task),
                                                    () -> model.findBest(task))
                                            .menuItem())
                                    .toList());
                }));
        return menu;
    }

    private MenuButton experimentMenu() {
        MenuButton menu = menu("experiments", "Experiments", "Redo a figure of one of the papers");
        CheckMenuItem onOpen = new CheckMenuItem("Use the open relation where a paper uses web graphs");
        onOpen.setId("on-open-relation");
        // A placeholder lets the menu open; the experiments are described only when it does.
        menu.getItems().add(onOpen);
        menu.setOnShowing(event -> {
            menu.setOnShowing(null);
            List<MenuItem> items = new ArrayList<>();
            for (Experiment experiment : Experiment.all()) {
                MenuItem item = new UserAction(experiment.id(), "", () -> model.run(experiment, onOpen.isSelected()))
                        .menuItem();
                item.setGraphic(Pickers.twoLines(experiment.title(), experiment.source()));
                items.add(item);
            }
            items.add(new SeparatorMenuItem());
            menu.getItems().addAll(0, items);
        });
        return menu;
    }

    private static MenuButton menu(String id, String label, String description) {
        MenuButton menu = new MenuButton(label);
        menu.setId(id);
        UserAction.describe(menu, description);
        return menu;
    }

    private Button export(String label, List<FilePicker.Kind> kinds) {
        String title = "Export the " + label.toLowerCase(Locale.ROOT);
        return new UserAction(
                        "export-" + kinds.get(0).extension(),
                        title,
                        () -> dialogs.chooseFileToSave(title, "comparison", kinds)
                                .ifPresent(file ->
                                        model.export(file, dialogs.theme().palette())))
                .icon(Feather.DOWNLOAD)
                .labelledButton(label);
    }
}

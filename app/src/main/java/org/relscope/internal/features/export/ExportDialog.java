package org.relscope.internal.features.export;

import atlantafx.base.theme.Styles;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.figure.Export;
import org.relscope.internal.figure.ExportFormat;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.controls.WorkSlot;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** Exports a view or a whole trace to a file or the clipboard, with a preview. It stays open if the export is refused. */
final class ExportDialog {
    private static final Size PREVIEW = new Size(520, 340);

    private final Storyboard board;
    private final ExportModel model;
    private final ComboBox<Figure.Part> part =
            Pickers.plain("export-view", "The view", List.of(Figure.Part.values()), Figure.Part::title);
    private final ComboBox<ExportFormat> format = Pickers.of(
            "export-format", "The format", List.of(ExportFormat.values()), ExportFormat::title, ExportFormat::summary);
    private final ComboBox<Named<Palette>> palette;
    private final ComboBox<Named<Optional<Region>>> region;
    private final ComboBox<Integer> scale =
            Pickers.plain("export-scale", "The image's scale", List.of(1, 2, 3, 4, 6, 8), factor -> factor + "×");
    private final TextField first = new TextField("1");
    private final TextField last;

    private record Named<T>(String name, T value) {}

    /** {@code inView} the cells that the matrix on the screen shows, unless it shows all. */
    ExportDialog(ExportModel model, Storyboard board, Figure.Part wanted, Palette screen, Optional<Region> inView) {
        if (board.tableaux()
                .apply(board.current(), screen)
                .picture(0)
                .sequence()
                .isEmpty()) {
            part.getItems().remove(Figure.Part.SEQUENCE);
        }
        this.model = model;
        this.board = board;
        palette = choice(
                "export-palette",
                "The colours",
                List.of(
                        new Named<>("As on the screen", screen), new Named<>("For print", Palette.PRINT),
                        new Named<>("Light", Palette.LIGHT), new Named<>("Dark", Palette.DARK)));
        Picture picture = board.tableaux().apply(board.current(), screen).narration();
        Optional<Region> asked =
                picture.playhead().flatMap(now -> now.trace().query().region(picture.relation()));
        region = choice(
                "export-region",
                "The cells of the matrix",
                Stream.of(
                                new Named<>("The cells in view", inView),
                                new Named<>("The whole matrix", Optional.<Region>empty()),
                                new Named<>("The query's cells", asked))
                        .filter(each -> each.value().isPresent() || each.name().equals("The whole matrix"))
                        .toList());
        part.setValue(wanted);
        format.setValue(ExportFormat.SVG);
        scale.setValue((int) Export.USUAL_SCALE);
        last = new TextField(Integer.toString(board.steps()));
    }

    /** {@code tell} hears what was done. */
    void show(Dialogs dialogs, String baseName, Consumer<String> tell) {
        Label problem = Dialogs.paragraph("");
        problem.setId("export-problem");
        problem.setPrefSize(PREVIEW.width(), 40);
        problem.getStyleClass().add(Styles.DANGER);
        problem.textProperty()
                .bind(model.jobs()
                        .notices()
                        .currentProperty()
                        .map(notice -> notice.map(Notices.Notice::text).orElse("")));
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.APPLY);
        Dialog<ButtonType> dialog = dialogs.dialog(
                "Export",
                new VBox(8, new HBox(16, form(), preview()), WorkSlot.of(model.jobs(), problem)),
                save,
                copy,
                Dialogs.CANCEL);
        Consumer<String> finish = done -> {
            dialog.close();
            tell.accept(done);
        };
        Dialogs.insteadOfClosing(
                dialog,
                save,
                () -> dialogs.chooseFileToSave(
                                "Export",
                                baseName,
                                List.of(new FilePicker.Kind(
                                        format.getValue().title(),
                                        format.getValue().extension())))
                        .ifPresent(file -> model.save(chosen(), file, finish)));
        Dialogs.insteadOfClosing(
                dialog,
                copy,
                () -> copy(() -> finish.accept("Copied as " + format.getValue().title() + ".")));
        dialog.setOnHidden(event -> model.jobs().cancel());
        dialog.show();
        part.requestFocus();
    }

    private Node form() {
        first.setId("export-first");
        last.setId("export-last");
        UserAction.describe(first, "The first step");
        UserAction.describe(last, "The last step");
        List.of(first, last).forEach(field -> field.setPrefColumnCount(3));
        HBox steps = Nodes.row(6, first, new Label("to"), last);
        steps.disableProperty().bind(format.valueProperty().map(chosen -> !chosen.holdsSteps()));
        scale.disableProperty().bind(format.valueProperty().isNotEqualTo(ExportFormat.PNG));
        GridPane form = new GridPane(10, 8);
        form.addColumn(
                0,
                Stream.of("View", "Format", "Colours", "Region", "Scale", "Steps")
                        .map(Label::new)
                        .toArray(Node[]::new));
        form.addColumn(1, part, format, palette, region, scale, steps);
        List.of(part, format, palette, region, scale).forEach(picker -> picker.setMaxWidth(Double.MAX_VALUE));
        form.setMinWidth(GridPane.USE_PREF_SIZE);
        return form;
    }

    private Node preview() {
        ImageView image = new ImageView();
        image.setId("export-preview");
        image.setPreserveRatio(true);
        image.setAccessibleText("A preview of the export");
        Runnable refresh = () -> {
            image.setImage(null);
            model.preview(figure(ExportFormat.PNG).scaled(1), png -> {
                Image made = new Image(new ByteArrayInputStream(png));
                image.setFitWidth(Math.min(made.getWidth(), PREVIEW.width() - 2));
                image.setFitHeight(Math.min(made.getHeight(), PREVIEW.height() - 2));
                image.setImage(made);
            });
        };
        List.of(part, palette, region)
                .forEach(picker -> picker.valueProperty().subscribe((before, now) -> refresh.run()));
        refresh.run();
        StackPane frame = new StackPane(image);
        frame.getStyleClass().add("preview");
        frame.setPrefSize(PREVIEW.width(), PREVIEW.height());
        return frame;
    }

    private void copy(Runnable done) {
        Consumer<Map<DataFormat, Object>> put = content -> {
            Clipboard.getSystemClipboard().setContent(content);
            done.run();
        };
        if (format.getValue() == ExportFormat.PNG) {
            model.export(
                    chosen(),
                    Export::bytes,
                    png -> put.accept(Map.of(DataFormat.IMAGE, new Image(new ByteArrayInputStream(png)))));
        } else {
            model.export(chosen(), Export::text, text -> put.accept(Map.of(DataFormat.PLAIN_TEXT, text)));
        }
    }

    /** Reads the controls now, and leaves it to the jobs to refuse what was typed. */
    private Supplier<Export> chosen() {
        Export whole = figure(format.getValue()).scaled(scale.getValue());
        String range = first.getText() + "-" + last.getText();
        return () -> whole.format().holdsSteps() ? whole.steps(range) : whole;
    }

    private Export figure(ExportFormat wanted) {
        return Export.of(board, wanted, part.getValue(), palette.getValue().value())
                .showing(region.getValue().value());
    }

    private static <T> ComboBox<Named<T>> choice(String id, String description, List<Named<T>> items) {
        ComboBox<Named<T>> picker = Pickers.plain(id, description, items, Named::name);
        picker.setValue(items.get(0));
        return picker;
    }
}

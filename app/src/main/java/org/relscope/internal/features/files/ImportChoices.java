package org.relscope.internal.features.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.WorkSlot;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.ReadOptions;

/** The controls of the import preview, one for each reading option of the command line. */
final class ImportChoices {
    private static final String DETECT = "Detect";
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "ISO-8859-1",
            "ISO-8859-15",
            "x-MacRoman",
            "Shift_JIS",
            "GBK",
            "Big5",
            "EUC-KR");

    private final ImportModel model;
    private final ComboBox<Optional<Format>> format = picker(
            "import-format",
            "The file's format",
            Stream.of(Format.values()).filter(each -> !each.isRdf()),
            Format::title);
    private final ComboBox<Optional<Boolean>> header = picker(
            "import-header",
            "What the first line is",
            Stream.of(true, false),
            isHeader -> isHeader ? "Header or size" : "Data");
    private final ComboBox<Optional<Charset>> encoding = picker(
            "import-encoding",
            "The text's character set",
            ENCODINGS.stream().filter(Charset::isSupported).map(Charset::forName),
            Charset::name);
    private final ComboBox<Optional<String>> part =
            picker("import-part", "The sheet or entry to read", Stream.of(), name -> name);
    private final CheckBox twoSided = new CheckBox("Rows and columns are different things");
    private final CheckBox fromOne = new CheckBox("Indices start at 1");
    private boolean isShowing;

    ImportChoices(ImportModel model) {
        this.model = model;
        twoSided.setId("import-two-sided");
        fromOne.setId("import-from-one");
        part.setStyle("-fx-pref-width: 16em;");
        part.setVisibleRowCount(13);
        model.partsProperty().subscribe(names -> {
            part.getItems().addAll(names.stream().map(Optional::of).toList());
            show(model.optionsProperty().get());
        });
        model.optionsProperty().subscribe(this::show);
        Stream.of(
                        format.valueProperty(),
                        header.valueProperty(),
                        encoding.valueProperty(),
                        part.valueProperty(),
                        twoSided.selectedProperty(),
                        fromOne.selectedProperty())
                .forEach(value -> value.subscribe((before, now) -> apply()));
        disableUnless(header, ReadOption.HEADER);
        disableUnless(twoSided, ReadOption.TWO_SIDED);
        disableUnless(fromOne, ReadOption.FROM_ONE);
        disableUnless(encoding, ReadOption.ENCODING);
    }

    Node node() {
        Node parts = labelled("Sheet or entry", part);
        Nodes.showWhile(parts, model.partsProperty().map(names -> names.size() > 1));
        return new VBox(
                10,
                Nodes.row(
                        18, labelled("Format", format), labelled("First line", header), labelled("Encoding", encoding)),
                Nodes.row(18, parts, twoSided, fromOne, WorkSlot.of(model.jobs(), new Pane())));
    }

    /** A choice that has been made stays open, so that it can be taken back. */
    private void disableUnless(Control control, ReadOption option) {
        model.takes(option)
                .subscribe(takes -> control.setDisable(
                        !takes && model.optionsProperty().get().spelling(option).isEmpty()));
    }

    private void show(ReadOptions options) {
        isShowing = true;
        format.setValue(options.format().map(Format::named));
        header.setValue(options.header());
        encoding.setValue(options.encoding());
        part.setValue(options.part());
        twoSided.setSelected(options.twoSided());
        fromOne.setSelected(options.fromOne());
        isShowing = false;
    }

    private void apply() {
        if (!isShowing) {
            model.optionsProperty()
                    .set(new ReadOptions(
                            format.getValue().map(Format::id),
                            header.getValue(),
                            twoSided.isSelected(),
                            fromOne.isSelected(),
                            encoding.getValue(),
                            part.getValue()));
        }
    }

    private static <T> ComboBox<Optional<T>> picker(
            String id, String description, Stream<T> items, Function<T, String> title) {
        return Pickers.plain(
                id,
                description,
                Stream.concat(Stream.of(Optional.<T>empty()), items.map(Optional::of))
                        .toList(),
                item -> item.map(title).orElse(DETECT));
    }

    private static Node labelled(String text, Control control) {
        Label label = new Label(text);
        label.setLabelFor(control);
        label.setMinWidth(Label.USE_PREF_SIZE);
        return Nodes.row(8, label, control);
    }
}

package org.relscope.internal.features.files;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.parts.controls.MenuItems;
import org.relscope.internal.parts.controls.NumbersForm;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.read.Reading;
import org.relscope.relation.Relation;

/** Makes a blank or a random relation. {@code startDrawing} runs once a blank one shows. */
public record NewRelationActions(Opener opener, Dialogs dialogs, Runnable startDrawing) {
    public List<MenuItem> items() {
        return MenuItems.of(
                new UserAction("new", "New blank matrix…", this::createBlank).key(KeyCode.N, SHORTCUT_DOWN),
                new UserAction("generate", "Generate a random relation…", this::generate)
                        .key(KeyCode.N, SHORTCUT_DOWN, SHIFT_DOWN));
    }

    private void createBlank() {
        NumbersForm form = new NumbersForm(
                NumbersForm.atLeast(1, "rows", "Rows", 16), NumbersForm.atLeast(1, "columns", "Columns", 16));
        dialogs.ask(
                "New blank matrix",
                form,
                form.node(),
                size -> opener.open(
                        progress -> new Reading("Untitled", Relation.empty(size.get(0), size.get(1)), List.of()),
                        OpenOptions.NONE.andThen(startDrawing)));
    }

    private void generate() {
        ComboBox<Generator> models =
                Pickers.of("model", "Model", List.of(Generator.values()), Generator::word, Generator::summary);
        models.setValue(Generator.RANDOM);
        Label summary = Dialogs.paragraph("");
        summary.getStyleClass().add("hint");
        summary.setPrefHeight(38);
        summary.textProperty().bind(models.valueProperty().map(Generator::summary));
        NumbersForm form = new NumbersForm(
                NumbersForm.atLeast(1, "nodes", "Nodes", 32),
                NumbersForm.atLeast(0, "pairs", "Pairs", 96),
                NumbersForm.atLeast(0, "seed", "Seed", 1));
        dialogs.ask("Generate a random relation", form, new VBox(8, models, summary, form.node()), numbers -> {
            Generator model = models.getValue();
            int seed = numbers.get(2);
            opener.open(
                    progress -> new Reading(
                            model.word() + ", seed " + seed,
                            model.generate(numbers.get(0), numbers.get(1), seed, progress),
                            List.of()),
                    OpenOptions.NONE);
        });
    }
}

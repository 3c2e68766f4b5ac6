package org.relscope.internal.features.files;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Version;
import org.relscope.internal.parts.controls.MenuItems;
import org.relscope.internal.parts.controls.NumbersForm;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.read.Reading;
import org.relscope.relation.Relation;

/** Makes a blank or a random relation, or a bitmap or a string that is typed. {@code startDrawing} runs once a blank one shows. */
public record NewRelationActions(Document document, Opener opener, Dialogs dialogs, Runnable startDrawing) {
    /** A text field is slow with more. */
    private static final int MOST_SYMBOLS_TYPED = 20_000;

    public List<MenuItem> items() {
        return MenuItems.of(
                new UserAction("new", "New blank matrix…", this::createBlank).key(KeyCode.N, SHORTCUT_DOWN),
                new UserAction("new-bitmap", "New bitmap…", () -> type("bitmap", Alphabet.Kind.BITS, "0110100111")),
                new UserAction(
                        "new-string", "New string…", () -> type("string", Alphabet.Kind.CHARACTERS, "abracadabra")),
                new UserAction("generate", "Generate a random relation…", this::generate)
                        .key(KeyCode.N, SHORTCUT_DOWN, SHIFT_DOWN));
    }

    public UserAction retyping() {
        return new UserAction("retype", "Edit the bitmap or string…", this::retype)
                .icon(Feather.EDIT)
                .key(KeyCode.F2)
                .enabledWhen(
                        document.versionProperty().map(open -> open.sequence().isPresent()));
    }

    private void type(String noun, Alphabet.Kind kind, String example) {
        new SequenceDialog(kind, example)
                .show(
                        dialogs,
                        "New " + noun,
                        "Create",
                        typed -> opener.open(progress -> new Reading("Untitled", typed, List.of()), OpenOptions.NONE));
    }

    private void retype() {
        Version seen = document.version();
        Sequence sequence = seen.sequence().orElseThrow();
        String advice = " Use insert-at and delete-at, or edit its file.";
        if (sequence.length() > MOST_SYMBOLS_TYPED) {
            document.notices()
                    .tell("Up to " + Words.count(MOST_SYMBOLS_TYPED, sequence.unit())
                            + " can be edited as text, and this " + sequence.noun() + " has more." + advice);
            return;
        }
        SequenceDialog dialog = new SequenceDialog(sequence.alphabet().kind(), sequence.text());
        if (!dialog.text().equals(sequence.text())) {
            document.notices().tell("This string has control characters, which a text field would lose." + advice);
            return;
        }
        dialog.show(
                dialogs,
                "Edit the " + sequence.noun(),
                "Apply",
                typed -> document.adopt(seen, "Edited", typed, () -> {}));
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

package org.relscope.internal.features.check;

import atlantafx.base.theme.Tweaks;
import java.util.Optional;
import java.util.OptionalLong;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.util.Duration;
import org.relscope.internal.bytes.BytesView;
import org.relscope.internal.parts.canvas.FrameLoop;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.io.Input;

/** The dump itself: its text, which can be edited, or its bytes. */
final class DumpPanel {
    static final String PASTED = "Pasted dump";

    private static final Duration TYPING_PAUSE = Duration.millis(350);
    private static final int LONGEST_TEXT_SHOWN = 20_000;
    private static final String PROMPT =
            "Paste or type what a program printed, such as  T = 1110 1101 …  L = 0011 …  or one string of bits, lists, bytes, a BitSet, or a debugger's output";

    private final CheckModel model;
    private final TextArea text = new TextArea();
    private final BytesView bytesView;
    private final ViewPane bytes;
    private final Label described = new Label();
    private final Node bytesPage;
    private final Panel panel;
    private boolean isFillingIn;

    DumpPanel(CheckModel model, FrameLoop frames, Picture picture) {
        this.model = model;
        text.setId("dump-text");
        text.setPromptText(PROMPT);
        text.setAccessibleText("The dump's text");
        text.getStyleClass().addAll("mono", Tweaks.EDGE_TO_EDGE);
        PauseTransition typing = new PauseTransition(TYPING_PAUSE);
        typing.setOnFinished(event -> model.dump().open(Input.of(PASTED, text.getText())));
        text.textProperty().subscribe((before, now) -> {
            if (!isFillingIn && !now.isBlank()) {
                typing.playFromStart();
            }
        });
        bytesView = new BytesView(picture);
        bytes = frames.add("check-bytes", "The dump's bytes, with their regions named", bytesView);
        new Gestures(
                        bytes,
                        PointerListener.clicking(digit -> model.pointAtDigit(
                                ((Selection.OfEntry) digit).position().index())))
                .install();
        described.setId("byte");
        described.getStyleClass().add("footnote");
        bytesPage = new BorderPane(bytes, null, null, described, null);
        panel = new Panel("Text", text);
        panel.addPage("Bytes", bytesPage);
    }

    Node node() {
        return panel;
    }

    void paste(String dump) {
        fillIn(Optional.of(dump).filter(pasted -> pasted.length() <= LONGEST_TEXT_SHOWN));
        model.dump().open(Input.of(PASTED, dump));
    }

    /** After each check. */
    void showOutcome(Optional<CheckOutcome> outcome) {
        outcome.map(CheckOutcome::input)
                .filter(input -> !input.source().equals(PASTED))
                .ifPresent(input -> fillIn(input.shortText(LONGEST_TEXT_SHOWN)));
        Optional<ByteLinks> links = outcome.flatMap(CheckOutcome::bytes);
        bytesView.showFile(
                links.map(ByteLinks::map), offset -> links.orElseThrow().isWrong(offset));
        if (!text.isFocused() || outcome.flatMap(done -> done.input().file()).isPresent()) {
            panel.showPage(links.isPresent() ? bytesPage : text);
        }
    }

    void refresh(Picture picture) {
        OptionalLong digit = model.digitProperty().get();
        bytes.change(view -> {
            view.show(picture);
            bytesView.showCursor(digit);
        });
        described.setText(model.outcomeProperty()
                .get()
                .flatMap(CheckOutcome::bytes)
                .map(links -> digit.isPresent()
                        ? links.describe(digit.getAsLong())
                        : "Click a byte to see its entries, its node and its cells.")
                .orElse(""));
    }

    private void fillIn(Optional<String> dump) {
        isFillingIn = true;
        text.setText(dump.orElse(""));
        text.setPromptText(
                dump.isPresent()
                        ? PROMPT
                        : "This dump is binary or too long to show here. Type or paste to check another.");
        isFillingIn = false;
    }
}

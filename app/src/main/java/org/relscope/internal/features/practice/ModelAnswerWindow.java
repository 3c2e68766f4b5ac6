package org.relscope.internal.features.practice;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Document;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceModel;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.teach.practice.Problem;

/** Steps through the model answer of a task, with the player of every other window. */
final class ModelAnswerWindow extends TraceModel<Trace> {
    private ModelAnswerWindow(Document document) {
        super(document, "answer");
    }

    static Stage open(Problem problem, Trace trace, Document document, Dialogs dialogs, FigureExporter exporter) {
        ModelAnswerWindow content = new ModelAnswerWindow(document);
        content.show(Optional.of(trace));
        TraceWindow window = new TraceWindow(
                dialogs,
                "Model answer",
                content,
                exporter,
                new SimpleStringProperty("Step with ← and →, or play with Space. Esc goes back to your own answer."),
                (frame, tableau) -> layOut(frame, tableau, !problem.isForm()));
        Label text = Nodes.wrapping("question");
        text.setText("Model answer: " + problem.task().text());
        window.setTools(Nodes.styled(new VBox(text), "task"));

        window.takeFocus();
        return window.stage();
    }

    private static Node layOut(TraceWindow window, Tableau tableau, boolean hasMatrix) {
        Function<Figure.Part, Node> panel = part -> window.panels(tableau, part).get(0);
        // A bitmap has no tree, and may have no inner parts either.
        List<? extends Node> upper = hasMatrix
                ? List.of(new Split(
                        Orientation.HORIZONTAL,
                        width -> 0.32 * width,
                        panel.apply(Figure.Part.MATRIX),
                        panel.apply(Figure.Part.TREE)))
                : window.panels(tableau, Figure.Part.TREE, Figure.Part.INNER);
        Node arrays = panel.apply(Figure.Part.ARRAYS);
        return window.besideSteps(
                tableau,
                upper.isEmpty() ? arrays : Split.keepingLast(Orientation.VERTICAL, 210, 0.36, upper.get(0), arrays));
    }

    @Override
    protected Optional<Playhead> startOf(Trace answer) {
        return Optional.of(Playhead.at(answer, 0));
    }

    @Override
    protected String titleOf(Trace answer) {
        return "Model answer: " + answer.query().text(answer.numbering());
    }

    @Override
    protected String titleOf(Trace answer, int side) {
        return "";
    }

    @Override
    protected Tableau tableau(Trace answer, int step, Palette palette) {
        Playhead now = Playhead.at(answer, step);
        return Tableau.of(Picture.at(now, new Density(now.frame().relation(), Progress.NONE), palette));
    }
}

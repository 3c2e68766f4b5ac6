package org.relscope.internal.features.practice;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.relscope.internal.about.About;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.teach.exercise.Task;

/** Steps through the model answer of a task, with the player of every other window. */
record ModelAnswerWindow(Player player, JobQueue jobs) implements TraceWindow.Content {
    static Stage open(Task task, Trace trace, JobQueue jobs, Dialogs dialogs, FigureExporter exporter) {
        ModelAnswerWindow content = new ModelAnswerWindow(new Player(jobs), jobs);
        content.player.load(Optional.of(Playhead.at(trace, 0)));
        TraceWindow window = new TraceWindow(
                dialogs,
                content,
                exporter.action(content::storyboard, "answer", jobs.notices()),
                new SimpleStringProperty("Step with ← and →, or play with Space. Esc goes back to your own answer."),
                (frame, tableau) -> layOut(frame, tableau, task.figure().isPresent()));
        Label text = Nodes.wrapping("question");
        text.setText("Model answer: " + task.text());
        window.setTools(Nodes.styled(new VBox(text), "task"));
        window.stage().setTitle("Model answer – " + About.NAME);
        window.takeFocus();
        return window.stage();
    }

    private static Node layOut(TraceWindow window, Tableau tableau, boolean hasMatrix) {
        Function<Figure.Part, Node> panel = part -> window.panels(tableau, part).get(0);
        return window.besideSteps(
                tableau,
                !hasMatrix
                        ? panel.apply(Figure.Part.ARRAYS)
                        : Split.keepingLast(
                                Orientation.VERTICAL,
                                210,
                                0.36,
                                new Split(
                                        Orientation.HORIZONTAL,
                                        width -> 0.32 * width,
                                        panel.apply(Figure.Part.MATRIX),
                                        panel.apply(Figure.Part.TREE)),
                                panel.apply(Figure.Part.ARRAYS)));
    }

    @Override
    public Optional<Storyboard> storyboard() {
        return player.playhead()
                .map(now -> Storyboard.of(
                        "Model answer",
                        Picture.at(now, new Density(now.frame().relation(), Progress.NONE), Palette.LIGHT)));
    }

    @Override
    public String titleOf(int side) {
        return "";
    }
}

package org.relscope.internal.parts.canvas;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.figure.Figure.Part;
import org.relscope.internal.figure.Panels;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.player.PlayerActions;
import org.relscope.internal.parts.player.PlayerBar;
import org.relscope.internal.parts.player.PredictBar;
import org.relscope.internal.parts.player.PredictModel;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.parts.windows.Presenter;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.steps.StepsView;

/** A side window that steps through several pictures at once, with the main window's player, predict mode and presenting. */
public final class TraceWindow {
    private static final double STEPS_WIDTH = 310;

    private final BorderPane frame = new BorderPane();
    private final ObjectProperty<Optional<String>> enlarged = new SimpleObjectProperty<>(Optional.empty());
    private final Map<ViewPane, Panels.Panel> sources = new LinkedHashMap<>();
    private final Map<Label, Integer> titles = new HashMap<>();
    private final TraceModel<?> content;
    private final Theme theme;
    private final PredictModel prediction;
    private final Presenter presenter;
    private final FrameLoop frames;
    private final Stage stage;
    private List<Object> shape = List.of();
    private Optional<Tableau> shown = Optional.empty();

    /** {@code layout} arranges the panes, whenever their number or kind has changed. */
    public TraceWindow(
            Dialogs dialogs,
            String title,
            TraceModel<?> content,
            FigureExporter exporter,
            ObservableValue<String> status,
            BiFunction<TraceWindow, Tableau, Node> layout) {
        this.content = content;
        theme = dialogs.theme();
        Player player = content.player();
        prediction = new PredictModel(player, content::askedAt);
        frames = new FrameLoop(player, theme, () -> refresh(layout), this::sweep);
        frames.follow(List.of(enlarged, content.outcomeProperty(), player.hidesFutureProperty()));
        stage = SideWindow.open(
                dialogs,
                title,
                frame,
                content,
                player.hidesFutureProperty().flatMap(hides -> status.map(text -> hides ? "" : text)));

        presenter = new Presenter(stage, theme, enlarged, enlarged::set);
        presenter.isOff().subscribe(off -> enlarged.set(Optional.empty()));
        PlayerActions actions = new PlayerActions(player);
        UserAction predict = new UserAction(
                        "side-predict",
                        "Predict each step",
                        () -> prediction
                                .onProperty()
                                .set(!prediction.onProperty().get()))
                .icon(Feather.HELP_CIRCLE)
                .key(KeyCode.Y, KeyCombination.SHORTCUT_DOWN);
        UserAction export = exporter.action(content::storyboard, content.fileName(), content.notices());
        Node bar = new PlayerBar(player, actions, predict.button(), presenter.toggle.button(), export.button()).node();
        Nodes.showWhile(bar, presenter.isOff());
        frame.setBottom(new VBox(PredictBar.whenOn(prediction, player), bar, presenter.bar(player, actions)));
        Nodes.showWhile(frame.getBottom(), content.outcomeProperty().map(Optional::isPresent));
        stage.getScene().getAccelerators().putAll(UserAction.accelerators(export, predict, presenter.toggle));
        PlainKeys.install(stage.getScene(), actions.withPlainKeys());
        PlainKeys.install(stage.getScene(), presenter.viewActions());
    }

    public Stage stage() {
        return stage;
    }

    public void setTools(Node tools) {
        Nodes.showWhile(tools, presenter.showsTools());
        frame.setTop(tools);
    }

    /** Says what will appear, until it does. */
    public void announce(String text) {
        lay(List.of(), () -> Nodes.hint(text));
    }

    /** Gives the keys back to the player. */
    public void takeFocus() {
        frame.requestFocus();
    }

    /** The pictures are made again whenever one of these changes. */
    public void follow(ObservableValue<?>... inputs) {
        frames.follow(List.of(inputs));
    }

    /** A pane for each picture that has this part, with ids such as "side-tree-0". */
    public List<ViewPane> panes(Tableau tableau, Part part) {
        List<ViewPane> panes = new ArrayList<>();
        for (Panels.Panel source : new Panels(tableau, Optional.empty()).of(part)) {
            int side = source.side();
            ViewPane pane = frames.add("side-" + part.word() + "-" + side, source.title(), source.view());
            gesturesOf(pane, side).install();
            sources.put(pane, source);
            panes.add(pane);
        }
        return panes;
    }

    /** A panel for each picture that has any of the parts, with a tab for each part. */
    public List<Panel> panels(Tableau tableau, Part... parts) {
        Map<Integer, Panel> panels = new TreeMap<>();
        for (Part part : parts) {
            List<ViewPane> panes = panes(tableau, part);
            boolean isOfOneSide =
                    panes.size() > 1 || (part == Part.TREE && tableau.pictures().size() > 1);
            for (ViewPane pane : panes) {
                panels.computeIfAbsent(requireNonNull(sources.get(pane)).side(), side -> titled(side, isOfOneSide))
                        .addPage(part.shortTitle(), pane);
            }
        }
        return List.copyOf(panels.values());
    }

    private Panel titled(int side, boolean isOfOneSide) {
        Label title = Nodes.styled(Nodes.bold(""), "side-title");
        if (isOfOneSide) {
            titles.put(title, side);
        }
        Panel panel = new Panel();
        panel.addTools(title);
        return panel;
    }

    /** A panel with one part of one picture, under that side's title if it is the first of its column. */
    public Panel panel(ViewPane pane, String name, boolean isFirst) {
        Panel panel = titled(requireNonNull(sources.get(pane)).side(), isFirst);
        panel.addPage(name, pane);
        return panel;
    }

    /** With the one list of steps on the right. */
    public Node besideSteps(Tableau tableau, Node pictures) {
        return Split.keepingLast(
                Orientation.HORIZONTAL,
                STEPS_WIDTH,
                0.22,
                pictures,
                panels(tableau, Part.STEPS).get(0));
    }

    private Gestures gesturesOf(ViewPane pane, int side) {
        PointerListener listener = new PointerListener() {
            @Override
            public void click(ViewPane clickedPane, Optional<Selection> clicked) {
                if (content.player().hidesFuture()) {
                    clicked.ifPresent(
                            what -> prediction.answerByPointing(pane.view().picture(), what));
                } else {
                    content.point(side, clicked);
                }
            }
        };
        if (pane.view() instanceof MatrixView matrix) {
            return new DrawingGestures(
                    pane, matrix, listener, content.pencilOf(side).orElse(null));
        }
        return pane.view() instanceof StepsView steps
                ? new StepsGestures(pane, steps, step -> content.goTo(side, step))
                : new Gestures(pane, listener);
    }

    /** A rank sweeps over the bits that it counts. */
    private boolean sweep(double seconds) {
        double phase = content.player().phase();
        frames.panes().stream()
                .filter(pane -> pane.view().picture().phase() != phase
                        && pane.view().picture().action().orElse(null) instanceof Action.Counting)
                .forEach(pane -> pane.change(view -> view.show(view.picture().atPhase(phase))));
        return false;
    }

    private void refresh(BiFunction<TraceWindow, Tableau, Node> layout) {
        Optional<Tableau> before = shown;
        shown = content.storyboard()
                .map(board ->
                        board.tableaux().apply(board.current(), theme.palette()).map(this::live));
        if (shown.isEmpty() && before.isPresent()) {
            announce("There is nothing to show, as the work has failed or was cancelled.");
        }
        shown.ifPresent(tableau -> {
            List<Object> wanted = List.of(
                    enlarged.get(),
                    tableau.caption().isPresent(),
                    tableau.pictures().stream()
                            .map(each -> List.of(
                                    each.name(),
                                    each.picture().tree().isFlat(),
                                    each.picture().hasTree(),
                                    each.picture().sequence().isPresent()))
                            .toList());
            presenter.showsSequenceProperty().set(tableau.picture(0).sequence().isPresent());
            if (!wanted.equals(shape)) {
                lay(
                        wanted,
                        () -> enlarged.get()
                                .map(id -> alone(tableau, Part.named(id)))
                                .orElseGet(() -> layout.apply(this, tableau)));
            }
            titles.forEach((label, side) -> label.setText(content.sideTitle(side)));
            sources.forEach((pane, source) -> pane.change(view -> {
                Optional<Picture> earlier = before.filter(old ->
                                old.pictures().size() == tableau.pictures().size())
                        .map(source.source());
                source.show(tableau);
                // A matrix that is being drawn on must not move under the pencil.
                boolean isSameRun = earlier.flatMap(Picture::playhead)
                        .map(Playhead::trace)
                        .equals(view.picture().playhead().map(Playhead::trace));
                if (isSameRun || !(view instanceof MatrixView)) {
                    view.follow();
                }
                view.picture()
                        .selected()
                        .filter(focus -> !earlier.flatMap(Picture::selected).equals(Optional.of(focus)))
                        .ifPresent(focus -> view.reveal(focus, false));
            }));
        });
    }

    private void lay(List<Object> wanted, Supplier<Node> panes) {
        shape = wanted;
        List.of(frames.panes(), sources.keySet(), titles.keySet()).forEach(Collection::clear);
        frame.setCenter(panes.get());
        frame.applyCss();
        frame.layout();
    }

    /** With the lookup that has been stepped into, and without what is to be predicted. */
    private Picture live(Picture picture) {
        Picture hiding =
                picture.marked(picture.markup().hidingFuture(content.player().hidesFuture()));
        return content.player()
                .playhead()
                .filter(now -> picture.playhead()
                        .filter(own -> own.trace().equals(now.trace()))
                        .isPresent())
                .map(hiding::with)
                .orElse(hiding);
    }

    private Node alone(Tableau tableau, Part part) {
        List<Panel> panels = panels(tableau, part);
        return panels.isEmpty()
                ? Nodes.hint("There is no " + part.word() + " to show.")
                : Nodes.evenly(part == Part.ARRAYS ? Orientation.VERTICAL : Orientation.HORIZONTAL, panels);
    }
}

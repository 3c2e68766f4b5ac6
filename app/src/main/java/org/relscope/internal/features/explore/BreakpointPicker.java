package org.relscope.internal.features.explore;

import atlantafx.base.controls.Popover;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.core.trace.Breakpoint;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Picture;

/** Sets the player's breakpoints: on a kind of step, on a level, or on the entry that is selected. */
public final class BreakpointPicker {
    private static final double WIDTH = 380;

    private final Workbench workbench;
    private final Supplier<Picture> pictures;
    private final Button button = UserAction.iconButton("breakpoints", "Breakpoints", Feather.OCTAGON, this::show);

    public BreakpointPicker(Workbench workbench, Supplier<Picture> pictures) {
        this.workbench = workbench;
        this.pictures = pictures;
        workbench.player().breakpointsProperty().subscribe(set -> {
            button.getStyleClass().remove(Styles.DANGER);
            button.getStyleClass().addAll(set.isEmpty() ? List.of() : List.of(Styles.DANGER));
        });
    }

    public Node node() {
        return button;
    }

    void toggleSelected() {
        selected()
                .ifPresentOrElse(
                        workbench.player()::toggle,
                        () -> workbench
                                .document()
                                .notices()
                                .tell("Select a bit or a node first; the breakpoint goes on its entry."));
    }

    public void show() {
        Picture picture = pictures.get();
        Set<Breakpoint> set = workbench.player().breakpointsProperty().get();
        Stream<Breakpoint> kinds = picture.playhead().stream()
                .flatMap(now -> now.trace().around(0).after(0).stream())
                .map(frame -> frame.step().action().kind())
                .distinct()
                .filter(kind -> !kind.equals("start") && !kind.equals("finish"))
                .map(Breakpoint.OnKind::new);
        Stream<Breakpoint> levels =
                IntStream.rangeClosed(1, picture.tree().height()).mapToObj(Breakpoint.OnLevel::new);
        VBox content = Nodes.styled(new VBox(6), "parameters");
        Popover popover = Nodes.popover(content, Popover.ArrowLocation.BOTTOM_LEFT);
        content.getChildren()
                .addAll(
                        Nodes.bold("Playing stops, and F8 runs to:"),
                        Nodes.hint("A kind of step"),
                        boxes(kinds, set, Breakpoint.OnKind.class),
                        Nodes.hint("A node of a level"),
                        boxes(levels, set, Breakpoint.OnLevel.class),
                        Nodes.hint("An entry: select it and press F9"),
                        boxes(selected().stream(), set, Breakpoint.OnEntry.class),
                        new UserAction("clear-breakpoints", "Remove all breakpoints", () -> {
                                    workbench.player().clearBreakpoints();
                                    popover.hide();
                                })
                                .labelledButton("Remove all"));
        popover.show(button);
    }

    private Optional<Breakpoint> selected() {
        return pictures.get()
                .selected()
                .flatMap(focus -> focus.spans().stream().findFirst())
                .map(span -> new Breakpoint.OnEntry(span.first()));
    }

    private Node boxes(Stream<Breakpoint> offered, Set<Breakpoint> set, Class<? extends Breakpoint> kind) {
        FlowPane boxes = new FlowPane(12, 5);
        boxes.setPrefWrapLength(WIDTH);
        Stream.concat(offered, set.stream().filter(kind::isInstance)).distinct().forEach(breakpoint -> {
            CheckBox box = new CheckBox(breakpoint.title());
            box.setSelected(set.contains(breakpoint));
            box.setOnAction(event -> workbench.player().toggle(breakpoint));
            boxes.getChildren().add(box);
        });
        return boxes;
    }
}

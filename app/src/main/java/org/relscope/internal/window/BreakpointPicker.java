package org.relscope.internal.window;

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
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.trace.Breakpoint;

/** Sets the player's breakpoints: on a kind of step, on a level, or on the entry that is selected. */
final class BreakpointPicker {
    private static final double WIDTH = 380;

    private final Explorer explorer;
    private final Supplier<Picture> pictures;
    private final Button button = new UserAction("breakpoints", "Breakpoints", this::show)
            .icon(Feather.OCTAGON)
            .button();

    BreakpointPicker(Explorer explorer, Supplier<Picture> pictures) {
        this.explorer = explorer;
        this.pictures = pictures;
        explorer.player().breakpointsProperty().subscribe(set -> {
            button.getStyleClass().remove(Styles.DANGER);
            button.getStyleClass().addAll(set.isEmpty() ? List.of() : List.of(Styles.DANGER));
        });
    }

    Node node() {
        return button;
    }

    void toggleSelected() {
        selected()
                .ifPresentOrElse(
                        explorer.player()::toggle,
                        () -> explorer.tell("Select a bit or a node first; the breakpoint goes on its entry."));
    }

    void show() {
        Picture picture = pictures.get();
        Set<Breakpoint> set = explorer.player().breakpointsProperty().get();
        Stream<Breakpoint> kinds = picture.playhead().stream()
                .flatMap(now -> now.trace().frames().stream())
                .map(frame -> frame.step().action().kind())
                .distinct()
                .filter(kind -> !kind.equals("start") && !kind.equals("finish"))
                .map(Breakpoint.OnKind::new);
        Stream<Breakpoint> levels =
                IntStream.rangeClosed(1, picture.tree().height()).mapToObj(Breakpoint.OnLevel::new);
        Popover popover = new Popover();
        Label title = new Label("Playing stops, and F8 runs to:");
        title.getStyleClass().add(Styles.TEXT_BOLD);
        VBox content = new VBox(
                6,
                title,
                Hints.of("A kind of step"),
                boxes(kinds, set, Breakpoint.OnKind.class),
                Hints.of("A node of a level"),
                boxes(levels, set, Breakpoint.OnLevel.class),
                Hints.of("An entry: select it and press F9"),
                boxes(selected().stream(), set, Breakpoint.OnEntry.class),
                new UserAction("clear-breakpoints", "Remove all breakpoints", () -> {
                            explorer.player().clearBreakpoints();
                            popover.hide();
                        })
                        .labelledButton("Remove all"));
        content.getStyleClass().add("parameters");
        popover.setContentNode(content);
        popover.setArrowLocation(Popover.ArrowLocation.BOTTOM_LEFT);
        popover.setDetachable(false);
        popover.setAnimated(false);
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
            box.setOnAction(event -> explorer.player().toggle(breakpoint));
            boxes.getChildren().add(box);
        });
        return boxes;
    }
}

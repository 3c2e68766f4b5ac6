package org.relscope.internal.features.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.exhibits.ExhibitViews;
import org.relscope.internal.features.explore.details.AnswerPage;
import org.relscope.internal.features.explore.details.InspectorPage;
import org.relscope.internal.graph.GraphView;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.StepsGestures;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;
import org.relscope.internal.steps.StepsView;
import org.relscope.internal.strip.StripView;
import org.relscope.internal.tree.ConceptViews;
import org.relscope.relation.Region;

/** The middle of the window: the panels, and how they share it. */
public final class Panes {
    private static final double STEPS_WIDTH = 300;
    private static final double EXHIBIT_HEIGHT = 160;

    private final ViewSync sync;
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.ASK);
    private final Overlays overlays;
    private final StackPane node = new StackPane();
    private final ReadOnlyObjectWrapper<Optional<String>> enlarged = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final MatrixView matrixView;
    private final ViewPane matrix;
    private final ViewPane graph;
    private final StripView stripView;
    private final ViewPane strip;
    private final HBox stripTools = Nodes.row(0);
    private final ArraysView arraysView;
    private final PositionField positionField;
    private final LineFinder finder;

    private final Panel matrixPanel = new Panel();
    private final Panel treePanel = new Panel();
    private final Panel exhibitsPanel = new Panel();
    private final Panel arraysPanel = new Panel();
    private final Panel stepsPanel = new Panel();
    private final Panel detailsPanel = new Panel();

    private final Map<String, ViewPane> exhibits = new LinkedHashMap<>();
    private final Split middle = Split.keepingLast(Orientation.VERTICAL, EXHIBIT_HEIGHT, 0.4, treePanel);
    private final Split top = new Split(Orientation.HORIZONTAL, this::matrixWidth, matrixPanel, middle);
    private final Split left = new Split(Orientation.VERTICAL, this::heightAboveArrays, top, arraysPanel);
    private final Split right = new Split(Orientation.VERTICAL, RoomSharing::stepsHeight, stepsPanel, detailsPanel);
    private final Split all = Split.keepingLast(Orientation.HORIZONTAL, STEPS_WIDTH, 0.22, left, right);

    private ViewPane tree;
    private ViewPane active;

    /** Holds the place of the panel that fills the window, if one does. */
    private final Pane placeholder = new Pane();

    public Panes(Workbench workbench, Theme theme) {
        overlays = new Overlays(workbench);
        sync = new ViewSync(workbench, theme);
        matrixView = new MatrixView(picture());
        matrix = sync.frames().add("matrix", "The matrix", matrixView);
        active = matrix;
        new MatrixGestures(matrix, matrixView, sync, workbench, tool).install();
        overlays.marksCopiesProperty().subscribe(wanted -> matrix.change(view -> matrixView.markCopies(wanted)));
        GraphView graphView = new GraphView(picture());
        graph = sync.frames().add("graph", "The relation as nodes and arrows", graphView);
        new GraphGestures(graph, graphView, sync, workbench).install();
        finder = new LineFinder(workbench.document(), line -> {
            sync.select(null, Optional.of(line));
            takeFocus();
        });
        stripView = new StripView(picture());
        strip = sync.frames().add("sequence", "The bitmap or the string", stripView);
        new StripGestures(strip, sync, workbench).install();
        List.of(matrix, graph, strip).forEach(this::trackFocus);
        showSubject(Optional.empty());
        sync.pictureProperty()
                .map(shown -> shown.sequence().map(StripView::titleOf))
                .subscribe((before, title) -> showSubject(title));
        Nodes.showWhile(stripTools, matrixPanel.centerProperty().isEqualTo(strip));

        Node zooming = Nodes.row(0, matrix.zoomButtons());
        Nodes.showWhile(zooming, matrixPanel.widthProperty().greaterThan(RoomSharing.LEAST_MATRIX - 6));
        Node matrixTools = Nodes.row(0, Tool.buttons(tool), zooming);
        Nodes.showWhile(matrixTools, matrixPanel.centerProperty().isEqualTo(matrix));
        matrixPanel.addTools(finder.node(), stripTools, matrixTools, enlargeButton("matrix", matrixPanel));
        matrixPanel.centerProperty().subscribe((before, now) -> shareRoom());

        tree = addConcept(picture());
        treePanel.addTools(ViewPane.zoomButtons("tree", () -> tree));
        treePanel.addTools(enlargeButton("tree", treePanel));
        sync.pictureProperty().subscribe((before, now) -> {
            if (!ConceptViews.titleOf(before).equals(ConceptViews.titleOf(now))) {
                sync.frames().panes().remove(tree);
                treePanel.clearPages();
                tree = addConcept(now);
            }
        });

        arraysView = new ArraysView(picture());
        ViewPane arrays = sync.frames().add("arrays", "The stored arrays", arraysView);
        new Gestures(arrays, sync).install();
        positionField = new PositionField(workbench.document().notices(), sync, arrays::requestFocus);
        arraysPanel.addTools(
                positionField.node(), new CopyArrayMenu(workbench.document().notices(), this::picture).button());
        fill(arraysPanel, "Stored arrays", arrays);

        StepsView stepsView = new StepsView(picture());
        ViewPane steps = sync.frames().add("steps", "The pseudocode and the list of steps", stepsView);
        new StepsGestures(steps, stepsView, workbench.player()::goTo).install();
        fill(stepsPanel, "Steps", steps);

        detailsPanel.addPage("Inspector", new InspectorPage(workbench.document(), sync.pictureProperty()).node());
        detailsPanel.addPage(
                "Answer",
                new AnswerPage(
                                workbench.document(),
                                sync.pictureProperty(),
                                cell -> sync.select(null, Optional.of(cell)))
                        .node());
        exhibitsPanel.addTools(enlargeButton("exhibits", exhibitsPanel));
        sync.pictureProperty().subscribe(this::showExhibits);
        sync.pictureProperty().map(Picture::hasTree).subscribe((before, now) -> placeMiddle());
        sync.whenOtherStructureShows(this::shareRoom);
        node.getChildren().add(all);
    }

    public Node node() {
        return node;
    }

    ViewSync sync() {
        return sync;
    }

    public ObservableValue<Picture> pictureProperty() {
        return sync.pictureProperty();
    }

    public boolean isIdle() {
        return sync.frames().isIdle();
    }

    public Picture picture() {
        return sync.pictureProperty().get();
    }

    public ObjectProperty<Tool> toolProperty() {
        return tool;
    }

    BooleanProperty followingProperty() {
        return sync.followingProperty();
    }

    public Overlays overlays() {
        return overlays;
    }

    LineFinder finder() {
        return finder;
    }

    /** Puts a button over the bitmap or the string. */
    public void addSequenceTool(Node button) {
        stripTools.getChildren().add(button);
    }

    /** Whether the graph shows in the matrix's place. */
    boolean showsGraph() {
        return graph.equals(matrixPanel.getCenter());
    }

    /** Turns to the graph, or else to the first tab. A bitmap or a string has no graph. */
    void showGraph(boolean wanted) {
        matrixPanel.showPage(picture().sequence().isPresent() ? strip : wanted ? graph : matrix);
    }

    /** Whether a bitmap or a string shows as its matrix. */
    boolean showsMatrixOfSequence() {
        return picture().sequence().isPresent() && matrix.equals(matrixPanel.getCenter());
    }

    /** Goes between the matrix and the tab beside it. */
    void turnTab() {
        ViewPane other = picture().sequence().isPresent() ? strip : graph;
        matrixPanel.showPage(matrix.equals(matrixPanel.getCenter()) ? other : matrix);
    }

    /** A bitmap or a string, which has a title, comes before its matrix. The graph is then given no pictures. */
    private void showSubject(Optional<String> title) {
        if (node.getChildren().contains(matrixPanel)) {
            toggleEnlarged(matrixPanel);
        }
        ViewPane other = title.isPresent() ? strip : graph;
        sync.frames().panes().removeAll(List.of(strip, graph));
        sync.frames().panes().add(other);
        other.change(view -> view.show(picture()));
        matrixPanel.clearPages();
        title.ifPresent(name -> matrixPanel.addPage(name, strip));
        matrixPanel.addPage("Matrix", matrix);
        if (title.isEmpty()) {
            matrixPanel.addPage("Graph", graph);
        }
    }

    /** The tree and the exhibits have panes only if the structure has any. */
    private void placeMiddle() {
        List<Node> wanted = new ArrayList<>(picture().hasTree() ? List.of(treePanel) : List.of());
        wanted.addAll(exhibits.isEmpty() ? List.of() : List.of(exhibitsPanel));
        if (!wanted.equals(middle.getItems())) {
            Optional<String> large = enlarged.get();
            enlarge(Optional.empty());
            middle.getItems().setAll(wanted);
            top.getItems().setAll(wanted.isEmpty() ? List.of(matrixPanel) : List.of(matrixPanel, middle));
            enlarge(large);
        }
    }

    /** Starts afresh, with one pane enlarged or none, and with the "visits" shaded, the "bits" or nothing. */
    public void arrange(Optional<String> large, Optional<String> shading) {
        sync.catchUp();
        showGraph(false);
        enlarge(large);
        overlays().showsVisitsProperty().set(shading.equals(Optional.of("visits")));
        overlays().showsCostsProperty().set(shading.equals(Optional.of("bits")));
    }

    /** The pane that had the focus last. */
    ViewPane active() {
        return active.getScene() == null ? (ViewPane) matrixPanel.getCenter() : active;
    }

    /** Without the steps and the inspector, the pictures can be larger. */
    public void showRightColumn(boolean shown) {
        all.getItems().setAll(shown ? List.of(left, right) : List.of(left));
    }

    public void takeFocus() {
        active().requestFocus();
    }

    void askForPosition() {
        positionField.node().requestFocus();
    }

    /** The id of the pane that fills the window, if one does. */
    public ReadOnlyObjectProperty<Optional<String>> enlargedProperty() {
        return enlarged.getReadOnlyProperty();
    }

    /** Empty while the whole matrix is in view. */
    public Optional<Region> cellsInView() {
        return matrixView.cellsInView();
    }

    public void enlarge(Optional<String> id) {
        if (enlarged.get().isPresent()) {
            toggleEnlarged((Panel) node.getChildren().get(1));
        }
        Stream.of(matrix, graph, strip)
                .filter(pane -> id.equals(Optional.of(pane.getId()))
                        && sync.frames().panes().contains(pane))
                .forEach(matrixPanel::showPage);
        Stream.of(matrixPanel, treePanel, arraysPanel, stepsPanel, exhibitsPanel)
                .filter(panel -> panel.getCenter() != null
                        && id.equals(Optional.of(panel.getCenter().getId())))
                .filter(panel -> !panel.equals(exhibitsPanel) || !exhibits.isEmpty())
                .filter(panel -> !panel.equals(treePanel) || picture().hasTree())
                .forEach(this::toggleEnlarged);
    }

    void toggleEnlarged() {
        toggleEnlarged((Panel) active().getParent());
    }

    private void toggleEnlarged(Panel panel) {
        if (node.getChildren().size() > 1) {
            swap(placeholder, node.getChildren().remove(1));
        } else {
            swap(panel, placeholder);
            node.getChildren().add(panel);
        }
        all.setVisible(node.getChildren().size() == 1);
        panel.getCenter().requestFocus();
        enlarged.set(Optional.of(panel.getCenter().getId()).filter(id -> !all.isVisible()));
        node.getScene().getRoot().applyCss();
        node.getScene().getRoot().layout();
        node.layout();
        sync.refollow();
    }

    private double heightAboveArrays(double height) {
        return top.getItems().size() == 1 && strip.equals(matrixPanel.getCenter())
                ? RoomSharing.stripHeight(left.getWidth(), height, stripView)
                : RoomSharing.heightAboveArrays(left.getWidth(), height, arraysView);
    }

    private double matrixWidth(double width) {
        View beside = !middle.getItems().contains(treePanel) && exhibitsPanel.getCenter() instanceof ViewPane exhibit
                ? exhibit.view()
                : tree.view();
        return RoomSharing.matrixWidth(width, top.getHeight(), ((ViewPane) matrixPanel.getCenter()).view(), beside);
    }

    private void shareRoom() {
        List.of(left, top).forEach(Split::applyRuleAgain);
        node.layout();
    }

    private void swap(Node out, Node in) {
        List.of(middle, top, left, right).forEach(split -> split.replace(out, in));
    }

    /** Gives each exhibit of the structure a page, and turns to the one in which the step happens. */
    private void showExhibits(Picture picture) {
        List<Exhibit> wanted = picture.layout().exhibits();
        if (!wanted.stream().map(Exhibit::title).toList().equals(List.copyOf(exhibits.keySet()))) {
            if (node.getChildren().contains(exhibitsPanel)) {
                toggleEnlarged(exhibitsPanel);
            }
            exhibits.values().forEach(sync.frames().panes()::remove);
            exhibits.clear();
            exhibitsPanel.clearPages();
            for (Exhibit exhibit : wanted) {
                ViewPane pane = sync.frames()
                        .add("exhibit-" + exhibits.size(), exhibit.title(), ExhibitViews.of(exhibit, picture));
                new Gestures(pane, sync).install();
                exhibits.put(exhibit.title(), pane);
                addPage(exhibitsPanel, exhibit.title(), pane);
            }
            placeMiddle();
        }
        boolean justStepped =
                picture.hovered().isEmpty() && sync.followingProperty().get();
        picture.action()
                .filter(action -> justStepped)
                .ifPresent(action -> wanted.stream()
                        .filter(exhibit -> ExhibitViews.isNeededFor(exhibit, action))
                        .forEach(exhibit -> exhibitsPanel.showPage(requireNonNull(exhibits.get(exhibit.title())))));
    }

    private void fill(Panel panel, String title, ViewPane pane) {
        addPage(panel, title, pane);
        panel.addTools(enlargeButton(pane.getId(), panel));
    }

    private ViewPane addConcept(Picture picture) {
        ViewPane pane = sync.frames().add("tree", ConceptViews.titleOf(picture), ConceptViews.of(picture));
        new Gestures(pane, sync).install();
        addPage(treePanel, ConceptViews.titleOf(picture), pane);
        return pane;
    }

    private void addPage(Panel panel, String title, ViewPane pane) {
        panel.addPage(title, pane);
        trackFocus(pane);
    }

    private void trackFocus(ViewPane pane) {
        pane.focusedProperty().subscribe(focused -> active = focused ? pane : active);
    }

    private Button enlargeButton(String id, Panel panel) {
        return UserAction.iconButton(
                id + "-enlarge", "Enlarge or restore the pane", Feather.MAXIMIZE_2, () -> toggleEnlarged(panel));
    }
}

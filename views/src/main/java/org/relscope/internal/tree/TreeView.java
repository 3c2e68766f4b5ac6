package org.relscope.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.ScrollingView;
import org.relscope.internal.picture.Selection;

/** The conceptual tree. A small one is shown whole; a large one unfolds along the step and the selection. */
final class TreeView extends ScrollingView {
    private static final double MARGIN = 10;
    private static final double TOP = 22;
    private static final double BOTTOM = 26;
    private static final double SMALLEST_FITTED_SCALE = 0.7;
    private static final double SMALLEST_PLATE_SCALE = 0.82;
    private static final double LARGEST_FITTED_SCALE = 1.45;
    private static final double LEAST_LEVEL_GAP = 39;
    private static final double MOST_LEVEL_GAP = 84;
    private static final double LABEL_ROOM = 10;
    private static final double ROOM_BESIDE_ROOT = 50;
    private static final double WIDEST_WHOLE = 900;
    private static final double WIDEST_EXPORT = 1800;

    private final Folding folding = new Folding();

    private OptionalDouble userScale = OptionalDouble.empty();
    private Optional<Focus> revealed = Optional.empty();
    private @Nullable Arrangement arrangement;

    /** A layout, and what it was made for. */
    private record Arrangement(
            Snapshot structure, double room, int openLevels, Set<NodeId> needed, TreeLayout layout) {}

    public TreeView(Picture picture) {
        super(picture);
    }

    @Override
    public void paint(Surface surface) {
        TreeGeometry geometry = geometry();
        TreePainter painter = new TreePainter(surface, picture(), layout(), geometry, plates(geometry), bounds());
        surface.scrollingIf(scrollsDown() || layout().width() * scale() > room() + 1, painter::paint);
        paintScrollHint(surface);
    }

    @Override
    public boolean isAnimated(Picture shown) {
        return shown.action()
                .filter(action -> action instanceof Action.Jump
                        || action instanceof Action.Carry
                        || (action instanceof Action.Counting && layout().hasPlates()))
                .isPresent();
    }

    /** A click on an entry moves the other nodes' windows to its column. */
    @Override
    public boolean revealsOwnClicks() {
        return layout().hasPlates();
    }

    @Override
    public Size naturalSize() {
        TreeShape tree = picture().tree();
        TreeLayout layout = new TreeLayout(
                tree,
                folding.rule(Folding.levelsThatFit(tree, WIDEST_EXPORT), Folding.needed(picture(), revealedPath())));
        return new Size(
                Math.max(240, Math.min(2 * WIDEST_EXPORT, layout.width()) + TreePainter.GUTTER + 2 * MARGIN + 1),
                TOP
                        + BOTTOM
                        + layout.extraHeightAtBottom()
                        + layout.depth() * Math.max(layout.depth() > 8 ? 0 : 70, leastGap(layout)));
    }

    /** A tree too large to be seen whole needs room only for two neighbouring nodes on the way to the step. */
    @Override
    public double wantedWidth(double height) {
        TreeShape tree = picture().tree();
        double margins = TreePainter.GUTTER + 2 * MARGIN;
        if (Folding.levelsThatFit(tree, WIDEST_WHOLE) < tree.height()) {
            return margins + (tree.entries(tree.root()).isPresent() ? 2 * Plate.WIDEST_NODE : 340);
        }
        return margins + 2 + new TreeLayout(tree, node -> true).width() * (smallestFittedScale() + 1) / 2;
    }

    @Override
    public void follow() {
        revealed = Optional.empty();
        picture()
                .stepNode()
                .ifPresent(node ->
                        bringIntoView(node, Folding.needed(picture(), List.of()).contains(node.id())));
    }

    @Override
    public void reveal(Focus focus, boolean closely) {
        revealed = Optional.of(focus);
        focus.node().ifPresent(node -> bringIntoView(node, false));
    }

    private void bringIntoView(TreeNode node, boolean withChildren) {
        if (folding.reopen(Folding.needed(picture(), revealedPath()))) {
            rearrange(node.id());
        }
        layout().find(node.id()).ifPresent(placed -> {
            double x = leftMargin() + placed.x * scale();
            double y = rootY() + node.level() * levelGap();
            double reach = (placed.plate == null ? placed.width : placed.width / 2) * scale();
            across.bringIntoView(x - reach, x + reach, room());
            double below = (withChildren ? levelGap() : 0)
                    + BOTTOM
                    + (placed.plate == null ? 0 : layout().extraHeight() * scale() + LABEL_ROOM);
            double spare = Math.max(0, bounds().height() - TOP - below);
            down.nudgeIntoView(
                    y - TOP - Math.min(2 * levelGap(), spare / 2),
                    y + below + Math.min(levelGap(), spare / 2),
                    bounds().height());
            confine();
        });
    }

    @Override
    public Optional<Selection> pick(double x, double y) {
        TreeGeometry geometry = geometry();
        return layout().nodes().stream()
                .filter(placed -> x > TreePainter.GUTTER
                        && geometry.box(placed).grown(0.5).contains(x, y))
                .findFirst()
                .map(placed -> plates(geometry)
                        .of(placed)
                        .map(plate -> plate.pick(x, y))
                        .orElseGet(() -> new Selection.OfNode(placed.node.id())));
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
        if (selection instanceof Selection.OfEntry entry) {
            Plates plates = plates(geometry());
            return layout().nodes().stream()
                    .flatMap(
                            placed -> plates
                                    .of(placed)
                                    .flatMap(plate ->
                                            plate.boxOf(entry.position().span()))
                                    .stream())
                    .findFirst();
        }
        return selection instanceof Selection.OfNode node
                ? layout().find(node.id())
                        .map(geometry()::box)
                        .filter(box -> !box.within(bounds()).isEmpty())
                : Optional.empty();
    }

    /** A press just under a node folds or unfolds it. */
    @Override
    public boolean press(double x, double y) {
        TreeGeometry geometry = geometry();
        Optional<PlacedNode> pressed = layout().nodes().stream()
                .filter(placed -> placed.parent != null
                        && placed.node.kind() == TreeNode.Kind.BRANCH
                        && x > TreePainter.GUTTER
                        && geometry.handle(placed).grown(1).contains(x, y))
                .findFirst();
        pressed.ifPresent(placed -> {
            folding.choose(placed.node.id(), placed.folded);
            rearrange(placed.node.id());
            down.nudgeIntoView(
                    rootY() + placed.node.level() * levelGap() - BOTTOM,
                    rootY() + (placed.node.level() + 1) * levelGap() + BOTTOM,
                    bounds().height());
        });
        return pressed.isPresent();
    }

    @Override
    public void scroll(double x, double y, double dx, double dy) {
        super.scroll(x, y, dx, dy);
        confine();
    }

    @Override
    public void zoom(double factor, double x, double y) {
        TreeGeometry before = geometry();
        userScale = OptionalDouble.of(withinZoom(before.scale() * factor));
        across.jumpTo(
                leftMargin() + (x - before.left()) * scale() / before.scale() - (x - TreePainter.GUTTER - MARGIN));
        down.jumpTo(rootY() + (y - before.top()) * levelGap() / before.levelGap() - y);
        confine();
    }

    @Override
    public void fit() {
        userScale = OptionalDouble.empty();
        folding.forgetChoices();
        revealed = Optional.empty();
        arrangement = null;
        double rootX = layout().find(picture().tree().root().id()).orElseThrow().x;
        across.jumpTo(Math.max(0, rootX * scale() + ROOM_BESIDE_ROOT - room()));
        down.jumpTo(0);
    }

    @Override
    public List<Double> viewpoint() {
        return userScale.isPresent() ? List.of(userScale.getAsDouble(), across.value(), down.value()) : List.of();
    }

    @Override
    public void returnTo(List<Double> viewpoint) {
        if (viewpoint.size() == 3) {
            userScale = OptionalDouble.of(withinZoom(viewpoint.get(0)));
            across.jumpTo(viewpoint.get(1));
            down.jumpTo(viewpoint.get(2));
        }
    }

    private static double withinZoom(double scale) {
        return Math.max(0.3, Math.min(3, scale));
    }

    private Plates plates(TreeGeometry geometry) {
        return new Plates(picture(), layout(), geometry, revealed);
    }

    private List<TreeNode> revealedPath() {
        return revealed.map(Focus::path).orElse(List.of());
    }

    private TreeLayout layout() {
        Arrangement last = arrangement;
        if (last != null
                && last.structure().equals(picture().structure())
                && last.room() == room()
                && last.needed().equals(Folding.needed(picture(), revealedPath()))) {
            return last.layout();
        }
        List<TreeNode> path = revealedPath().isEmpty() ? picture().stepPath() : revealedPath();
        return rearrange(path.stream()
                .map(TreeNode::id)
                .filter(id -> last != null && last.layout().find(id).isPresent())
                .reduce((above, below) -> below)
                .orElse(picture().tree().root().id()));
    }

    /** Lays the tree out again, keeping one node where it is on the screen if there is room to scroll. */
    private TreeLayout rearrange(NodeId anchor) {
        Arrangement last = arrangement;
        TreeShape tree = picture().tree();
        boolean sameTree = last != null && last.structure().equals(picture().structure()) && last.room() == room();
        int openLevels = last != null && sameTree ? last.openLevels() : openLevels(tree);
        Set<NodeId> needed = Folding.needed(picture(), revealedPath());
        boolean isFolded = openLevels < tree.height() && userScale.isEmpty();
        TreeLayout layout =
                new TreeLayout(tree, folding.rule(openLevels, needed), isFolded ? room() : Double.POSITIVE_INFINITY);
        arrangement = new Arrangement(picture().structure(), room(), openLevels, needed, layout);
        if (last != null) {
            last.layout()
                    .find(anchor)
                    .ifPresent(before ->
                            layout.find(anchor).ifPresent(after -> across.shift((after.x - before.x) * scale())));
        }
        return layout;
    }

    /** A tree that fits whole may shrink to do so; one that must fold anyway keeps its size and leaves room to unfold. */
    private int openLevels(TreeShape tree) {
        return Folding.levelsThatFit(tree, room() / smallestFittedScale()) == tree.height()
                ? tree.height()
                : Folding.levelsThatFit(tree, room());
    }

    private TreeGeometry geometry() {
        confine();
        return new TreeGeometry(
                TreePainter.GUTTER + MARGIN + leftMargin() - across.value(),
                rootY() - down.value(),
                scale(),
                levelGap());
    }

    /**
     * A tree that is narrower than its room is centred. It keeps that margin when it is zoomed in, since closing it would
     * pull the nodes from under the pointer.
     */
    private double leftMargin() {
        return Math.max(0, room() - layout().width() * Math.min(scale(), fittedScale())) / 2;
    }

    /** The height that the tree leaves free, which is kept in the same way. */
    private double spareHeight() {
        return Math.max(0, bounds().height() - heightAt(Math.min(scale(), fittedScale())));
    }

    private double rootY() {
        return TOP + (isWhole() ? spareHeight() / 2 : 0);
    }

    private void confine() {
        across.confine(layout().width() * scale() + 2 * leftMargin(), room());
        confineDown();
    }

    private boolean isWhole() {
        return arrangement != null
                && arrangement.openLevels() == picture().tree().height();
    }

    private double scale() {
        return userScale.orElseGet(this::fittedScale);
    }

    private double fittedScale() {
        if (arrangement == null || !isWhole()) {
            return 1;
        }
        TreeLayout layout = arrangement.layout();
        double needed = picture().tree().height() * leastGap(layout) + layout.extraHeightAtBottom();
        double byHeight = Math.max(0.9, (bounds().height() - TOP - BOTTOM) / Math.max(1, needed));
        return Math.max(
                smallestFittedScale(), Math.min(Math.min(LARGEST_FITTED_SCALE, byHeight), room() / layout.width()));
    }

    /** Plates have small print of their own, which must stay legible. */
    private double smallestFittedScale() {
        TreeShape tree = picture().tree();
        return tree.entries(tree.root()).isPresent() ? SMALLEST_PLATE_SCALE : SMALLEST_FITTED_SCALE;
    }

    private static double leastGap(TreeLayout layout) {
        return LEAST_LEVEL_GAP + (layout.hasPlates() ? layout.extraHeight() + LABEL_ROOM : 0);
    }

    private double levelGap() {
        return levelGapAt(scale());
    }

    private double levelGapAt(double scale) {
        TreeLayout layout = layout();
        double even = (bounds().height() - TOP - BOTTOM - layout.extraHeightAtBottom() * Math.min(scale, fittedScale()))
                / Math.max(1, picture().tree().height());
        double least = leastGap(layout) * (layout.hasPlates() ? scale : Math.max(0.7, isWhole() ? 0.8 * scale : scale));
        return Math.max(least, Math.min((MOST_LEVEL_GAP + layout.extraHeight()) * Math.max(1, scale), even));
    }

    private double heightAt(double scale) {
        TreeLayout layout = layout();
        return TOP + layout.depth() * levelGapAt(scale) + layout.extraHeightAtBottom() * scale + BOTTOM;
    }

    @Override
    protected double contentHeight() {
        return heightAt(scale()) + spareHeight();
    }

    /** The width that the tree itself may take. */
    private double room() {
        return Math.max(1, bounds().width() - TreePainter.GUTTER - 2 * MARGIN);
    }
}

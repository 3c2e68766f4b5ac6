package org.relscope.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Snapshot;
import org.relscope.internal.layout.TreeNode;
import org.relscope.internal.layout.TreeShape;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Glide;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.View;
import org.relscope.internal.trace.Action;

/** The conceptual tree. A small one is shown whole; a large one unfolds along the step and the selection. */
public final class TreeView extends View {
    private static final double MARGIN = 10;
    private static final double TOP = 22;
    private static final double BOTTOM = 26;
    private static final double SMALLEST_FITTED_SCALE = 0.7;
    private static final double LARGEST_FITTED_SCALE = 1.45;
    private static final double LEAST_LEVEL_GAP = 39;
    private static final double MOST_LEVEL_GAP = 84;
    private static final double WIDEST_EXPORT = 1800;

    private final Folding folding = new Folding();
    private final Glide across = new Glide();
    private final Glide down = new Glide();
    private OptionalDouble userScale = OptionalDouble.empty();
    private List<TreeNode> revealed = List.of();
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
        new TreePainter(surface, picture(), layout(), geometry, bounds()).paint();
        Marks.scrollHint(surface, bounds(), down.value(), contentHeight(), palette());
    }

    @Override
    public Size naturalSize() {
        TreeShape tree = picture().tree();
        TreeLayout layout = new TreeLayout(
                tree, folding.rule(Folding.levelsThatFit(tree, WIDEST_EXPORT), Folding.needed(picture(), revealed)));
        return new Size(
                Math.max(240, Math.min(2 * WIDEST_EXPORT, layout.width()) + TreePainter.GUTTER + 2 * MARGIN + 1),
                TOP + BOTTOM + layout.depth() * (layout.depth() > 8 ? LEAST_LEVEL_GAP : 70));
    }

    @Override
    public void follow() {
        revealed = List.of();
        boolean withChildren = picture().action().orElse(null) instanceof Action.Descend;
        picture().stepNode().ifPresent(node -> bringIntoView(node, withChildren));
    }

    @Override
    public void reveal(Focus focus, boolean closely) {
        revealed = focus.path();
        focus.node().ifPresent(node -> bringIntoView(node, false));
    }

    private void bringIntoView(TreeNode node, boolean withChildren) {
        if (folding.reopen(Folding.needed(picture(), revealed))) {
            rearrange(node.id());
        }
        layout().find(node.id()).ifPresent(placed -> {
            double y = TOP + node.level() * levelGap();
            across.bringIntoView((placed.x - placed.width) * scale(), (placed.x + placed.width) * scale(), room());
            double below = (withChildren ? levelGap() : 0) + BOTTOM;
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
                .map(placed -> new Selection.OfNode(placed.node.id()));
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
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
                    TOP + placed.node.level() * levelGap() - BOTTOM,
                    TOP + (placed.node.level() + 1) * levelGap() + BOTTOM,
                    bounds().height());
        });
        return pressed.isPresent();
    }

    @Override
    public boolean scrollsDown() {
        return contentHeight() > bounds().height() + 1;
    }

    @Override
    public void scroll(double x, double y, double dx, double dy) {
        across.jumpBy(-dx);
        down.jumpBy(-dy);
        confine();
    }

    @Override
    public void zoom(double factor, double x, double y) {
        TreeGeometry before = geometry();
        userScale = OptionalDouble.of(Math.max(0.3, Math.min(3, before.scale() * factor)));
        across.jumpTo((x - before.left()) * scale() / before.scale() - (x - TreePainter.GUTTER - MARGIN));
        down.jumpTo(TOP + (y - before.top()) * levelGap() / before.levelGap() - y);
        confine();
    }

    @Override
    public void fit() {
        userScale = OptionalDouble.empty();
        folding.forgetChoices();
        revealed = List.of();
        arrangement = null;
        across.jumpTo(0);
        down.jumpTo(0);
    }

    @Override
    public boolean advance(double seconds) {
        boolean movedAcross = across.advance(seconds);
        return down.advance(seconds) || movedAcross;
    }

    private TreeLayout layout() {
        Arrangement last = arrangement;
        if (last != null
                && last.structure().equals(picture().structure())
                && last.room() == room()
                && last.needed().equals(Folding.needed(picture(), revealed))) {
            return last.layout();
        }
        List<TreeNode> path = revealed.isEmpty() ? picture().stepPath() : revealed;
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
        Set<NodeId> needed = Folding.needed(picture(), revealed);
        TreeLayout layout = new TreeLayout(tree, folding.rule(openLevels, needed));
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
        return Folding.levelsThatFit(tree, room() / SMALLEST_FITTED_SCALE) == tree.height()
                ? tree.height()
                : Folding.levelsThatFit(tree, room());
    }

    private TreeGeometry geometry() {
        confine();
        double spare = Math.max(0, room() - layout().width() * scale());
        double spareHeight = isWhole() ? Math.max(0, bounds().height() - contentHeight()) : 0;
        return new TreeGeometry(
                TreePainter.GUTTER + MARGIN + spare / 2 - across.value(),
                TOP + spareHeight / 2 - down.value(),
                scale(),
                levelGap());
    }

    private void confine() {
        across.confine(layout().width() * scale(), room());
        down.confine(contentHeight(), bounds().height());
    }

    private boolean isWhole() {
        return arrangement != null
                && arrangement.openLevels() == picture().tree().height();
    }

    private double scale() {
        if (userScale.isPresent() || arrangement == null || !isWhole()) {
            return userScale.orElse(1);
        }
        double byHeight = Math.max(
                0.9, (bounds().height() - TOP - BOTTOM) / picture().tree().height() / LEAST_LEVEL_GAP);
        return Math.max(
                SMALLEST_FITTED_SCALE,
                Math.min(
                        Math.min(LARGEST_FITTED_SCALE, byHeight),
                        room() / arrangement.layout().width()));
    }

    private double levelGap() {
        double even = (bounds().height() - TOP - BOTTOM) / picture().tree().height();
        return Math.max(
                LEAST_LEVEL_GAP * Math.max(0.7, isWhole() ? 0.8 * scale() : scale()),
                Math.min(MOST_LEVEL_GAP * Math.max(1, scale()), even));
    }

    private double contentHeight() {
        return TOP + layout().depth() * levelGap() + BOTTOM;
    }

    /** The width that the tree itself may take. */
    private double room() {
        return Math.max(1, bounds().width() - TreePainter.GUTTER - 2 * MARGIN);
    }
}

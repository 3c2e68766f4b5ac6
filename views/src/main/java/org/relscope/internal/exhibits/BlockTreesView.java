package org.relscope.internal.exhibits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.ScrollingView;
import org.relscope.internal.picture.Selection;

/** A dk²-tree's balanced trees of blocks, Ttree and Ltree, side by side. */
final class BlockTreesView extends ScrollingView {
    private static final double MARGIN = 10;
    private static final double TREE_GAP = 26;
    private static final double NAME_ROOM = 50;
    private static final double NODE_HEIGHT = 26;
    private static final double BLOCK_HEIGHT = 22;
    private static final double UNDER_BLOCKS = 18;
    private static final double LEAST_PITCH = 40;
    private static final double MOST_PITCH = 64;

    /** For each array, the position whose path is unfolded when its tree is too large to show whole. */
    private final Map<String, Long> focuses = new HashMap<>();

    /**
     * Where one tree falls on the surface.
     *
     * @param left where its name stands
     * @param origin where its layout's x is 0
     */
    record Placement(Exhibit.BlockTree tree, BlockLayout layout, double left, double origin, double top, double pitch) {
        Box box(BlockLayout.Placed node) {
            return new Box(
                    origin + node.x(),
                    top + node.depth() * pitch,
                    node.width(),
                    node.isBlock() ? BLOCK_HEIGHT : NODE_HEIGHT);
        }

        double right() {
            return origin + layout.width();
        }
    }

    BlockTreesView(Picture picture) {
        super(picture);
    }

    @Override
    public void paint(Surface surface) {
        confine();
        surface.scrolling(
                () -> placements().forEach(placement -> new BlockTreePainter(surface, picture(), placement).paint()));
        paintScrollHint(surface);
    }

    @Override
    public boolean isAnimated(Picture shown) {
        return shown.action().filter(BlockTreesView::actsOut).isPresent();
    }

    static boolean actsOut(Action action) {
        return action instanceof Action.Seek
                || action instanceof Action.Counter
                || action instanceof Action.Recount
                || action instanceof Action.Reshape;
    }

    @Override
    public boolean revealsOwnClicks() {
        return true;
    }

    @Override
    public Size naturalSize() {
        int depth = placements().stream()
                .mapToInt(placement -> placement.layout().depth())
                .max()
                .orElse(1);
        return new Size(contentSize().width() + MARGIN, MARGIN + depth * 54 + BLOCK_HEIGHT + UNDER_BLOCKS + MARGIN);
    }

    @Override
    public void follow() {
        picture()
                .action()
                .filter(action -> !(action instanceof Action.Descend))
                .flatMap(Action::subject)
                .ifPresent(span -> bringIntoView(span.first()));
    }

    @Override
    public void reveal(Focus focus, boolean closely) {
        focus.spans().stream().findFirst().ifPresent(span -> bringIntoView(span.first()));
    }

    private void bringIntoView(Position position) {
        focuses.put(position.array(), position.index());
        for (Placement placement : placements()) {
            placement.layout().root().forEach(node -> {
                if (node.isBlock() && node.span().contains(position)) {
                    Box box = placement.box(node).moved(across.value(), down.value());
                    boolean treeFits = placement.right() - placement.left() + 2 * MARGIN <= bounds().width();
                    if (treeFits) {
                        across.nudgeIntoView(
                                placement.left() + across.value() - MARGIN,
                                placement.right() + across.value() + MARGIN,
                                bounds().width());
                    } else {
                        across.bringIntoView(box.x(), box.right(), bounds().width());
                    }
                    down.nudgeIntoView(box.y(), box.bottom() + UNDER_BLOCKS, bounds().height());
                }
            });
        }
        confine();
    }

    @Override
    public Optional<Selection> pick(double x, double y) {
        return spanAt(x, y).filter(span -> span.length() > 0).map(span -> new Selection.OfEntry(span.first()));
    }

    private Optional<Span> spanAt(double x, double y) {
        List<Span> hits = new ArrayList<>();
        for (Placement placement : placements()) {
            placement.layout().root().forEach(node -> {
                Box box = placement.box(node);
                if (box.contains(x, y)) {
                    double right = box.x();
                    for (BlockLayout.Slot slot : node.slots()) {
                        right += slot.width();
                        if (x < right) {
                            hits.add(slot.span());
                        }
                    }
                    hits.add(node.span());
                }
            });
        }
        return hits.stream().findFirst();
    }

    @Override
    protected double contentHeight() {
        return contentSize().height();
    }

    private void confine() {
        Size content = contentSize();
        across.confine(content.width(), bounds().width());
        down.confine(content.height(), bounds().height());
    }

    private Size contentSize() {
        List<Placement> placements = placements();
        double right = placements.stream().mapToDouble(Placement::right).max().orElse(0);
        double bottom = placements.stream()
                .mapToDouble(placement -> placement.top() + placement.layout().depth() * placement.pitch())
                .max()
                .orElse(0);
        return new Size(right + across.value() + 2 * MARGIN, bottom + down.value() + BLOCK_HEIGHT + UNDER_BLOCKS);
    }

    private List<Placement> placements() {
        List<Placement> placements = new ArrayList<>();
        double left = MARGIN - across.value();
        for (Exhibit.BlockTree tree : ExhibitViews.find(picture(), Exhibit.BlockTrees.class)
                .map(Exhibit.BlockTrees::trees)
                .orElse(List.of())) {
            BlockLayout layout = new BlockLayout(tree, focuses.getOrDefault(tree.array(), 0L));
            double pitch = Math.max(
                    LEAST_PITCH,
                    Math.min(MOST_PITCH, (bounds().height() - MARGIN - BLOCK_HEIGHT - UNDER_BLOCKS) / layout.depth()));
            Placement placement = new Placement(
                    tree,
                    layout,
                    left,
                    left + Math.max(0, NAME_ROOM - layout.root().x()),
                    MARGIN - down.value(),
                    Math.floor(pitch));
            placements.add(placement);
            left = placement.right() + TREE_GAP;
        }
        return placements;
    }
}

package org.relscope.internal.tree;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Excerpt;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;

/** Places the plates of a layout for one picture: which entries each shows, and which interval the trace has brought to it. */
final class Plates {
    /** A node that no step this recent has touched is far from view. */
    private static final int STEPS_LOOKED_BACK = 300;

    private final TreeLayout layout;
    private final TreeGeometry geometry;
    private final Optional<Focus> revealed;
    private final Map<NodeId, Long> touched = new HashMap<>();
    private final Map<NodeId, Action.Carry> arrivals = new HashMap<>();

    Plates(Picture picture, TreeLayout layout, TreeGeometry geometry, Optional<Focus> revealed) {
        this.layout = layout;
        this.geometry = geometry;
        this.revealed = revealed;
        picture.playhead().filter(playhead -> layout.hasPlates()).ifPresent(this::lookBack);
    }

    Optional<PlacedPlate> of(PlacedNode placed) {
        return Optional.ofNullable(placed.plate).map(plate -> {
            long entry = revealed.flatMap(focus -> entryOf(focus, placed.node, plate))
                    .orElseGet(() -> touched.getOrDefault(placed.node.id(), 0L));
            return new PlacedPlate(
                    placed.node, plate, geometry.box(placed), geometry.scale(), plate.windowAround(entry));
        });
    }

    Optional<PlacedPlate> of(NodeId node) {
        return layout.find(node).flatMap(this::of);
    }

    /** How the current interval came to a node. */
    Optional<Action.Carry> arrivalAt(NodeId node) {
        return Optional.ofNullable(arrivals.get(node));
    }

    /** The child that a select at a node climbs from, if it is drawn. */
    Optional<PlacedNode> sourceOf(NodeId node, Action.Select select) {
        return layout.find(node)
                .flatMap(placed -> Optional.ofNullable(placed.plate).stream()
                        .flatMapToInt(plate ->
                                plate.entries().childOf(select.position().array(), select.sought()).stream())
                        .filter(child -> child < placed.children.size())
                        .mapToObj(placed.children::get)
                        .findFirst());
    }

    /** The entry of that child that it climbs from. */
    long entryBelow(NodeId node, Action.Select select) {
        return requireNonNull(layout.find(node).orElseThrow().plate).entries().inChild(select.sought(), select.count());
    }

    /** The entry of a node that a focus is about, or would be if the node had one for that column. */
    static Optional<Long> entryOf(Focus focus, TreeNode node, Plate plate) {
        return focus.spans().stream()
                .filter(span -> plate.has(span.array()))
                .map(Span::start)
                .findFirst()
                .or(() -> focus.region()
                        .filter(cells -> cells.width() == 1)
                        .map(cells -> plate.entries().entryOf(cells.firstColumn())));
    }

    private void lookBack(Playhead playhead) {
        Excerpt near = playhead.excerpt();
        for (int index = playhead.index();
                index >= Math.max(near.start(), playhead.index() - STEPS_LOOKED_BACK);
                index--) {
            Action action = near.frame(index).step().action();
            NodeId node = near.frame(index).step().node();
            if (action instanceof Action.Start || action instanceof Action.Call || action instanceof Action.Return) {
                return;
            }
            if (action instanceof Action.Carry carry) {
                arrivals.putIfAbsent(carry.to().node(), carry);
                touched.putIfAbsent(carry.to().node(), carry.to().start());
                carry.from()
                        .filter(from -> from.length() == 1)
                        .ifPresent(from -> touched.putIfAbsent(from.node(), from.start()));
            } else if (node != null) {
                action.subject()
                        .filter(span -> layout.find(node)
                                .filter(placed -> placed.plate != null && placed.plate.has(span.array()))
                                .isPresent())
                        .ifPresent(span -> touched.putIfAbsent(node, span.start()));
                if (action instanceof Action.Select select) {
                    sourceOf(node, select)
                            .ifPresent(child -> touched.putIfAbsent(child.node.id(), entryBelow(node, select)));
                }
            }
        }
    }
}

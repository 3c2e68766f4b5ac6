package org.relscope.internal.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.drawing.Typeface;

/**
 * Places one block tree from x = 0. A small tree is laid out whole. Of a large one, only the path to one position is,
 * with a few entries on either side at each level.
 */
final class BlockLayout {
    static final double TEXT = 10;
    static final int MOST_BITS_SHOWN = 32;

    private static final double CHARACTER = TEXT * Typeface.MONO_ADVANCE;
    private static final double GAP = 5;
    private static final int MOST_BLOCKS = 48;
    private static final int NEIGHBOURS = 1;

    private final boolean whole;
    private final long focus;
    private final Placed root;
    private double width;
    private int depth;

    /**
     * A node that is drawn.
     *
     * @param span the positions that lie below it
     * @param x its left edge
     */
    record Placed(Exhibit.BlockNode node, Span span, int depth, double x, double width, List<Slot> slots) {
        boolean isBlock() {
            return slots.isEmpty();
        }

        void forEach(Consumer<Placed> action) {
            action.accept(this);
            slots.forEach(slot -> slot.child().ifPresent(child -> child.forEach(action)));
        }
    }

    /** A cell of an internal node: one entry, or the sums of several that are left out. */
    record Slot(Span span, long ones, int entries, double width, Optional<Placed> child) {}

    BlockLayout(Exhibit.BlockTree tree, long focus) {
        this.focus = Math.min(focus, tree.root().bits() - 1);
        whole = blocksBelow(tree.root(), 0) <= MOST_BLOCKS;
        Placed placed = place(tree.root(), new Span(tree.array(), 0, tree.root().bits()), 0);
        double[] edges = {0, width - GAP};
        placed.forEach(node -> {
            edges[0] = Math.min(edges[0], node.x());
            edges[1] = Math.max(edges[1], node.x() + node.width());
        });
        root = moved(placed, -edges[0]);
        width = edges[1] - edges[0];
    }

    Placed root() {
        return root;
    }

    double width() {
        return width;
    }

    /** The depth of the blocks. */
    int depth() {
        return depth;
    }

    /** What a block shows: its bits if they are few, and otherwise where they start. */
    static String textOf(Exhibit.BlockNode block, Span span) {
        return block.capacity() <= MOST_BITS_SHOWN && block.used() <= 2 * MOST_BITS_SHOWN
                ? block.contents(block.used())
                : "from " + span.start();
    }

    private Placed place(Exhibit.BlockNode node, Span span, int level) {
        List<Exhibit.BlockNode> children = node.children();
        if (children.isEmpty()) {
            depth = level;
            int characters = Math.max(textOf(node, span).length(), (node.used() + "/" + node.capacity()).length());
            Placed block = new Placed(
                    node,
                    span,
                    level,
                    width,
                    Math.max(characters, node.capacity() <= MOST_BITS_SHOWN ? node.capacity() : 0) * CHARACTER + 7,
                    List.of());
            width += block.width() + GAP;
            return block;
        }
        List<Span> spans = new ArrayList<>();
        int followed = 0;
        for (Exhibit.BlockNode child : children) {
            Span next = new Span(
                    span.array(),
                    spans.isEmpty() ? span.start() : spans.get(spans.size() - 1).end(),
                    child.bits());
            followed = next.start() <= focus ? spans.size() : followed;
            spans.add(next);
        }
        int first = whole ? 0 : Math.max(0, followed - NEIGHBOURS);
        int end = whole ? children.size() : Math.min(children.size(), followed + NEIGHBOURS + 1);
        List<Slot> slots = new ArrayList<>();
        if (first > 0) {
            slots.add(slot(children, spans, 0, first, Optional.empty()));
        }
        for (int i = first; i < end; i++) {
            boolean shown = whole || i == followed || children.get(i).children().isEmpty();
            slots.add(slot(
                    children,
                    spans,
                    i,
                    i + 1,
                    shown ? Optional.of(place(children.get(i), spans.get(i), level + 1)) : Optional.empty()));
        }
        if (end < children.size()) {
            slots.add(slot(children, spans, end, children.size(), Optional.empty()));
        }
        List<Placed> below =
                slots.stream().flatMap(slot -> slot.child().stream()).toList();
        double centre = (below.get(0).x()
                        + below.get(below.size() - 1).x()
                        + below.get(below.size() - 1).width())
                / 2;
        double own = slots.stream().mapToDouble(Slot::width).sum();
        return new Placed(node, span, level, centre - own / 2, own, slots);
    }

    private static Slot slot(
            List<Exhibit.BlockNode> children, List<Span> spans, int first, int end, Optional<Placed> child) {
        Span span = new Span(
                spans.get(first).array(),
                spans.get(first).start(),
                spans.get(end - 1).end() - spans.get(first).start());
        long ones = children.subList(first, end).stream()
                .mapToLong(Exhibit.BlockNode::ones)
                .sum();
        return new Slot(
                span,
                ones,
                end - first,
                Math.max(2, Long.toString(span.length()).length()) * CHARACTER + 10,
                child);
    }

    private static Placed moved(Placed node, double distance) {
        return new Placed(
                node.node(),
                node.span(),
                node.depth(),
                node.x() + distance,
                node.width(),
                node.slots().stream()
                        .map(slot -> new Slot(
                                slot.span(),
                                slot.ones(),
                                slot.entries(),
                                slot.width(),
                                slot.child().map(child -> moved(child, distance))))
                        .toList());
    }

    /** Stops counting once the tree is known to be large. */
    private static int blocksBelow(Exhibit.BlockNode node, int counted) {
        List<Exhibit.BlockNode> children = node.children();
        int count = counted + (children.isEmpty() ? 1 : 0);
        for (int i = 0; i < children.size() && count <= MOST_BLOCKS; i++) {
            count = blocksBelow(children.get(i), count);
        }
        return count;
    }
}

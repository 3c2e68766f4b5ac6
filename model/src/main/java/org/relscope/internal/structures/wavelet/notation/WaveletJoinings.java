package org.relscope.internal.structures.wavelet.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;

/** The orders in which programs lay the bitmaps of a BRWT or of a BinRel-WT end to end. */
record WaveletJoinings(RowTree shape, boolean isBrwt, long columns, long pairs) {
    /** A node, and the number of entries that reach it. */
    private record Reached(Rows rows, int level, long length) {}

    /** Takes the nodes' bitmaps, given the root. */
    private record Order(String title, BiConsumer<Joining.Tape, Reached> walk) {}

    /** The first for a BRWT is the single bitmap of Quijada-Fuentes et al., which has no B. */
    List<Joining> all() {
        List<Order> orders = new ArrayList<>(List.of(
                new Order("the nodes' bitmaps level by level", this::takeByLevel),
                new Order("the nodes' bitmaps in preorder", this::takeInPreorder)));
        if (isBrwt) {
            orders.add(new Order("each bitmap and then its subtree", this::takeBitmapByBitmap));
        }
        List<Joining> joinings = new ArrayList<>();
        for (Order order : orders) {
            if (isBrwt) {
                joinings.add(
                        new Joining(order.title(), false, tape -> order.walk().accept(tape, root(pairs))));
            }
            joinings.add(new Joining(
                    "B and then " + order.title(), false, tape -> order.walk().accept(tape, root(takeCounts(tape)))));
            joinings.add(new Joining(order.title() + ", and then B", false, tape -> {
                order.walk().accept(tape, root(pairs));
                takeCounts(tape);
            }));
        }
        return joinings;
    }

    private Reached root(long allPairs) {
        return new Reached(shape.all(), 0, isBrwt ? columns : allPairs);
    }

    /** B ends with the zero that closes its last line, so each round asks for as many bits as zeros are still due. */
    private long takeCounts(Joining.Tape tape) {
        long ones = 0;
        for (long due = isBrwt ? shape.all().size() : columns; due > 0; ones += due) {
            due = tape.take(UnaryCounts.B, 0, due);
        }
        return ones;
    }

    private void takeByLevel(Joining.Tape tape, Reached root) {
        Deque<Reached> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            waiting.addAll(takeNode(tape, waiting.remove()));
        }
    }

    private void takeInPreorder(Joining.Tape tape, Reached node) {
        takeNode(tape, node).forEach(child -> takeInPreorder(tape, child));
    }

    private void takeBitmapByBitmap(Joining.Tape tape, Reached node) {
        for (int child = 0; hasBitmaps(node) && child < shape.childCount(node.rows()); child++) {
            takeBitmapByBitmap(tape, takeHalf(tape, node, child));
        }
    }

    /** Returns the node's children. */
    private List<Reached> takeNode(Joining.Tape tape, Reached node) {
        if (!hasBitmaps(node)) {
            return List.of();
        }
        if (isBrwt) {
            return IntStream.range(0, shape.childCount(node.rows()))
                    .mapToObj(child -> takeHalf(tape, node, child))
                    .toList();
        }
        long ones = tape.take(node.rows().name(), node.level() + 1, node.length());
        return List.of(
                new Reached(shape.child(node.rows(), 0), node.level() + 1, node.length() - ones),
                new Reached(shape.child(node.rows(), 1), node.level() + 1, ones));
    }

    private Reached takeHalf(Joining.Tape tape, Reached node, int child) {
        Rows half = shape.child(node.rows(), child);
        return new Reached(half, node.level() + 1, tape.take(half.name(), node.level() + 1, node.length()));
    }

    private boolean hasBitmaps(Reached node) {
        return node.length() > 0 && !shape.isLeaf(node.rows(), node.level());
    }
}

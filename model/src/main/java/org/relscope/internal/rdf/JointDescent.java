package org.relscope.internal.rdf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Descent;
import org.relscope.internal.core.support.Progress;

/**
 * The interactive join. The values of the shared variable are cut into bands as the trees cut them, and a band is entered
 * only if both patterns have a block with a pair in it. With a variable predicate, a side has the blocks of several trees.
 */
final class JointDescent {

    private final TripleStore store;
    private final List<TriplePattern> patterns;
    private final String variable;
    private final Watcher watcher;
    private final JoinNarrator narrator;
    private final Progress progress;
    private final List<Axis> axes;

    /** A subject and an object can be the same term only in the shared area. */
    private final long values;

    private record Tree(int side, String predicate, Descent descent) {}

    /** A node with a pair, or the first of a group of siblings; {@code across} is where its block starts on the other axis. */
    private record Block(Tree tree, long position, long across) {}

    JointDescent(TripleStore store, List<TriplePattern> patterns, String variable, Watcher watcher, Progress progress) {
        this.store = store;
        this.patterns = patterns;
        this.variable = variable;
        this.watcher = watcher;
        narrator = new JoinNarrator(store, watcher);
        this.progress = progress;
        axes = patterns.stream()
                .map(pattern -> pattern.subject().equals(variable) ? Axis.ROWS : Axis.COLUMNS)
                .toList();
        values = axes.get(0) == axes.get(1)
                ? store.dictionary().size(axes.get(0))
                : store.dictionary().shared();
    }

    /** Gives the matches of both patterns for each value of the variable. */
    void run(BiConsumer<List<Triple>, List<Triple>> found) {
        List<Block> first = roots(0);
        List<Block> second = roots(1);
        if (!first.isEmpty() && !second.isEmpty()) {
            narrator.interactively(first.get(0).tree().descent().listing());
            join(1, 0, first, second, found);
        }
    }

    private List<Block> roots(int side) {
        return store.candidates(patterns.get(side)).stream()
                .map(predicate -> new Block(
                        new Tree(
                                side,
                                predicate,
                                store.tree(predicate)
                                        .structure()
                                        .descent(watcher.on(side, predicate), JoinNarrator.INTERACTIVE)
                                        .orElseThrow()),
                        0,
                        0))
                .toList();
    }

    private void join(
            int level,
            long start,
            List<Block> first,
            List<Block> second,
            BiConsumer<List<Triple>, List<Triple>> found) {
        Descent shape = first.get(0).tree().descent();
        progress.report("Searching", start, values);
        for (int band = 0; band < shape.k(level) && start + band * shape.side(level) < values; band++) {
            long from = start + band * shape.side(level);
            JoinNarrator.Band current = new JoinNarrator.Band(variable, axes, from, shape.side(level));
            narrator.entered(current);
            List<Block> inFirst = read(level, band, from, first);
            List<Block> inSecond = inFirst.isEmpty() ? List.of() : read(level, band, from, second);
            if (inSecond.isEmpty()) {
                narrator.skipped(current, inFirst.isEmpty());
            } else if (level == shape.height()) {
                narrator.paired(current, inFirst.size(), inSecond.size());
                found.accept(triples(inFirst, from), triples(inSecond, from));
            } else {
                join(level + 1, from, children(level, from, inFirst), children(level, from, inSecond), found);
            }
        }
    }

    /** Those of each group's siblings in the band that have a pair. A constant on the other axis leaves only one to read. */
    private List<Block> read(int level, int band, long from, List<Block> groups) {
        int side = groups.get(0).tree().side();
        Axis axis = axes.get(side);
        OptionalInt constant =
                store.dictionary().indexOf(axis.other(), patterns.get(side).along(axis.other()));
        List<Block> occupied = new ArrayList<>();
        for (Block group : groups) {
            Descent descent = group.tree().descent();
            int k = descent.k(level);
            for (int child = 0; child < k; child++) {
                long across = group.across() + child * descent.side(level);
                long position = group.position() + (axis == Axis.ROWS ? band * k + child : child * k + band);
                boolean isWanted = constant.isPresent()
                        ? across <= constant.getAsInt() && constant.getAsInt() < across + descent.side(level)
                        : across < store.dictionary().size(axis.other());
                if (isWanted
                        && descent.read(
                                level,
                                position,
                                axis == Axis.ROWS ? from : across,
                                axis == Axis.ROWS ? across : from)) {
                    occupied.add(new Block(group.tree(), position, across));
                }
            }
        }
        return occupied;
    }

    private List<Block> children(int level, long from, List<Block> nodes) {
        boolean isRows = axes.get(nodes.get(0).tree().side()) == Axis.ROWS;
        return nodes.stream()
                .map(node -> new Block(
                        node.tree(),
                        node.tree()
                                .descent()
                                .firstChild(
                                        level,
                                        node.position(),
                                        isRows ? from : node.across(),
                                        isRows ? node.across() : from),
                        node.across()))
                .toList();
    }

    private List<Triple> triples(List<Block> cells, long value) {
        int side = cells.get(0).tree().side();
        return cells.stream()
                .map(cell -> axes.get(side) == Axis.ROWS
                        ? store.triple(cell.tree().predicate(), (int) value, (int) cell.across())
                        : store.triple(cell.tree().predicate(), (int) cell.across(), (int) value))
                .filter(patterns.get(side)::agreesWith)
                .toList();
    }
}

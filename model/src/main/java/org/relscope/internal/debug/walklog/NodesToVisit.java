package org.relscope.internal.debug.walklog;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Step;
import org.relscope.relation.Region;

/**
 * Where a query has to go and where it may go, in whatever order. That is known for the basic queries; for the others
 * there are many right algorithms, so any entry is allowed.
 */
final class NodesToVisit {
    private static final Set<Operation> WALKS =
            Set.of(Operation.CELL, Operation.SUCCESSORS, Operation.PREDECESSORS, Operation.RANGE, Operation.LOCATE);

    private final TreeShape tree;
    private final Layout layout;
    private final LoggedBitmaps bitmaps;
    private final boolean isKnown;
    private final Optional<Region> asked;
    private final Set<Position> touched = new HashSet<>();

    /** The nodes that pointers lead to, which may be reached from the root as well as from the pointer. */
    private final Set<NodeId> sources = new HashSet<>();

    private final Map<LogLine.Kind, Set<Position>> required = new EnumMap<>(LogLine.Kind.class);
    private final Map<Position, Boolean> allowed = new HashMap<>();

    NodesToVisit(Instance instance, Query query, LoggedBitmaps bitmaps, Progress progress) {
        tree = instance.structure().tree();
        layout = instance.structure().layout();
        this.bitmaps = bitmaps;
        boolean isBlockTree = bitmaps.upper().isPresent();
        isKnown = WALKS.contains(query.operation()) && (isBlockTree || query.operation() != Operation.LOCATE);
        asked = query.operation() == Operation.LOCATE ? Optional.empty() : query.region(instance.relation());
        long[] steps = {0};
        if (isKnown) {
            instance.run(
                    query,
                    (cost, wording) -> {
                        if (++steps[0] > LogParser.MOST_LINES) {
                            throw new InputException(
                                    query + " takes more than " + Words.count(LogParser.MOST_LINES, "step")
                                            + ", which is too many to compare with a log");
                        }
                        note(wording.get(), isBlockTree, instance.relation().bounds());
                    },
                    progress);
        }
    }

    private void note(Step step, boolean isBlockTree, Region matrix) {
        if (!(step.action() instanceof Action.AtPosition access)) {
            return;
        }
        touched.add(access.position());
        NodeId node = step.node();
        if (!isBlockTree
                || node == null
                || bitmaps.joinedIndex(access.position()).isEmpty()) {
            return;
        }
        if (step.detour() != null) {
            sources.add(node);
        } else if (access instanceof Action.Select && asked.isEmpty()) {
            require(LogLine.Kind.SELECT, access.position());
        } else if (asked.isPresent() && node.region().overlaps(matrix)) {
            // A program may skip the blocks that lie wholly in the padding.
            if (access instanceof Action.Read) {
                require(LogLine.Kind.READ, access.position());
            } else if (access instanceof Action.Rank && isBranch(access.position())) {
                require(LogLine.Kind.RANK, access.position());
            }
        }
    }

    private void require(LogLine.Kind kind, Position entry) {
        required.computeIfAbsent(kind, unseen -> new LinkedHashSet<>()).add(entry);
    }

    /** In the order of Relscope's own walk. */
    Set<Position> required(LogLine.Kind kind) {
        return required.getOrDefault(kind, Set.of());
    }

    boolean isKnown() {
        return isKnown;
    }

    Optional<Region> asked() {
        return asked;
    }

    Optional<TreeNode> nodeAt(Position entry) {
        return tree.nodeAt(entry);
    }

    /** The root's children if there is no parent. */
    List<Position> childrenOf(Optional<Position> parent) {
        return tree.children(parent.flatMap(tree::nodeAt).orElse(tree.root())).stream()
                .map(child -> child.spans().get(0).first())
                .toList();
    }

    boolean isBranch(Position entry) {
        return tree.nodeAt(entry)
                .filter(node -> node.kind() == TreeNode.Kind.BRANCH)
                .isPresent();
    }

    /** In a tree of blocks; empty for the root's children. */
    Optional<Position> parentOf(Position entry) {
        return tree.nodeAt(entry)
                .map(node -> tree.pathTo(node.id()))
                .flatMap(path -> path.get(path.size() - 2).spans().stream().findFirst())
                .map(Span::first);
    }

    boolean allows(Position entry) {
        return !isKnown || touched.contains(entry) || allowed.computeIfAbsent(entry, this::bearsOnQuery);
    }

    private boolean bearsOnQuery(Position entry) {
        if (bitmaps.upper().isEmpty()) {
            return isOnlyCounts(entry)
                    || (columnOf(entry) >= asked.orElseThrow().firstColumn()
                            && columnOf(entry) <= asked.orElseThrow().lastColumn());
        }
        return bitmaps.joinedIndex(entry).isEmpty()
                || tree.nodeAt(entry)
                        .filter(node -> asked.filter(node.region()::overlaps).isPresent()
                                || sources.stream().anyMatch(node.id()::isAncestorOrSelfOf))
                        .isPresent();
    }

    /** In a tree of entries, a rank may end at any border of the query's columns, or count a whole array. */
    boolean allowsRankUpTo(Position entry) {
        Position next = new Position(entry.array(), entry.index() + 1);
        return allows(entry)
                || !layout.holds(next)
                || (columnOf(entry) <= asked.orElseThrow().lastColumn()
                        && columnOf(next) >= asked.orElseThrow().firstColumn());
    }

    /** An array that is no node's, such as the unary counts, serves to find the columns. */
    private boolean isOnlyCounts(Position entry) {
        return layout.part(entry.array()).isEmpty();
    }

    private long columnOf(Position entry) {
        return cellsOf(entry).map(Region::firstColumn).orElse(-1L);
    }

    Optional<Region> cellsOf(Position entry) {
        return tree.cellsOf(entry).or(() -> tree.nodeAt(entry).map(TreeNode::region));
    }
}

package org.relscope.internal.steps;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Names;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Regions;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Call;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Excerpt;
import org.relscope.internal.picture.Playhead;
import org.relscope.relation.Region;

/** What the list of steps and its breadcrumb say of rows and calls, at one moment of a trace. */
record CallWords(Playhead now, boolean hidesFuture) {
    String textOf(StepRows.Row row) {
        if (isSecret(row)) {
            return "?";
        }
        if (row.isGap()) {
            return "… " + Words.count(row.last() - row.first() + 1L, row.first() == 0 ? "earlier step" : "later step");
        }
        Excerpt near = now.excerpt();
        return row.call()
                .map(call -> call.node().map(this::nameOf).orElseGet(() -> {
                    boolean showsResult = row.isFolded() && call.end() < near.end();
                    return (showsResult
                                    ? near.frame(call.end()).step()
                                    : call.opening().orElseThrow())
                            .brief();
                }))
                .orElseGet(() -> near.frame(row.first()).step().brief());
    }

    /** Such as "90 ranks, 41 found"; nothing while that is to be predicted. */
    String costOf(Call call) {
        return mainCostOf(call)
                + (call.found() == 0 || isSecret(call)
                        ? ""
                        : (mainCostOf(call).isEmpty() ? "" : ", ") + Words.number(call.found()) + " found");
    }

    /** The query, and then each call that the step lies in. */
    List<String> crumbs() {
        Names names = new Names(now.frame().relation(), now.trace().numbering());
        Query query = now.trace().query();
        return Stream.concat(
                        // A construction has no arguments to remind of, and may be that of a set operation's result.
                        Stream.of(query.operation() == Operation.BUILD ? "start" : names.of(query)),
                        now.calls().stream()
                                .map(call ->
                                        nameOf(call) + (mainCostOf(call).isEmpty() ? "" : ": " + mainCostOf(call))))
                .toList();
    }

    private static String nameOf(Call call) {
        return call.node()
                .map(node -> "level " + node.level())
                .orElseGet(() -> ((Action.Call) call.opening().orElseThrow().action()).routine());
    }

    boolean isSecret(StepRows.Row row) {
        return hidesFuture && row.last() > now.index();
    }

    private boolean isSecret(Call call) {
        return hidesFuture && call.end() > now.index();
    }

    private String mainCostOf(Call call) {
        Cost cost = call.cost();
        List<Long> counts = List.of(cost.ranks(), cost.selects(), cost.counters(), cost.reads(), cost.writes());
        List<String> units = List.of("rank", "select", "counter", "read", "write");
        return IntStream.range(0, isSecret(call) ? 0 : counts.size())
                .filter(unit -> counts.get(unit) > 0)
                .mapToObj(unit -> Words.count(counts.get(unit), units.get(unit)))
                .findFirst()
                .orElse("");
    }

    private String nameOf(NodeId id) {
        TreeShape tree = now.frame().structure().tree();
        if (tree.entries(tree.root()).flatMap(Entries::alphabet).isEmpty()) {
            return blockOf(id.region());
        }
        // A string's node is a piece of it, or has a title, or is a whole level.
        if (id.region().width() < tree.root().region().width()) {
            return "positions " + span(Axis.COLUMNS, id.region());
        }
        String title = tree.nearest(id).text();
        return title.isEmpty() ? tree.levelName(id.level()) : title;
    }

    /** Names a block by its rows, its columns or both, leaving out an axis on which all visited blocks are alike. */
    private String blockOf(Region block) {
        Region bounds = now.frame().relation().bounds();
        Region asked = now.trace().query().regions(now.frame().relation()).stream()
                .reduce(Regions::around)
                .orElse(bounds);
        Region cells = block.overlaps(bounds) ? block.intersection(bounds) : block;
        boolean byColumns = asked.width() > 1 && cells.width() < bounds.width();
        boolean byRows = asked.height() > 1 || !byColumns;
        return byRows && byColumns
                ? span(Axis.ROWS, cells) + " × " + span(Axis.COLUMNS, cells)
                : byRows ? "rows " + span(Axis.ROWS, cells) : "columns " + span(Axis.COLUMNS, cells);
    }

    private String span(Axis axis, Region cells) {
        Numbering numbering = now.trace().numbering();
        return axis.name(axis.first(cells), numbering) + "–"
                + axis.name(axis.first(cells) + axis.length(cells) - 1, numbering);
    }
}

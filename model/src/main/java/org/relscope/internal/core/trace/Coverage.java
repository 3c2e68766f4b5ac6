package org.relscope.internal.core.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.support.LongList;
import org.relscope.relation.Region;

/** What a run has touched, as far as bounded memory can tell: all of it in the steps that are kept, and an outline before. */
final class Coverage {
    private static final int MOST_EARLIER_NODES = 60_000;
    private static final int MOST_EARLIER_REPORTS = 20_000;

    private final Map<NodeId, Integer> firstVisits = new HashMap<>();
    private final Map<Position, Integer> firstReads = new HashMap<>();
    private final List<Region> reported = new ArrayList<>();
    private final LongList reportSteps = new LongList();

    /** Down to this level every visit is known. */
    private int deepestKnown = Integer.MAX_VALUE;

    void visit(NodeId node, int index, boolean isKept) {
        if (isKept || node.level() <= deepestKnown) {
            firstVisits.putIfAbsent(node, index);
        }
        if (!isKept && firstVisits.size() > MOST_EARLIER_NODES) {
            deepestKnown =
                    firstVisits.keySet().stream().mapToInt(NodeId::level).max().orElseThrow() - 1;
            firstVisits.keySet().removeIf(known -> known.level() > deepestKnown);
        }
    }

    boolean wantsEarlierReports() {
        return reported.size() < MOST_EARLIER_REPORTS;
    }

    void note(Action action, int index, boolean isKept) {
        if (action instanceof Action.Report report && (isKept || wantsEarlierReports())) {
            reported.add(report.cells());
            reportSteps.add(index);
        } else if (isKept && action instanceof Action.AtPosition access && !(access instanceof Action.Counter)) {
            firstReads.putIfAbsent(access.position(), index);
        }
    }

    boolean hasVisited(NodeId node, int index) {
        return firstVisits.getOrDefault(node, Integer.MAX_VALUE) <= index;
    }

    boolean knowsVisitsOn(int level) {
        return level <= deepestKnown;
    }

    boolean hasRead(Position position, int index) {
        return firstReads.getOrDefault(position, Integer.MAX_VALUE) <= index;
    }

    List<Region> reportedBy(int index) {
        int count = reported.size();
        while (count > 0 && reportSteps.get(count - 1) > index) {
            count--;
        }
        return Collections.unmodifiableList(reported.subList(0, count));
    }
}

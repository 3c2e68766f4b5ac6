package org.relscope.internal.core.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;

/** Shows a structure growing: each step writes one more stretch of its arrays, and brings the nodes that it stands for. */
public final class Construction {
    private static final int MOST_BITS_QUOTED = 24;

    private final Snapshot whole;
    private final Layout layout;

    private final Tracer tracer;
    private final Map<String, Long> lengths = new HashMap<>();

    /** The step at which each node appears. Earlier snapshots share the map, and ignore what came after them. */
    private final Map<NodeId, Integer> births = new ConcurrentHashMap<>();

    private int steps;

    /** Starts with the named arrays empty and the root alone. */
    public Construction(Snapshot whole, List<String> arrays, Pseudocode code, Probe probe) {
        this.whole = whole;
        tracer = new Tracer(probe, code);

        layout = whole.layout();
        arrays.forEach(array -> lengths.put(array, 0L));
        births.put(whole.tree().root().id(), 0);
        publish();
    }

    /** Each span must follow what its array has so far. */
    public void write(List<Span> spans, List<TreeNode> newNodes) {
        steps++;
        spans.stream().map(layout::stored).forEach(span -> lengths.merge(span.array(), span.end(), Math::max));
        newNodes.forEach(node -> births.put(node.id(), steps));
        publish();
    }

    public void tell(String tag, Action action, @Nullable NodeId node, String brief, String caption) {
        tracer.at(node).tell(tag, action, brief, caption);
    }

    /** The bits of a span, or how many there are if they are too many to read. */
    public String quote(Span span) {
        return span.length() > MOST_BITS_QUOTED
                ? Words.count(span.length(), "bit")
                : layout.array(span.array()).orElseThrow().text(span.start(), span.end());
    }

    private void publish() {
        int now = steps;
        tracer.probe()
                .structureChanged(() -> new PartlyBuilt(
                        whole, Map.copyOf(lengths), node -> births.getOrDefault(node, Integer.MAX_VALUE) <= now));
    }
}

package org.relscope.internal.core.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;

/** The steps of a trace that are in memory together: one page, and half a page on either side of it. */
public final class Excerpt {
    private final int page;
    private final int start;
    private final List<Frame> frames;
    private final List<@Nullable Call> innermost;
    private final Coverage coverage;
    private final boolean foldsNodes;

    Excerpt(
            int page,
            int start,
            List<Frame> frames,
            List<@Nullable Call> innermost,
            Coverage coverage,
            boolean foldsNodes) {
        this.page = page;
        this.start = start;
        this.frames = frames;
        this.innermost = innermost;
        this.coverage = coverage;
        this.foldsNodes = foldsNodes;
    }

    public int start() {
        return start;
    }

    /** Just after the last step. */
    public int end() {
        return start + frames.size();
    }

    public Frame frame(int index) {
        return frames.get(index - start);
    }

    /** From the start of the excerpt to a step, and including it. */
    public List<Frame> upTo(int index) {
        return frames.subList(0, index + 1 - start);
    }

    public List<Frame> after(int index) {
        return frames.subList(index + 1 - start, frames.size());
    }

    /** The calls that a step opens or lies in, the outermost first. A node with nothing below it is no call. */
    public List<Call> callsAt(int index) {
        List<Call> calls = new ArrayList<>();
        for (Call call = innermost.get(index - start); call != null; call = call.caller()) {
            if (call.node().isEmpty() || (foldsNodes && call.hasInnerNodes())) {
                calls.add(call);
            }
        }
        Collections.reverse(calls);
        return calls;
    }

    /** The node whose search a step belongs to, which on a climb lies below the step's own. */
    public Optional<NodeId> searchedAt(int index) {
        return Optional.ofNullable(innermost.get(index - start)).flatMap(Call::node);
    }

    int page() {
        return page;
    }

    Coverage coverage() {
        return coverage;
    }
}

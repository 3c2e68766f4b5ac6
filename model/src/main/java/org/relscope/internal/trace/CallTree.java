package org.relscope.internal.trace;

import java.util.List;
import java.util.OptionalInt;

/** Which steps of a trace lie within which inner calls. A call is known by the index of its {@link Action.Call} step. */
public final class CallTree {
    private static final int NONE = -1;

    /** For each step, the innermost call that it lies in; a return lies in the call that it ends. */
    private final int[] callers;

    private final int[] ends;

    CallTree(List<Frame> frames) {
        int last = frames.size() - 1;
        callers = new int[frames.size()];
        ends = new int[frames.size()];
        int open = NONE;
        for (int index = 0; index < last; index++) {
            Action action = frames.get(index).step().action();
            callers[index] = open;
            ends[index] = index;
            if (action instanceof Action.Call) {
                // Until its return is seen, as that may be among the steps that were left out.
                ends[index] = last - 1;
                open = index;
            } else if (action instanceof Action.Return) {
                ends[open] = index;
                open = callers[open];
            }
        }
        callers[last] = NONE;
        ends[last] = last;
    }

    public OptionalInt callerOf(int index) {
        return callers[index] == NONE ? OptionalInt.empty() : OptionalInt.of(callers[index]);
    }

    /** The last step of a call; any other step is its own end. */
    public int endOf(int index) {
        return ends[index];
    }

    public int depthOf(int index) {
        int depth = 0;
        for (int call = callers[index]; call != NONE; call = callers[call]) {
            depth++;
        }
        return depth;
    }
}

package org.relscope.internal.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.picture.Playhead;

/** Which entries an update has written up to a step, in their positions at that step. */
final class WrittenEntries {
    private WrittenEntries() {}

    static Predicate<Position> upTo(Playhead playhead, Layout now) {
        if (!playhead.trace().query().operation().isUpdate()) {
            return position -> false;
        }
        List<Frame> frames = playhead.excerpt().upTo(playhead.index());
        int start = frames.size() - 1;
        while (start > 0 && !(frames.get(start).step().action() instanceof Action.Start)) {
            start--;
        }
        List<Span> written = new ArrayList<>();
        for (Frame frame : frames.subList(start, frames.size())) {
            Action action = frame.step().action();
            if (action instanceof Action.Rebuild rebuild) {
                return position -> differs(rebuild.before(), now, position);
            } else if (action instanceof Action.Flip flip) {
                written.add(flip.position().span());
            } else if (action instanceof Action.Insert insert) {
                written.replaceAll(
                        span -> moved(span, insert.span(), insert.span().length()));
                written.add(insert.span());
            } else if (action instanceof Action.Remove remove) {
                written.removeIf(span -> remove.span().contains(span.first()));
                written.replaceAll(
                        span -> moved(span, remove.span(), -remove.span().length()));
            }
        }
        return position -> written.stream().anyMatch(span -> span.contains(position));
    }

    private static Span moved(Span span, Span change, long distance) {
        return span.array().equals(change.array()) && span.start() >= change.start()
                ? new Span(span.array(), span.start() + distance, span.length())
                : span;
    }

    private static boolean differs(Layout before, Layout after, Position position) {
        return !before.holds(position)
                || before.array(position.array()).orElseThrow().get(position.index())
                        != after.array(position.array()).orElseThrow().get(position.index());
    }
}

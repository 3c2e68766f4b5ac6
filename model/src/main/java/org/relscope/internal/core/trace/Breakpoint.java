package org.relscope.internal.core.trace;

import java.util.Optional;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;

/** A condition on which the player stops. */
public sealed interface Breakpoint {
    boolean stopsAt(Step before, Step step);

    String title();

    /** Reads a title back. */
    static Optional<Breakpoint> titled(String title) {
        if (title.matches("level [0-9]{1,2}")) {
            return Optional.of(new OnLevel(Integer.parseInt(title.substring("level ".length()))));
        }
        return title.matches("[a-z]+")
                ? Optional.of(new OnKind(title))
                : Position.parse(title).map(OnEntry::new);
    }

    /** Any step that reads, counts up to or writes this entry. */
    record OnEntry(Position position) implements Breakpoint {
        @Override
        public boolean stopsAt(Step before, Step step) {

            return step.action()
                    .subject()
                    .filter(span -> span.contains(position) && !(step.action() instanceof Action.Leap))
                    .isPresent();
        }

        @Override
        public String title() {
            return position.toString();
        }
    }

    /** The first step at each node of this level. */
    record OnLevel(int level) implements Breakpoint {
        @Override
        public boolean stopsAt(Step before, Step step) {
            NodeId node = step.node();
            return node != null && node.level() == level && !node.equals(before.node());
        }

        @Override
        public String title() {
            return "level " + level;
        }
    }

    /** Every step of one {@link Action#kind kind}. */
    record OnKind(String kind) implements Breakpoint {
        @Override
        public boolean stopsAt(Step before, Step step) {
            return step.action().kind().equals(kind);
        }

        @Override
        public String title() {
            return kind;
        }
    }
}

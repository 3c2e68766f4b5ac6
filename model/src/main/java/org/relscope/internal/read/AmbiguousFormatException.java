package org.relscope.internal.read;

import java.util.List;
import org.relscope.internal.core.support.InputException;

/** The input can be read in more than one way, and only the user knows which is meant. */
public final class AmbiguousFormatException extends InputException {
    private static final long serialVersionUID = 3L;

    private final transient List<Candidate> candidates;

    /**
     * One of the ways.
     *
     * @param spelling what selects it on the command line, such as "--format grid"
     * @param options all that selects it
     */
    public record Candidate(String title, String spelling, ReadOptions options) {}

    public AmbiguousFormatException(String message, List<Candidate> candidates) {
        super(message);
        this.candidates = List.copyOf(candidates);
    }

    public List<Candidate> candidates() {
        return candidates;
    }
}

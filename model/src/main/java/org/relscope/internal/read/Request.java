package org.relscope.internal.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Lines;
import org.relscope.relation.Relation;

/** One attempt to read an input: what the readers are given, and the notes that they leave. */
public final class Request {
    private final Input input;
    private final ReadOptions options;
    private final Progress progress;
    private final List<String> notes = new ArrayList<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();

    /** Work on the input that several readers need. */
    @FunctionalInterface
    public interface Work<T> {
        T on(Request request) throws IOException;
    }

    public Request(Input input, ReadOptions options, Progress progress) {
        this.input = input;
        this.options = options;
        this.progress = progress;
    }

    public Input input() {
        return input;
    }

    public ReadOptions options() {
        return options;
    }

    public Progress progress() {
        return progress;
    }

    /** The text from its start. The caller closes it. */
    public Lines lines() throws IOException {
        return input.lines(progress);
    }

    /** Tells the user what was assumed or left out. A guess names the option that would change it. */
    public void note(String note) {
        notes.add(note);
    }

    /** Does the work once, however many readers ask for its result. */
    public <T> T shared(Class<T> result, Work<T> work) throws IOException {
        if (!shared.containsKey(result)) {
            shared.put(result, work.on(this));
        }
        return result.cast(requireNonNull(shared.get(result)));
    }

    /** The relation with the notes so far. */
    public Reading reading(Relation relation) {
        return new Reading(input.name(), relation, List.copyOf(notes));
    }
}

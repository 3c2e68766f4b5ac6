package org.relscope.internal.document.jobs;

import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.relscope.internal.about.About;
import org.relscope.internal.core.support.InputException;

/** The one notice that a window shows at a time. */
public final class Notices {
    private static final Logger LOG = Logger.getLogger(Notices.class.getName());

    private final ReadOnlyObjectWrapper<Optional<Notice>> current = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** A note on what was assumed or done, or why something failed. */
    public record Notice(String text, boolean isError, List<Offer> offers) {
        public Notice(String text, boolean isError) {
            this(text, isError, List.of());
        }
    }

    /** What can be done instead of what a note tells of. */
    public record Offer(String text, Runnable action) {}

    public ReadOnlyObjectProperty<Optional<Notice>> currentProperty() {
        return current.getReadOnlyProperty();
    }

    public void tell(String note) {
        current.set(Optional.of(new Notice(note, false)));
    }

    /** Puts a note before the notice that shows, if one does. */
    public void add(String note, List<Offer> offers) {
        Optional<Notice> shown = current.get();
        show(new Notice(
                note + shown.map(earlier -> " " + earlier.text()).orElse(""),
                shown.filter(Notice::isError).isPresent(),
                offers));
    }

    public void report(Throwable failure) {
        String text = failure instanceof OutOfMemoryError ? About.OUT_OF_MEMORY : String.valueOf(failure.getMessage());
        if (!(failure instanceof InputException || failure instanceof OutOfMemoryError)) {
            LOG.log(Level.SEVERE, "A job failed", failure);
            text = "internal error: " + failure;
        }
        current.set(Optional.of(new Notice(text, true)));
    }

    public void show(Notice notice) {
        current.set(Optional.of(notice));
    }

    public void clear() {
        current.set(Optional.empty());
    }
}

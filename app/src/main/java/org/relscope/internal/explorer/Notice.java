package org.relscope.internal.explorer;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.relscope.internal.about.About;
import org.relscope.internal.support.InputException;

/** Something that the user should read: a note on what was assumed, or why something failed. */
public record Notice(String text, boolean isError) {
    private static final Logger LOG = Logger.getLogger(Notice.class.getName());

    static Notice of(Throwable failure) {
        if (failure instanceof InputException || failure instanceof OutOfMemoryError) {
            return new Notice(
                    failure instanceof OutOfMemoryError ? About.OUT_OF_MEMORY : String.valueOf(failure.getMessage()),
                    true);
        }
        LOG.log(Level.SEVERE, "A job failed", failure);
        return new Notice("internal error: " + failure, true);
    }
}

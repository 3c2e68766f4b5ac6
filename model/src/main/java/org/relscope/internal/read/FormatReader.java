package org.relscope.internal.read;

import java.io.IOException;
import java.util.Set;

/**
 * What the reader of a format must do. To add a format, implement this and add one line to {@code Format}.
 *
 * <p>A reading accounts for all of its input: what a reader does not understand is an error that names the line, and
 * what it assumes or leaves out is a {@linkplain Request#note note}. A reader keeps no state between calls.
 */
public interface FormatReader {
    /** How well the format explains the input. This is asked of every format, so it should look only at the start. */
    Fit fit(Request request) throws IOException;

    /** Reads the whole input. The user may have named the format, so {@link #fit} need not have been asked. */
    Reading read(Request request) throws IOException;

    /** The options that can change the reading. */
    default Set<ReadOption> options() {
        return Set.of(ReadOption.ENCODING);
    }
}

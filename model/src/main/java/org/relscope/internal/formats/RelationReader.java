package org.relscope.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.io.Input;
import org.relscope.internal.io.UndecodableTextException;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;

/** Reads a relation in any format. Every failure is an {@link InputException} that names the source. */
public final class RelationReader {
    private RelationReader() {}

    public static Reading read(Path file, @Nullable Format format, Progress progress) {
        return read(Input.of(file), format, progress);
    }

    public static Reading read(String name, String content, @Nullable Format format) {
        return read(Input.of(name, content), format, Progress.NONE);
    }

    public static Reading read(String name, byte[] content, @Nullable Format format) {
        return read(Input.of(name, content), format, Progress.NONE);
    }

    /** With no format, it is detected from the content. */
    public static Reading read(Input input, @Nullable Format format, Progress progress) {
        try {
            Request request = new Request(input, ReadOptions.NONE, progress);
            Format chosen = format == null ? FormatDetector.detect(request) : format;
            input.encodingNote()
                    .filter(note -> chosen.takes(ReadOption.ENCODING))
                    .ifPresent(request::note);
            return chosen.reader().read(request);
        } catch (UndecodableTextException failure) {
            if (input.retryAsLegacy()) {
                return read(input, format, progress);
            }
            throw failure;
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }
}

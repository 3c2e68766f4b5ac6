package org.relscope.internal.files.formats;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;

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
        return readWith(input, format == null ? ReadOptions.NONE : ReadOptions.NONE.withFormat(format.id()), progress);
    }

    public static Reading readWith(Input input, ReadOptions options, Progress progress) {
        return Identified.of(input, options, progress).read();
    }
}

package org.relscope.internal.files.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.UndecodableTextException;

/** A file whose part and format are settled, and which has not been read yet. */
public record Identified(Payload payload, Format format, Request request) {

    /**
     * Finds the part and the format that the options leave open.
     *
     * @throws AmbiguousFormatException if only the user can tell */
    public static Identified of(Input file, ReadOptions options, Progress progress) {
        Optional<Format> named = options.format().map(Format::named);
        return of(Payload.of(file, options, progress), named, options, progress);
    }

    /** With no format named, it is detected. */
    public static Identified of(Payload payload, Optional<Format> named, ReadOptions options, Progress progress) {
        Request request = new Request(payload.input(), options, progress);
        try {
            return new Identified(payload, named.isPresent() ? named.get() : FormatDetector.detect(request), request);
        } catch (UndecodableTextException failure) {
            return of(asLegacy(payload, failure), named, options, progress);
        } catch (IOException failure) {
            throw InputException.of(payload.input().source(), failure);
        }
    }

    private static Payload asLegacy(Payload payload, UndecodableTextException failure) {
        return new Payload(payload.input().asLegacy().orElseThrow(() -> failure), payload.notes());
    }

    /** What is read: for an archive, one part of it. */
    public Input input() {
        return payload.input();
    }

    /**
     * Reads it, once.
     *
     * @throws AmbiguousFormatException if the first line can be a header or not
     */
    public Reading read() {
        Input input = payload.input();
        try {
            Reading reading = format.reader().read(request);
            return reading.withNotes(
                    Stream.concat(notesBefore(), reading.notes().stream()).toList());
        } catch (UndecodableTextException failure) {
            return of(asLegacy(payload, failure), Optional.of(format), request.options(), request.progress())
                    .read();
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }

    private Stream<String> notesBefore() {
        List<String> notes = new ArrayList<>(payload.notes());
        if (format.takes(ReadOption.ENCODING)
                && request.options().encoding().isEmpty()
                && payload.input().isLegacy()) {
            notes.add("the text is not UTF-8, so it was read as Windows-1252; name another encoding with --encoding");
        }
        Stream.of(ReadOption.values())
                .filter(option -> !format.takes(option))
                .flatMap(option -> request.options().spelling(option).stream())
                .forEach(option -> notes.add(option + " has no effect on " + format.noun()));
        return notes.stream();
    }
}

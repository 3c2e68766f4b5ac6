package org.relscope.internal.read;

import java.io.IOException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.relscope.internal.read.io.Lines;
import org.relscope.internal.read.io.TextStart;
import org.relscope.relation.Relation;

/** A format that has a signature, so that an input is certainly of it or not at all. */
public record SignedFormat(Request.Work<Boolean> signature, Request.Work<Relation> parser, Set<ReadOption> options)
        implements FormatReader {
    /** Reads a text from its first line. */
    @FunctionalInterface
    public interface LineParser {
        Relation read(Lines lines, Consumer<String> notes) throws IOException;
    }

    /** For a text that has its signature at its start, and leaves only its encoding open. */
    public static SignedFormat ofText(Predicate<TextStart> signature, LineParser parser) {
        return new SignedFormat(
                request -> signature.test(request.input().start()),
                request -> {
                    try (Lines lines = request.lines()) {
                        return parser.read(lines, request::note);
                    }
                },
                Set.of(ReadOption.ENCODING));
    }

    @Override
    public Fit fit(Request request) throws IOException {
        return Fit.certainIf(signature.on(request));
    }

    @Override
    public Reading read(Request request) throws IOException {
        return request.reading(parser.on(request));
    }
}

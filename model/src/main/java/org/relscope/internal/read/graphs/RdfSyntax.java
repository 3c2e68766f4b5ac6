package org.relscope.internal.read.graphs;

import java.util.List;
import java.util.regex.Pattern;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.TextStart;

/** Recognises RDF. It holds a relation for each predicate, so the {@code rdf} package reads it. */
public enum RdfSyntax implements FormatReader {
    N_TRIPLES,
    TURTLE,
    XML;

    private static final Pattern DIRECTIVE =
            Pattern.compile("(?i)@(prefix|base)\\s|prefix\\s+[\\w.-]*:\\s*<|base\\s+<");
    private static final Pattern TRIPLE =
            Pattern.compile("(<[^<>\\s]*:[^<>\\s]*>|_:\\S+)\\s*(<[^<>\\s]*>|a\\s)\\s*[<\"_\\[(0-9]");

    @Override
    public Fit fit(Request request) {
        TextStart start = request.input().start();
        String extension = request.input().extension();
        return Fit.certainIf(
                switch (this) {
                    case XML -> start.isXml() && start.body().contains("22-rdf-syntax-ns#");
                    case N_TRIPLES -> start.opensWith(TRIPLE) && extension.equals("nt");
                    // N-Triples is a subset of Turtle, which is therefore the safe reading of either.
                    case TURTLE ->
                        start.opensWith(DIRECTIVE)
                                || start.opensWith(TRIPLE)
                                || (List.of("nt", "ttl").contains(extension)
                                        && (start.body().isEmpty()
                                                || "<_[".indexOf(start.body().charAt(0)) >= 0));
                });
    }

    @Override
    public Reading read(Request request) {
        throw request.input()
                .error(
                        "this is RDF, with a relation for each predicate; open it in the window, or use the rdf command");
    }
}

package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.TextStart;

/**
 * A graph in JSON as D3, NetworkX, Cytoscape.js, vis.js and the JSON Graph Format write it: a list of nodes, and one of
 * links that name their ends. It is directed unless it says otherwise.
 */
public final class NodeLink implements FormatReader {
    private static final Pattern OPENING = Pattern.compile("\\{\\s*+\"|\\[\\s*+\\{\\s*+\"");
    private static final Pattern KEYS = Pattern.compile(
            "\"(nodes|links|edges|elements)\"\\s*+:\\s*+(\\[\\s*+)?\\{|\"(source|from)\"\\s*+:\\s*+[\"0-9]|\"nodes\"\\s*+:\\s*+\\[");

    @Override
    public Fit fit(Request request) {
        TextStart start = request.input().start();
        return Fit.certainIf(start.opensWith(OPENING)
                && KEYS.matcher(start.body()).find()
                && !start.body().contains("\"arrays\""));
    }

    @Override
    public Reading read(Request request) throws IOException {
        return request.reading(NodeLinkParser.read(request));
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of(ReadOption.FROM_ONE, ReadOption.ENCODING);
    }
}

package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;
import org.relscope.relation.Relation;

/**
 * Graphviz's DOT. An edge may be a chain, and an end of it a subgraph, which stands for all of its nodes. Of the
 * attributes, only a node's label is used.
 */
public final class Dot {
    private static final Pattern OPENING = Pattern.compile(
            "(?is)(?:\\s*+(?://[^\\n]*+|#[^\\n]*+|/\\*.*?\\*/)){0,200}+\\s*+(strict\\s+)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s\\[{,;=:]*+)\\s*+\\{");

    public static final FormatReader READER = new SignedFormat(
            request -> request.input().start().opensWith(OPENING),
            request -> {
                try (Lines lines = request.lines()) {
                    return new Dot(lines).read(request);
                }
            },
            Set.of(ReadOption.FROM_ONE, ReadOption.ENCODING));

    private final Lines lines;
    private final DotTokens tokens;
    private final NamedGraph graph;
    private final Map<String, Set<String>> subgraphs = new HashMap<>();
    private boolean isDirected;

    private Dot(Lines lines) throws IOException {
        this.lines = lines;
        tokens = new DotTokens(lines);
        graph = new NamedGraph(lines.source());
    }

    private Relation read(Request request) throws IOException {
        tokens.skip("strict");
        isDirected = tokens.skip("digraph");
        if (!isDirected) {
            tokens.expect("graph");
        }
        if (!tokens.peek().is("{")) {
            tokens.id();
        }
        block(new LinkedHashSet<>(), 0);
        tokens.skip(";");
        if (!tokens.peek().equals(DotTokens.END)) {
            throw lines.error("there is more after the graph; a file must hold one");
        }
        return graph.buildByNumber(isDirected, true, lines.number(), request);
    }

    /** Reads statements in braces, and adds the nodes that they name. */
    private Set<String> block(Set<String> nodes, int depth) throws IOException {
        if (depth > Limits.DEEPEST_NESTING) {
            throw lines.error("the subgraphs are nested more than " + Limits.DEEPEST_NESTING + " deep");
        }
        tokens.expect("{");
        while (!tokens.skip("}")) {
            if (tokens.skip("graph") || tokens.skip("node") || tokens.skip("edge")) {
                label();
            } else if (!tokens.skip(";")) {
                statement(nodes, depth);
            }
        }
        return nodes;
    }

    private void statement(Set<String> nodes, int depth) throws IOException {
        boolean isSubgraph = isAtSubgraph();
        List<String> from = end(depth);
        nodes.addAll(from);
        boolean isEdge = false;
        for (; tokens.peek().is("->") || tokens.peek().is("--"); isEdge = true) {
            Optional<Boolean> directed = Optional.of(tokens.take().is("->"));
            List<String> to = end(depth);
            nodes.addAll(to);
            if ((long) from.size() * to.size() > Limits.LONGEST_LINE / 16) {
                throw lines.error(
                        "this statement stands for more than " + Words.count(Limits.LONGEST_LINE / 16, "edge"));
            }
            from.forEach(source -> to.forEach(target -> graph.edge(source, target, directed, tokens.line())));
            from = to;
        }
        Optional<String> label = label();
        if (label.isPresent() && !isEdge && !isSubgraph) {
            for (String id : from) {
                graph.label(
                        graph.nodeOrNew(id, tokens.line()),
                        label.get().replace("\\N", id).replaceAll("\\\\[nlr]", " "));
            }
        }
    }

    private boolean isAtSubgraph() {
        return tokens.peek().is("subgraph") || tokens.peek().is("{");
    }

    /** The nodes at one end of an edge; none if this turns out to be a setting such as rankdir=LR. */
    private List<String> end(int depth) throws IOException {
        if (isAtSubgraph()) {
            Set<String> nodes = tokens.skip("subgraph") && !tokens.peek().is("{")
                    ? subgraphs.computeIfAbsent(tokens.id(), name -> new LinkedHashSet<>())
                    : new LinkedHashSet<>();
            return List.copyOf(tokens.peek().is("{") ? block(nodes, depth + 1) : nodes);
        }
        List<String> nodes = new ArrayList<>();
        do {
            String id = tokens.id();
            if (nodes.isEmpty() && tokens.skip("=")) {
                tokens.id();
                tokens.skip(",");
                return nodes;
            }
            graph.nodeOrNew(id, tokens.line());
            nodes.add(id);
            while (tokens.skip(":")) {
                tokens.id();
            }
        } while (tokens.skip(","));
        return nodes;
    }

    /** Reads any lists of attributes. */
    private Optional<String> label() throws IOException {
        Optional<String> label = Optional.empty();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                if (!tokens.skip(",") && !tokens.skip(";")) {
                    boolean isLabel = tokens.id().equals("label");
                    String value = tokens.skip("=") ? tokens.id() : "";
                    label = isLabel ? Optional.of(value) : label;
                }
            }
        }
        return label;
    }
}

package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.XmlInput;
import org.relscope.relation.Relation;

/** GraphML. A node's label is its data named "label" or "name", or yEd's, or else its id. Nested graphs are flattened. */
public final class GraphMl {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?graphml\\b");

    public static final FormatReader READER = new SignedFormat(
            request -> request.input().start().isXml()
                    && ROOT.matcher(request.input().start().body()).find(),
            request -> {
                try (XmlInput xml = new XmlInput(request.input(), request.progress())) {
                    return new GraphMl(request.input().source(), xml).read(request::note);
                }
            },
            Set.of(ReadOption.ENCODING));

    private final XmlInput xml;
    private final NamedGraph graph;
    private final Set<String> labelKeys = new HashSet<>();
    private final Deque<Integer> openNodes = new ArrayDeque<>();
    private final Deque<Boolean> directions = new ArrayDeque<>();
    private final StringBuilder label = new StringBuilder();
    private int labelDepth = -1;
    private boolean hasGraph;

    private GraphMl(String source, XmlInput xml) {
        this.xml = xml;
        graph = new NamedGraph(source);
    }

    private Relation read(Consumer<String> notes) throws IOException {
        while (xml.next()) {
            if (xml.isStart()) {
                start(xml.name());
            } else if (xml.isEnd()) {
                end(xml.name());
            } else if (labelDepth >= 0) {
                label.append(xml.text());
            }
        }
        return graph.build(true, xml.line(), notes);
    }

    private void start(String element) {
        switch (element) {
            case "key" -> {
                if (xml.attribute("attr.name")
                        .filter(name -> name.matches("(?i)label|name"))
                        .isPresent()) {
                    labelKeys.add(xml.required("id"));
                }
            }
            case "graph" -> {
                if (hasGraph && directions.isEmpty()) {
                    throw xml.error("there is a second graph; a file must hold one");
                }
                hasGraph = true;
                directions.push(!xml.attribute("edgedefault").orElse("").equalsIgnoreCase("undirected"));
            }
            case "node" -> openNodes.push(graph.node(xml.required("id"), xml.line()));
            case "edge" -> {
                graph.edge(
                        xml.required("source"),
                        xml.required("target"),
                        xml.attribute("directed")
                                .map(value -> value.matches("(?i)true|1"))
                                .or(() -> Optional.ofNullable(directions.peek())),
                        xml.line());
                openNodes.push(-1);
            }
            case "hyperedge" -> throw xml.error("a hyperedge is no pair, and cannot be read");
            case "data", "NodeLabel" -> {
                if (labelDepth < 0
                        && xml.attribute("key").map(labelKeys::contains).orElse(element.equals("NodeLabel"))) {
                    labelDepth = xml.depth();
                }
            }
            default -> {}
        }
    }

    private void end(String element) {
        if (xml.depth() + 1 == labelDepth) {
            if (!openNodes.isEmpty()
                    && openNodes.element() >= 0
                    && !label.toString().isBlank()) {
                graph.label(openNodes.element(), label.toString());
            }
            label.setLength(0);
            labelDepth = -1;
        }
        if (element.equals("node") || element.equals("edge")) {
            openNodes.pop();
        } else if (element.equals("graph")) {
            directions.pop();
        }
    }
}

package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.relscope.internal.io.Input;
import org.relscope.internal.io.Limits;
import org.relscope.internal.io.TextStart;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/** GraphML. A node's label is its data named "label" or "name", or yEd's, or else its id. Nested graphs are flattened. */
public final class GraphMl {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?graphml\\b");

    public static final FormatReader READER = new FormatReader() {
        @Override
        public Fit fit(Request request) {
            TextStart start = request.input().start();
            return Fit.certainIf(start.isXml() && ROOT.matcher(start.body()).find());
        }

        @Override
        public Reading read(Request request) throws IOException {
            return request.reading(GraphMl.read(request.input(), request.progress(), request::note));
        }
    };

    private final String source;
    private final XMLStreamReader xml;
    private final NamedGraph graph;
    private final Set<String> labelKeys = new HashSet<>();
    private final Deque<Integer> openNodes = new ArrayDeque<>();
    private final Deque<Boolean> directions = new ArrayDeque<>();
    private final StringBuilder label = new StringBuilder();
    private int labelDepth = -1;
    private int depth;
    private boolean hasGraph;

    private GraphMl(String source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
        graph = new NamedGraph(source);
    }

    private static Relation read(Input input, Progress progress, Consumer<String> notes) throws IOException {
        // With no DTD there is no entity to resolve or to expand, so nothing but this file is read.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (Reader reader = input.reader(progress)) {
            return new GraphMl(input.source(), factory.createXMLStreamReader(reader)).read(notes);
        } catch (XMLStreamException failure) {
            if (failure.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw InputException.at(
                    input.source(),
                    failure.getLocation() == null
                            ? 1
                            : Math.max(1, failure.getLocation().getLineNumber()),
                    cause.contains("must start and end")
                            ? "the file is cut short"
                            : "this is not well-formed XML: " + cause);
        } catch (MissingResourceException unworded) {
            // The JDK has no message for some faults in a document type, and fails while it looks for one.
            throw new InputException(input.source() + ": its document type declaration is not well-formed", unworded);
        }
    }

    private Relation read(Consumer<String> notes) throws XMLStreamException {
        long last = 1;
        while (xml.hasNext()) {
            last = line();
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> start(xml.getLocalName());
                case XMLStreamConstants.END_ELEMENT -> end(xml.getLocalName());
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    label.append(labelDepth < 0 ? "" : xml.getText());
                default -> {}
            }
        }
        return graph.build(true, last, notes);
    }

    private void start(String element) {
        if (++depth > Limits.DEEPEST_NESTING) {
            throw error("the elements are nested more than " + Limits.DEEPEST_NESTING + " deep");
        }
        switch (element) {
            case "key" -> {
                if (attribute("attr.name")
                        .filter(name -> name.matches("(?i)label|name"))
                        .isPresent()) {
                    labelKeys.add(required("id"));
                }
            }
            case "graph" -> {
                if (hasGraph && directions.isEmpty()) {
                    throw error("there is a second graph; a file must hold one");
                }
                hasGraph = true;
                directions.push(!attribute("edgedefault").orElse("").equalsIgnoreCase("undirected"));
            }
            case "node" -> openNodes.push(graph.node(required("id"), line()));
            case "edge" -> {
                graph.edge(
                        required("source"),
                        required("target"),
                        attribute("directed")
                                .map(value -> value.matches("(?i)true|1"))
                                .or(() -> Optional.ofNullable(directions.peek())),
                        line());
                openNodes.push(-1);
            }
            case "hyperedge" -> throw error("a hyperedge is no pair, and cannot be read");
            case "data", "NodeLabel" -> {
                if (labelDepth < 0 && attribute("key").map(labelKeys::contains).orElse(element.equals("NodeLabel"))) {
                    labelDepth = depth;
                }
            }
            default -> {}
        }
    }

    private void end(String element) {
        if (depth-- == labelDepth) {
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

    private Optional<String> attribute(String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }

    private String required(String name) {
        return attribute(name).orElseThrow(() -> error("this " + xml.getLocalName() + " has no " + name));
    }

    private long line() {
        return xml.getLocation().getLineNumber();
    }

    private InputException error(String cause) {
        return InputException.at(source, line(), cause);
    }
}

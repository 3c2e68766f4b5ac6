package org.relscope.internal.read.graphs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.TextStart;
import org.relscope.relation.Relation;

/**
 * A graph in JSON as D3, NetworkX, Cytoscape.js, vis.js and the JSON Graph Format write it: a list of nodes, and one of
 * links that name their ends. It is directed unless it says otherwise. The links wait for the end, as the nodes
 * may come after them.
 */
public final class NodeLink {
    private static final Pattern OPENING = Pattern.compile("\\{\\s*+\"|\\[\\s*+\\{\\s*+\"");
    private static final Pattern KEYS = Pattern.compile(
            "\"(nodes|links|edges|elements)\"\\s*+:\\s*+(\\[\\s*+)?\\{|\"(source|from)\"\\s*+:\\s*+[\"0-9]|\"nodes\"\\s*+:\\s*+\\[");

    public static final FormatReader READER = new SignedFormat(
            request -> isOpenedBy(request.input().start()),
            NodeLink::read,
            Set.of(ReadOption.FROM_ONE, ReadOption.ENCODING));

    private static final List<String> IDS = List.of("id", "key", "name", "label");
    private static final List<String> LABELS = List.of("label", "name");

    private final String source;
    private final JsonParser json;
    private final NamedGraph graph;
    private final List<String> ids = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private boolean isDirected = true;
    private boolean hasLinks;
    private boolean hasIds;
    private int adjacencyRows;

    private record Link(String from, String to, long line) {}

    private NodeLink(String source, JsonParser json) {
        this.source = source;
        this.json = json;
        graph = new NamedGraph(source);
    }

    private static boolean isOpenedBy(TextStart start) {
        return start.opensWith(OPENING)
                && KEYS.matcher(start.body()).find()
                && !start.body().contains("\"arrays\"");
    }

    private static Relation read(Request request) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.DEEPEST_NESTING)
                        .maxStringLength(Limits.LONGEST_LINE)
                        .build())
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        try (Reader text = request.input().reader(request.progress());
                JsonParser json = factory.createParser(text)) {
            NodeLink parser = new NodeLink(request.input().source(), json);
            try {
                return parser.readAll(request);
            } catch (StreamConstraintsException failure) {
                throw parser.error("a value is too long, or nested more than " + Limits.DEEPEST_NESTING + " deep");
            } catch (JsonProcessingException failure) {
                String cause = String.valueOf(failure.getOriginalMessage());
                throw parser.error(
                        cause.contains("end-of-input")
                                ? "the file is cut short"
                                : "this is not valid JSON: "
                                        + cause.replaceFirst(
                                                "(?s) \\((for|start) .*|: (was expecting \\(|enable).*", ""));
            }
        }
    }

    private Relation readAll(Request request) throws IOException {
        // Several values are one link or node to a line.
        while (json.nextToken() != null) {
            if (json.currentToken() == JsonToken.START_ARRAY) {
                readItems(true);
            } else {
                readGraph();
            }
        }
        if (!hasLinks) {
            throw error("a graph in JSON needs a list \"links\" or \"edges\"");
        }
        // D3's older files, whose nodes have no ids, refer to them by position.
        boolean isByPosition = !hasIds
                && !ids.isEmpty()
                && links.stream().allMatch(link -> isPosition(link.from()) && isPosition(link.to()));
        for (Link link : links) {
            if (ids.isEmpty()) {
                graph.nodeOrNew(link.from(), link.line());
                graph.nodeOrNew(link.to(), link.line());
            }
            graph.edge(
                    isByPosition ? ids.get(Integer.parseInt(link.from())) : link.from(),
                    isByPosition ? ids.get(Integer.parseInt(link.to())) : link.to(),
                    Optional.empty(),
                    link.line());
        }
        return graph.buildByNumber(isDirected, ids.isEmpty(), line(), request);
    }

    private boolean isPosition(String end) {
        return end.matches("[0-9]{1,9}") && Integer.parseInt(end) < ids.size();
    }

    private void readGraph() throws IOException {
        require(JsonToken.START_OBJECT, "an object");
        Map<String, String> own = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            if (value.isScalarValue()) {
                own.put(key, scalar());
            } else if (key.equals("nodes") || key.equals("vertices")) {
                readItems(false);
            } else if (key.equals("links")
                    || key.equals("edges")
                    || (key.equals("elements") && value == JsonToken.START_ARRAY)) {
                hasLinks = true;
                readItems(true);
            } else if (key.equals("adjacency")) {
                readAdjacency();
            } else if (value == JsonToken.START_OBJECT
                    && List.of("graph", "elements", "options").contains(key)) {
                readGraph();
            } else {
                json.skipChildren();
            }
        }
        isDirected &= !"false".equals(own.get("directed")) && !"undirected".equals(own.get("type"));
        if (json.getParsingContext().inRoot()) {
            addLink(own);
        }
    }

    /** A list, or an object whose keys are the ids. */
    private void readItems(boolean mayBeLinks) throws IOException {
        while (!json.nextToken().isStructEnd()) {
            Map<String, String> values = new HashMap<>();
            if (json.currentToken() == JsonToken.FIELD_NAME) {
                values.put("id", json.currentName());
                json.nextToken();
            }
            readItem(values, mayBeLinks);
            if (mayBeLinks && addLink(values)) {
                continue;
            }
            if (mayBeLinks && !values.containsKey("data")) {
                throw error("this link has no source or no target");
            }
            addNode(values);
        }
    }

    private void readItem(Map<String, String> values, boolean mayBeLink) throws IOException {
        if (json.currentToken().isScalarValue()) {
            values.putIfAbsent("id", scalar());
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
                values.put(
                        index > 1 ? "" : !mayBeLink ? List.of("id", "").get(index) : index == 0 ? "source" : "target",
                        id());
            }
        } else {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                if (json.nextToken() == JsonToken.START_OBJECT && (key.equals("data") || key.equals("attributes"))) {
                    values.put("data", "");
                    readItem(values, mayBeLink);
                } else {
                    values.putIfAbsent(key, id());
                }
            }
        }
    }

    /** A scalar; a list of them, as NetworkX writes a tuple; or a whole node, as D3 leaves it in a link. */
    private String id() throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, String> node = new HashMap<>();
            readItem(node, false);
            return first(node, IDS).orElse("");
        }
        if (json.currentToken() != JsonToken.START_ARRAY) {
            return scalar();
        }
        List<String> parts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            parts.add(id());
        }
        return "(" + String.join(", ", parts) + ")";
    }

    private String scalar() throws IOException {
        return json.currentToken() == JsonToken.VALUE_NUMBER_FLOAT
                ? json.getText().replaceFirst("\\.0$", "")
                : json.getText();
    }

    /** NetworkX's other form: a list of neighbours for each node, in the order of the nodes. */
    private void readAdjacency() throws IOException {
        hasLinks = true;
        require(JsonToken.START_ARRAY, "a list");
        for (; json.nextToken() != JsonToken.END_ARRAY; adjacencyRows++) {
            require(JsonToken.START_ARRAY, "a list of neighbours");
            if (adjacencyRows == ids.size()) {
                throw error("there are more lists of neighbours than nodes before them");
            }
            while (json.nextToken() != JsonToken.END_ARRAY) {
                links.add(new Link(ids.get(adjacencyRows), id(), line()));
            }
        }
    }

    private void addNode(Map<String, String> values) {
        hasIds |= values.containsKey("id") || values.containsKey("key");
        String id = first(values, IDS).orElse(Integer.toString(ids.size()));
        // Names need not differ where the links go by position.
        ids.add(!hasIds && graph.has(id) ? id + " (" + ids.size() + ")" : id);
        int node = graph.node(ids.get(ids.size() - 1), line());
        first(values, LABELS).ifPresent(label -> graph.label(node, label));
    }

    private boolean addLink(Map<String, String> values) {
        Optional<String> from = first(values, List.of("source", "from", "src"));
        Optional<String> to = first(values, List.of("target", "to", "dst"));
        if (from.isPresent() && to.isPresent()) {
            hasLinks = true;
            links.add(new Link(from.get(), to.get(), line()));
        }
        return from.isPresent() && to.isPresent();
    }

    private static Optional<String> first(Map<String, String> values, List<String> keys) {
        return keys.stream().flatMap(key -> Stream.ofNullable(values.get(key))).findFirst();
    }

    private void require(JsonToken token, String what) {
        if (json.currentToken() != token) {
            throw error(what + " must come here");
        }
    }

    private long line() {
        return json.currentLocation().getLineNr();
    }

    private InputException error(String cause) {
        return InputException.at(source, line(), cause);
    }
}

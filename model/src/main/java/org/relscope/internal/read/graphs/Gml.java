package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;
import org.relscope.relation.Relation;

/**
 * The Graph Modelling Language: keys with numbers, strings or bracketed lists as values. Of {@code graph}, only
 * {@code directed}, each {@code node}'s id and label, and each {@code edge}'s source and target are used.
 */
public final class Gml {
    private static final Pattern OPENING =
            Pattern.compile("(?is)(?:(?:creator|version|comment)\\s[^\\n]*\\s+){0,9}graph\\s*\\[(?!\\{)");

    public static final FormatReader READER = SignedFormat.ofText(start -> start.opensWith(OPENING), Gml::read);

    private final Lines lines;
    private final NamedGraph graph;
    /** Those that come before their nodes wait, so that the nodes keep the order of their own lists. */
    private final List<Runnable> earlyEdges = new ArrayList<>();

    private String line = "";
    private int at;
    private boolean isDirected;
    private int graphs;

    private Gml(Lines lines) {
        this.lines = lines;
        graph = new NamedGraph(lines.source());
    }

    private static Relation read(Lines lines, Consumer<String> notes) throws IOException {
        Gml file = new Gml(lines);
        file.readList("", 0);
        return file.graph.build(file.isDirected, lines.number(), notes);
    }

    /** Reads up to the list's closing bracket, and takes it in if it is the graph, a node or an edge. */
    private void readList(String path, int depth) throws IOException {
        if (depth > Limits.DEEPEST_NESTING) {
            throw lines.error("the lists are nested more than " + Limits.DEEPEST_NESTING + " deep");
        }
        if (path.equals("/graph") && ++graphs > 1) {
            throw lines.error("there is a second graph; a file must hold one");
        }
        long opened = lines.number();
        Map<String, String> values = new HashMap<>();
        for (String key = nextToken(); !Objects.equals(key, depth == 0 ? null : "]"); key = nextToken()) {
            if (key != null && !Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') {
                throw lines.error("a key must come here, not " + Words.quote(key));
            }
            String value = nextToken();
            if (key == null || value == null) {
                throw lines.error("the file is cut short, in a list that opens on line " + opened);
            } else if (value.equals("[")) {
                readList(depth < 2 ? path + "/" + key.toLowerCase(Locale.ROOT) : "", depth + 1);
            } else if (value.equals("]")) {
                throw lines.error(Words.quote(key) + " has no value");
            } else {
                values.put(key.toLowerCase(Locale.ROOT), textOf(value));
            }
        }
        switch (path) {
            case "/graph" -> {
                isDirected = List.of("1", "true")
                        .contains(values.getOrDefault("directed", "0").toLowerCase(Locale.ROOT));
                earlyEdges.forEach(Runnable::run);
            }
            case "/graph/node" -> {
                int node = graph.node(required(values, "id", opened), opened);
                Optional.ofNullable(values.getOrDefault("label", values.get("name")))
                        .ifPresent(label -> graph.label(node, label));
            }
            case "/graph/edge" ->
                addEdge(required(values, "source", opened), required(values, "target", opened), opened);
            default -> {}
        }
    }

    private void addEdge(String source, String target, long opened) {
        Runnable add = () -> graph.edge(source, target, Optional.empty(), opened);
        if (graph.has(source) && graph.has(target)) {
            add.run();
        } else {
            earlyEdges.add(add);
        }
    }

    private String required(Map<String, String> values, String key, long opened) {
        String value = values.get(key);
        if (value == null) {
            throw lines.errorAt(opened, "this node or edge has no " + key);
        }
        return value;
    }

    private static String textOf(String token) {
        if (token.startsWith("\"")) {
            return Entities.resolved(token.substring(1));
        }
        return Fields.isInteger(token) ? token.replaceFirst("\\.0*$", "") : token;
    }

    /** A string keeps its opening quotation mark, which tells it from a bracket. Null at the end. */
    private @Nullable String nextToken() throws IOException {
        while (at == line.length() || Character.isWhitespace(line.charAt(at)) || line.charAt(at) == '#') {
            if (at < line.length() && line.charAt(at) != '#') {
                at++;
            } else if (!nextLine()) {
                return null;
            }
        }
        int start = at++;
        if (line.charAt(start) == '"') {
            return readString();
        }
        while ("[]".indexOf(line.charAt(start)) < 0 && at < line.length() && "[]\" \t".indexOf(line.charAt(at)) < 0) {
            at++;
        }
        return line.substring(start, at);
    }

    private String readString() throws IOException {
        long opened = lines.number();
        StringBuilder text = new StringBuilder("\"");
        int end = line.indexOf('"', at);
        for (; end < 0; end = line.indexOf('"')) {
            text.append(line, at, line.length()).append(' ');
            if (text.length() > Limits.LONGEST_LINE || !nextLine()) {
                throw lines.errorAt(opened, "a quotation mark is opened and not closed");
            }
        }
        text.append(line, at, end);
        at = end + 1;
        return text.toString();
    }

    private boolean nextLine() throws IOException {
        line = Objects.requireNonNullElse(lines.next(), "");
        at = 0;
        return !line.isEmpty();
    }
}

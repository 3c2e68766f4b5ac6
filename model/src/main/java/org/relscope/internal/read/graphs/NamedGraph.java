package org.relscope.internal.read.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** A graph whose edges name their nodes, which may be declared later. Nodes are numbered in the order in which they first appear. */
final class NamedGraph {
    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");
    private static final int MOST_NODES_WITH_GAPS = 1 << 20;

    private final String source;

    private final Map<String, Integer> mentions = new LinkedHashMap<>();
    private final BitSet isDeclared = new BitSet();
    private final LongList firstLines = new LongList();
    private final List<String> labels = new ArrayList<>();
    private final LongList edges = new LongList();
    private final BitSet isDirected = new BitSet();
    private final BitSet isUndirected = new BitSet();

    NamedGraph(String source) {
        this.source = source;
    }

    /** Returns its index. An id that only repeats the node's position makes no label. */
    int node(String id, long line) {
        int mention = mention(id, line);
        if (isDeclared.get(mention)) {
            throw InputException.at(source, line, "there is a node " + Words.quote(id) + " already");
        }
        isDeclared.set(mention);
        labels.set(mention, id.equals(Integer.toString(mention)) ? "" : id);
        return mention;
    }

    /** For formats in which naming a node is enough to declare it. */
    int nodeOrNew(String id, long line) {
        int mention = mention(id, line);
        return isDeclared.get(mention) ? mention : node(id, line);
    }

    boolean has(String id) {
        return mentions.containsKey(id);
    }

    void label(int node, String label) {
        labels.set(node, label.strip());
    }

    /** With no direction of its own, an edge takes the graph's. */
    void edge(String from, String to, Optional<Boolean> directed, long line) {
        if (edges.size() == Limits.MOST_PAIRS) {
            throw InputException.at(source, line, "there are more than " + Words.count(Limits.MOST_PAIRS, "edge"));
        }
        directed.ifPresent(value -> (value ? isDirected : isUndirected).set(edges.size()));
        edges.add(PairKeys.of(mention(from, line), mention(to, line)));
    }

    /**
     * As {@link #build}, but if the ids are the numbers from 0 in any order, they are the indices: whoever writes 3 -> 1
     * means that cell. So are numbers with gaps if {@code mayHaveGaps}, which is when the file does not list its nodes.
     */
    Relation buildByNumber(boolean isDirectedGraph, boolean mayHaveGaps, long lastLine, Request request) {
        Relation inOrder = build(isDirectedGraph, lastLine, request::note);
        int base = request.options().fromOne() ? 1 : 0;
        int[] index = mentions.keySet().stream()
                .mapToInt(id -> INDEX.matcher(id).matches() ? Integer.parseInt(id) - base : -1)
                .toArray();
        int first = IntStream.of(index).min().orElseThrow();
        int side = IntStream.of(index).max().orElseThrow() + 1;
        if (first < 0 || (side > index.length && (!mayHaveGaps || side > MOST_NODES_WITH_GAPS))) {
            return inOrder;
        }
        if (first > 0 && base == 0) {
            request.note("no index is 0; if the file counts from 1, say so with --from-one");
        }
        List<String> names = new ArrayList<>(Collections.nCopies(side, ""));
        mentions.forEach(
                (id, mention) -> names.set(index[mention], labels.get(mention).equals(id) ? "" : labels.get(mention)));
        Labels given = names.stream().allMatch(String::isEmpty) ? Labels.NONE : Labels.of(names);
        Relation.Builder pairs = Relation.builder();
        inOrder.forEach((row, column) -> pairs.add(index[row], index[column]));
        return pairs.build(side, side).withLabels(given, given);
    }

    Relation build(boolean isDirectedGraph, long lastLine, Consumer<String> notes) {
        mentions.forEach((id, mention) -> {
            if (!isDeclared.get(mention)) {
                throw InputException.at(
                        source,
                        firstLines.get(mention),
                        "this edge names the node " + Words.quote(id) + ", which the file does not have");
            }
        });
        if (labels.isEmpty()) {
            throw InputException.at(source, lastLine, "the graph has no nodes");
        }
        PairCollector pairs = new PairCollector(cause -> InputException.at(source, lastLine, cause));
        for (int edge = 0; edge < edges.size(); edge++) {
            pairs.add(
                    PairKeys.row(edges.get(edge)),
                    PairKeys.column(edges.get(edge)),
                    isUndirected.get(edge) || !(isDirectedGraph || isDirected.get(edge)));
        }
        Labels names = labels.stream().allMatch(String::isEmpty) ? Labels.NONE : Labels.of(labels);
        return pairs.build(labels.size(), labels.size(), notes).withLabels(names, names);
    }

    private int mention(String id, long line) {
        return mentions.computeIfAbsent(id, unseen -> {
            labels.add("");
            firstLines.add(line);
            return labels.size() - 1;
        });
    }
}

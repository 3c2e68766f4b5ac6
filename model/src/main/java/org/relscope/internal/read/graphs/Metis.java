package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;
import org.relscope.relation.Relation;

/**
 * A METIS graph: the header {@code NODES EDGES [FORMAT [WEIGHTS]]}, and then a line for each node with its neighbours,
 * from 1. A blank line is a node with none. The three digits of FORMAT say whether a line starts with the node's size,
 * whether it goes on with the node's weights, and whether each neighbour has a weight after it.
 */
public final class Metis implements FormatReader {
    private static final int LINES_SAMPLED = 1000;

    @Override
    public Fit fit(Request request) throws IOException {
        List<List<String>> table = request.input()
                .start()
                .body()
                .lines()
                .filter(line -> !Lines.isComment(line))
                .limit(LINES_SAMPLED)
                .map(Fields::split)
                .toList();
        if (table.isEmpty() || !canBeHeader(table.get(0))) {
            return Fit.NONE;
        }
        boolean isNamedSo = List.of("graph", "metis").contains(request.input().extension());
        long irregular = table.stream()
                .filter(fields -> fields.size() != table.get(0).size())
                .count();
        // METIS has no mark, so the test is whether the whole file reads as one.
        try (Lines lines = request.lines()) {
            read(lines, note -> {});
            return Fit.of(irregular == 0 && !isNamedSo ? Fit.Grade.LIKELY : Fit.Grade.CERTAIN);
        } catch (InputException misfit) {
            boolean isRagged =
                    table.stream().skip(1).mapToInt(List::size).distinct().count() > 2 && 2 * irregular > table.size();
            boolean hasRoom = Fields.integer(table.get(0).get(0)).orElseThrow() >= table.size() - 1;
            return (isNamedSo ? irregular > 0 : isRagged && hasRoom)
                    ? new Fit(Fit.Grade.LIKELY, Optional.of(misfit))
                    : Fit.NONE;
        }
    }

    @Override
    public Reading read(Request request) throws IOException {
        try (Lines lines = request.lines()) {
            return request.reading(read(lines, request::note));
        }
    }

    private static boolean canBeHeader(List<String> fields) {
        return fields.size() >= 2
                && fields.size() <= 4
                && fields.stream().allMatch(Fields::isInteger)
                && Fields.integer(fields.get(0)).orElseThrow() >= 2
                && Fields.integer(fields.get(1)).orElseThrow() >= 1
                && (fields.size() == 2 || fields.get(2).matches("[01]{1,3}"));
    }

    private static Relation read(Lines lines, Consumer<String> notes) throws IOException {
        List<String> header = lines.atLeast(2, Objects.requireNonNullElse(lines.nextFields(), List.of()), "the header");
        int nodes = lines.side(header.get(0), "the number of nodes");
        long edges = lines.entryCount(header.get(1));
        String format = header.size() > 2 ? header.get(2) : "0";
        if (!format.matches("[01]{1,3}")) {
            throw lines.error(
                    "the header's third field must be up to three digits 0 and 1, not " + Words.quote(format));
        }
        int flags = Integer.parseInt(format, 2);
        int weights = header.size() > 3
                ? (int) lines.integer(header.get(3), "the number of weights", 0, Limits.LONGEST_LINE)
                : 1;
        int skipped = (flags >> 2) + (flags >> 1 & 1) * weights;
        int stride = 1 + (flags & 1);
        long lineOfFirstNode = lines.number() + 1;
        PairCollector pairs = new PairCollector(lines::error);
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (Lines.isComment(line)) {
                lineOfFirstNode++;
                continue;
            }
            long node = lines.number() - lineOfFirstNode;
            if (node >= nodes) {
                throw lines.error("there are more lines than the header's " + Words.count(nodes, "node")
                        + "; a blank line counts as a node");
            }
            List<String> fields = lines.atLeast(skipped, Fields.split(line), "a node's line");
            if ((fields.size() - skipped) % stride != 0) {
                throw lines.error("the last neighbour has no weight");
            }
            for (int field = skipped; field < fields.size(); field += stride) {
                pairs.add((int) node, lines.index(fields.get(field), "a neighbour", nodes), false);
            }
        }
        if (pairs.entries() != 2 * edges) {
            throw lines.error("the lines list " + Words.count(pairs.entries(), "neighbour") + ", but the header's "
                    + Words.count(edges, "edge") + " make " + Words.number(2 * edges));
        }
        if (flags != 0) {
            notes.accept("weights were ignored");
        }
        Relation relation = pairs.build(nodes, nodes, notes);
        relation.forEach((row, column) -> {
            if (!relation.contains(/* row= */ column, /* column= */ row)) {
                throw lines.error("node " + (row + 1) + " lists node " + (column + 1)
                        + ", which does not list it; a blank line counts as a node");
            }
        });
        return relation;
    }
}

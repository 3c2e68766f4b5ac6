package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;
import org.relscope.relation.Relation;

/**
 * KONECT's edge lists: a line such as {@code % asym unweighted}, perhaps {@code % EDGES ROWS COLUMNS}, and one edge to a
 * line with indices from 1, then perhaps a weight and a time. "sym" is mirrored and "bip" is rectangular. In a "dynamic"
 * network a weight of −1 removes the edge, and the relation is the state after the last event.
 */
public final class Konect {
    private static final Pattern BANNER = Pattern.compile("(?i)%\\s*(sym|asym|bip)\\s+(\\w+)");
    private static final Pattern COUNTS = Pattern.compile("%\\s*(\\d+)\\s+(\\d+)\\s+(\\d+)");

    public static final FormatReader READER = SignedFormat.ofText(
            start -> start.comments().stream().anyMatch(BANNER.asMatchPredicate()),
            (lines, notes) -> new Konect(lines).read(notes));

    private final Lines lines;
    private final PairCollector pairs;
    private final Map<Long, Event> lastEvents = new HashMap<>();
    private String kind = "asym";
    private boolean isDynamic;
    private boolean hasWeights;
    private long promised = -1;
    private long edges;
    private int rows = Limits.LONGEST_SIDE;
    private int columns = Limits.LONGEST_SIDE;
    private int rowsUsed;
    private int columnsUsed;

    private record Event(double time, boolean removes) {}

    private Konect(Lines lines) {
        this.lines = lines;
        pairs = new PairCollector(lines::error);
    }

    private Relation read(Consumer<String> notes) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!Lines.isComment(line)) {
                readEdge(lines.atLeast(2, Fields.split(line), "an edge"));
            } else if (edges == 0) {
                readHeader(line);
            }
        }
        if (promised >= 0) {
            lines.requireCount(edges, promised, "edge");
        } else if (edges == 0) {
            throw lines.error("there are no edges, and no line gives the size");
        } else {
            rows = rowsUsed;
            columns = columnsUsed;
        }
        if (isDynamic) {
            lastEvents.values().removeIf(Event::removes);
            lastEvents.keySet().forEach(key -> pairs.add(PairKeys.row(key), PairKeys.column(key), kind.equals("sym")));
            notes.accept("the network is dynamic, and was read as it stands after its last addition or removal");
        } else if (hasWeights) {
            notes.accept("weights and times were ignored");
        }
        int side = Math.max(rows, columns);
        return kind.equals("bip") ? pairs.build(rows, columns, notes) : pairs.build(side, side, notes);
    }

    private void readHeader(String line) {
        Matcher banner = BANNER.matcher(line);
        Matcher counts = COUNTS.matcher(line);
        if (banner.matches()) {
            kind = banner.group(1).toLowerCase(Locale.ROOT);
            isDynamic = banner.group(2).equalsIgnoreCase("dynamic");
        } else if (counts.matches()) {
            promised = lines.entryCount(counts.group(1));
            rows = lines.side(counts.group(2), "the number of rows");
            columns = lines.side(counts.group(3), "the number of columns");
        }
    }

    private void readEdge(List<String> fields) {
        int row = lines.index(fields.get(0), "the row", rows);
        int column = lines.index(fields.get(1), "the column", columns);
        edges++;
        rowsUsed = Math.max(rowsUsed, row + 1);
        columnsUsed = Math.max(columnsUsed, column + 1);
        hasWeights |= fields.size() > 2;
        if (!isDynamic) {
            pairs.add(row, column, kind.equals("sym"));
            return;
        }
        // The lines need not be in the order of their times.
        lastEvents.merge(
                kind.equals("sym")
                        ? PairKeys.of(Math.min(row, column), Math.max(row, column))
                        : PairKeys.of(row, column),
                new Event(number(fields, 3), number(fields, 2) < 0),
                (earlier, later) -> later.time() >= earlier.time() ? later : earlier);
    }

    private double number(List<String> fields, int index) {
        String field = index < fields.size() ? fields.get(index) : "0";
        if (!Fields.isNumber(field)) {
            throw lines.error(Words.quote(field) + " is not a number");
        }
        return Double.parseDouble(field.replace(',', '.'));
    }
}

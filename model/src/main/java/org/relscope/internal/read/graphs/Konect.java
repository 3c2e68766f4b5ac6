package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.io.Fields;
import org.relscope.internal.io.Limits;
import org.relscope.internal.io.Lines;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.relation.Relation;

/**
 * KONECT's edge lists: a line such as {@code % asym unweighted}, perhaps {@code % EDGES ROWS COLUMNS}, and one edge to a
 * line with indices from 1. "sym" is mirrored and "bip" is rectangular.
 */
public final class Konect implements FormatReader {
    private static final Pattern BANNER = Pattern.compile("(?i)%\\s*(sym|asym|bip)\\s+\\w+");
    private static final Pattern COUNTS = Pattern.compile("%\\s*(\\d+)\\s+(\\d+)\\s+(\\d+)");

    @Override
    public Fit fit(Request request) {
        return Fit.certainIf(request.input().start().comments().stream().anyMatch(BANNER.asMatchPredicate()));
    }

    @Override
    public Reading read(Request request) throws IOException {
        try (Lines lines = request.lines()) {
            return request.reading(read(lines, request::note));
        }
    }

    private static Relation read(Lines lines, Consumer<String> notes) throws IOException {
        String kind = "asym";
        long promised = -1;
        int rows = Limits.LONGEST_SIDE;
        int columns = Limits.LONGEST_SIDE;
        boolean hasWeights = false;
        PairCollector pairs = new PairCollector(lines::error);
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!Lines.isComment(line)) {
                List<String> fields = lines.atLeast(2, Fields.split(line), "an edge");
                pairs.add(
                        lines.index(fields.get(0), "the row", rows),
                        lines.index(fields.get(1), "the column", columns),
                        kind.equals("sym"));
                hasWeights |= fields.size() > 2;
            } else if (pairs.entries() == 0) {
                Matcher banner = BANNER.matcher(line);
                Matcher counts = COUNTS.matcher(line);
                if (banner.matches()) {
                    kind = banner.group(1).toLowerCase(Locale.ROOT);
                } else if (counts.matches()) {
                    promised = lines.entryCount(counts.group(1));
                    rows = lines.side(counts.group(2), "the number of rows");
                    columns = lines.side(counts.group(3), "the number of columns");
                }
            }
        }
        if (promised >= 0) {
            lines.requireCount(pairs.entries(), promised, "edge");
        } else if (pairs.entries() == 0) {
            throw lines.error("there are no edges, and no line gives the size");
        } else {
            rows = pairs.rows();
            columns = pairs.columns();
        }
        if (hasWeights) {
            notes.accept("weights and times were ignored");
        }
        return kind.equals("bip")
                ? pairs.build(rows, columns, notes)
                : pairs.build(Math.max(rows, columns), Math.max(rows, columns), notes);
    }
}

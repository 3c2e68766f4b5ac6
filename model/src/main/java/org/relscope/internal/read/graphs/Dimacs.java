package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Lines;
import org.relscope.relation.Relation;

/** A DIMACS graph: comments {@code c}, the line {@code p KIND NODES EDGES}, edges {@code e U V} and arcs {@code a U V}, from 1. */
public final class Dimacs {
    private static final Pattern PROBLEM =
            Pattern.compile("(?i)p\\s+(edges?|col|sp|max|min|asn|mat|tw|clq)\\s+\\d+\\s+\\d+(\\s.*)?");

    public static final FormatReader READER = SignedFormat.ofText(
            start ->
                    start.lines().stream().dropWhile(Dimacs::isComment).limit(1).anyMatch(Dimacs::isProblemLine),
            Dimacs::read);

    private Dimacs() {}

    private static boolean isComment(String line) {
        return Lines.isComment(line)
                || (line.regionMatches(true, 0, "c", 0, 1)
                        && (line.length() == 1 || !Character.isLetterOrDigit(line.charAt(1))));
    }

    private static boolean isProblemLine(String line) {
        return PROBLEM.matcher(line).matches();
    }

    private static Relation read(Lines lines, Consumer<String> notes) throws IOException {
        String line = lines.next();
        while (line != null && isComment(line)) {
            line = lines.next();
        }
        if (line == null || !isProblemLine(line)) {
            throw lines.error("the first line after the comments must be like \"p edge 10 14\"");
        }
        List<String> problem = List.of(line.split("\\s+"));
        int nodes = lines.side(problem.get(2), "the number of nodes");
        long promised = lines.entryCount(problem.get(3));
        PairCollector pairs = new PairCollector(lines::error);
        for (line = lines.next(); line != null; line = lines.next()) {
            List<String> fields = isComment(line) ? List.of() : Fields.split(line);
            String kind = fields.isEmpty() ? "n" : fields.get(0).toLowerCase(Locale.ROOT);
            // The PACE challenges write an edge with no letter.
            int first = Fields.isInteger(kind) ? 0 : 1;
            if (first == 0 || kind.equals("e") || kind.equals("a")) {
                lines.atLeast(first + 2, fields, "an edge");
                pairs.add(
                        lines.index(fields.get(first), "a node", nodes),
                        lines.index(fields.get(first + 1), "a node", nodes),
                        !kind.equals("a"));
            } else if (!List.of("n", "v", "d", "x").contains(kind)) {
                throw lines.error("a line must begin with c, e, a or n, not " + Words.quote(fields.get(0)));
            }
        }
        // Some files count an edge once and list it in both directions.
        lines.requireCount(pairs.entries() == 2 * promised ? promised : pairs.entries(), promised, "edge");
        return pairs.build(nodes, nodes, notes);
    }
}

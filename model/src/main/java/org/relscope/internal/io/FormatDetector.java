package org.relscope.internal.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;

/** Tells a text's format from its first lines, as extensions cannot be trusted. */
final class FormatDetector {
    private static final int LINES_EXAMINED = 1000;
    private static final int FIELDS_EXAMINED = 1 << 20;

    /** Formats that would otherwise pass for an edge list, and be misread. */
    private static final Map<String, Pattern> NOT_READ = new TreeMap<>(Map.of(
            "KONECT", Pattern.compile("%\\s*(sym|asym|bip)\\s+\\w+"),
            "Pajek", Pattern.compile("(?i)\\*(vertices|network)\\b.*"),
            "GML", Pattern.compile("graph\\s*\\[.*|graph|Creator \".*"),
            "XML", Pattern.compile("<(\\?xml|graphml|rdf:).*"),
            "RDF", Pattern.compile("@prefix .*|<[^>]+> <[^>]+> .*\\."),
            "PBM", Pattern.compile("P[14]"),
            "DIMACS", Pattern.compile("p (edge|col|sp) \\d+ \\d+|c FILE:.*")));

    private FormatDetector() {}

    static Format detect(Text text) throws IOException {
        List<List<String>> table = new ArrayList<>();
        boolean hasMore = false;
        try (Lines lines = text.lines(Progress.NONE, note -> {})) {
            int fieldsKept = 0;
            for (String line = lines.next(); line != null && !hasMore; line = lines.next()) {
                if (MatrixMarket.isBanner(line)) {
                    return Format.MATRIX_MARKET;
                }
                if (EdgeList.isSizeComment(line)) {
                    return Format.EDGES;
                }
                refuseKnownFormats(line, lines);
                List<String> fields = Lines.isComment(line) ? List.of() : Fields.split(line);
                if (!fields.isEmpty()) {
                    table.add(fields);
                    fieldsKept += fields.size();
                }
                hasMore = table.size() >= LINES_EXAMINED || (table.size() > 2 && fieldsKept > FIELDS_EXAMINED);
            }
        }
        if (table.isEmpty()) {
            throw new InputException(text.name() + ": there is no data in it");
        }
        return detect(text.name(), table);
    }

    private static Format detect(String source, List<List<String>> table) {
        // The first line may be headings, so it has no say unless it stands alone.
        List<List<String>> body = table.size() > 1 ? table.subList(1, table.size()) : table;
        List<String> first = table.get(0);
        if (body.stream()
                .allMatch(fields -> fields.size() == 2 && fields.stream().allMatch(Fields::isBit))) {
            if (first.size() == 2
                    && (first.stream().allMatch(Fields::isBit) || first.stream().noneMatch(Fields::isInteger))) {
                throw new AmbiguousFormatException(source);
            }
        }
        boolean plainRows = body.stream().filter(FormatDetector::isGridRow).count() * 2 > body.size();
        if ((first.size() == 1 && Fields.isBits(first.get(0)))
                || (plainRows && body.get(0).size() != 2)) {
            return looksLikeWeightedEdges(table) ? Format.EDGES : Format.GRID;
        }
        boolean groupedBits = first.size() == 2
                && first.get(0).length() > 2
                && table.stream()
                        .allMatch(fields -> fields.stream().allMatch(Fields::isBits)
                                && fields.get(0).length() == first.get(0).length());
        boolean headedRows = body.stream()
                .allMatch(fields -> !Fields.isInteger(fields.get(0))
                        && fields.size() > 1
                        && isGridRow(fields.subList(1, fields.size()))
                        && (fields.size() > 2 || fields.get(1).length() > 2));
        return groupedBits || headedRows ? Format.GRID : Format.EDGES;
    }

    /** Most lines of a short list such as "0 1 1" are all bits; a grid with a typing error has a single stray line. */
    private static boolean looksLikeWeightedEdges(List<List<String>> table) {
        return table.get(0).size() == 3
                && table.stream()
                                .filter(fields -> fields.stream().allMatch(Fields::isInteger) && !isGridRow(fields))
                                .count()
                        > 1;
    }

    private static boolean isGridRow(List<String> fields) {
        return fields.stream().allMatch(Fields::isBit)
                || fields.stream()
                        .allMatch(field -> Fields.isBits(field)
                                && (fields.size() == 1
                                        || (fields.get(0).length() > 2
                                                && field.length()
                                                        <= fields.get(0).length())));
    }

    private static void refuseKnownFormats(String line, Lines lines) {
        NOT_READ.forEach((name, pattern) -> {
            if (pattern.matcher(line).matches()) {
                throw lines.error("this looks like " + name
                        + ", which Relscope does not read; convert it to an edge list or Matrix Market");
            }
        });
    }
}

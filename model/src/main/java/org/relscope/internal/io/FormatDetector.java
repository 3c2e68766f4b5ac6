package org.relscope.internal.io;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.relscope.internal.check.DumpText;
import org.relscope.internal.check.SdslFile;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;

/** Tells a file's format from its content, as extensions cannot be trusted. */
public final class FormatDetector {
    private static final Pattern GML =
            Pattern.compile("(?is)(?:(?:creator|version|comment)\\s[^\\n]*\\s+){0,9}graph\\s*\\[");
    private static final Pattern TURTLE = Pattern.compile("(?i)@(prefix|base)\\s|prefix\\s+[\\w.-]*:\\s*<|base\\s+<");
    private static final Pattern TRIPLE =
            Pattern.compile("(<[^<>\\s]*:[^<>\\s]*>|_:\\S+)\\s*(<[^<>\\s]*>|a\\s)\\s*[<\"_\\[(0-9]");
    private static final Pattern XML = Pattern.compile("<(\\?xml|!--|!DOCTYPE|(\\w+:)?(graphml|RDF)\\b)");

    private FormatDetector() {}

    public static Format detect(Input input) {
        try {
            Optional<Format> marked = binary(input).or(() -> marked(input));
            if (marked.isPresent()) {
                return marked.get();
            }
            Table.Sample sample = Table.sample(input);
            if (sample.comments().stream().anyMatch(EdgeList::isSizeComment)) {
                return Format.EDGES;
            }
            if (sample.rows().isEmpty()) {
                throw input.error("there is no data in it");
            }
            return isMetis(input, sample) ? Format.METIS : TableKind.of(input.source(), sample);
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }

    private static Optional<Format> binary(Input input) throws IOException {
        if (input.file().isPresent() && BvGraph.isPartOfOne(input.file().get())) {
            return Optional.of(Format.BVGRAPH);
        }
        if (input.startsWith(0x89, 'P', 'N', 'G')) {
            return Optional.of(Format.PNG);
        }
        if (Pbm.isOpenedBy(input.head())) {
            return Optional.of(Format.PBM);
        }
        if (AdjacencyFile.isOpenedBy(input.head())) {
            return Optional.of(Format.ADJACENCY);
        }
        if (SdslFile.isOpenedBy(input.head())) {
            return Optional.of(Format.SDSL);
        }
        // A BVGraph has no signature; its reader then says which of its files is missing.
        boolean isBinary = input.headText().chars().anyMatch(character -> character < '\t');
        return Optional.of(Format.BVGRAPH)
                .filter(format -> isBinary && input.extension().equals("graph"));
    }

    /** The text formats that begin with a mark of their own. */
    private static Optional<Format> marked(Input input) {
        List<String> lines = input.headText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("```"))
                .toList();
        List<String> comments = lines.stream().takeWhile(Lines::isComment).toList();
        String body = String.join("\n", lines.subList(comments.size(), lines.size()));
        Map<Format, BooleanSupplier> marks = new LinkedHashMap<>();
        marks.put(Format.WORKSPACE, () -> body.startsWith(WorkspaceFile.SIGNATURE));
        marks.put(Format.MATRIX_MARKET, () -> lines.stream().anyMatch(MatrixMarket::isBanner));
        marks.put(Format.KONECT, () -> comments.stream().anyMatch(Konect::isBanner));
        marks.put(Format.PAJEK, () -> Pajek.isOpening(body));
        marks.put(Format.GML, () -> GML.matcher(body).lookingAt());
        marks.put(
                Format.GRAPHML,
                () -> XML.matcher(body).lookingAt()
                        && Pattern.compile("<(\\w+:)?graphml\\b").matcher(body).find());
        marks.put(Format.RDF_XML, () -> XML.matcher(body).lookingAt() && body.contains("22-rdf-syntax-ns#"));
        marks.put(
                Format.N_TRIPLES,
                () -> TRIPLE.matcher(body).lookingAt() && input.extension().equals("nt"));
        // N-Triples is a subset of Turtle, which is therefore the safe reading of either.
        marks.put(
                Format.TURTLE,
                () -> TURTLE.matcher(body).lookingAt()
                        || TRIPLE.matcher(body).lookingAt()
                        || (List.of("nt", "ttl").contains(input.extension())
                                && (body.isEmpty() || "<_[".indexOf(body.charAt(0)) >= 0)));
        marks.put(
                Format.DIMACS,
                () -> lines.stream().dropWhile(Dimacs::isComment).limit(1).anyMatch(Dimacs::isProblemLine));
        marks.put(Format.DUMP, () -> DumpText.isOpenedBy(body));
        Optional<Format> format = marks.entrySet().stream()
                .filter(mark -> mark.getValue().getAsBoolean())
                .map(Map.Entry::getKey)
                .findFirst();
        if (format.isEmpty()) {
            ForeignFormats.refuse(input, body);
            if (XML.matcher(body).lookingAt()) {
                throw input.error("this is XML, but neither GraphML nor RDF/XML");
            }
        }
        return format;
    }

    /** METIS has no mark, so the test is whether the whole file reads as one. */
    private static boolean isMetis(Input input, Table.Sample sample) throws IOException {
        List<List<String>> table = sample.table();
        if (!Metis.canBeHeader(table.get(0))) {
            return false;
        }
        boolean isNamedSo = List.of("graph", "metis").contains(input.extension());
        long irregular = table.stream()
                .filter(fields -> fields.size() != table.get(0).size())
                .count();
        try (Lines lines = input.lines(Progress.NONE)) {
            Metis.read(lines, note -> {});
        } catch (InputException notMetis) {
            return isNamedSo
                    ? irregular > 0
                    : table.stream().skip(1).mapToInt(List::size).distinct().count() > 2
                            && 2 * irregular > table.size();
        }
        if (irregular == 0 && !isNamedSo) {
            throw new AmbiguousFormatException(
                    input.source() + ": these numbers can be a METIS graph or an edge list",
                    Format.METIS,
                    Format.EDGES);
        }
        return true;
    }
}

package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Lines;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/**
 * A Pajek network: {@code *Vertices N}, a line for each that has a label, and sections *Arcs, *Edges, *Arcslist, *Edgeslist
 * or *Matrix, with indices from 1. {@code *Vertices N R} makes it two-mode: the first R are rows and the rest columns.
 */
public final class Pajek {
    private static final Pattern OPENING = Pattern.compile("(?i)\\*(vertices|network)\\b");
    private static final Pattern VERTEX = Pattern.compile("(\\S+)(?:\\s+(?:\"([^\"]*)\"|([^\\s\"]\\S*)).*)?");
    private static final List<String> SECTIONS = List.of("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix");

    /** Labels are kept in a list, which a lone vertex with a huge number would blow up. */
    private static final int MOST_VERTICES_SKIPPED = 1 << 20;

    public static final FormatReader READER =
            SignedFormat.ofText(start -> start.opensWith(OPENING), (lines, notes) -> new Pajek(lines).read(notes));

    private final Lines lines;
    private final PairCollector pairs;
    private final List<String> names = new ArrayList<>();
    private String section = "";
    private int vertices;
    private int listed;
    private int firstMode;
    private long matrixCells;

    private Pajek(Lines lines) {
        this.lines = lines;
        pairs = new PairCollector(lines::error);
    }

    private Relation read(Consumer<String> notes) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith("*")) {
                if (!open(List.of(line.toLowerCase(Locale.ROOT).split("\\s+")))) {
                    notes.accept("only the first network was read, up to line " + lines.number());
                    break;
                }
            } else if (!Lines.isComment(line)) {
                readEntry(line);
            }
        }
        closeSection();
        if (!SECTIONS.contains(section)) {
            throw lines.error("the file ends before any *Arcs, *Edges or *Matrix");
        }
        int split = Math.min(firstMode, names.size());
        return pairs.build(rows(), columns(), notes)
                .withLabels(
                        Labels.of(firstMode == 0 ? names : names.subList(0, split)),
                        Labels.of(names.subList(split, names.size())));
    }

    /** Returns false at a section that begins something else than this network's lines. */
    private boolean open(List<String> words) {
        String keyword = words.get(0);
        if (vertices > 0 && !SECTIONS.contains(keyword)) {
            if (SECTIONS.contains(section)) {
                return false;
            }
            throw lines.error("the vertices must be followed by *Arcs, *Edges or *Matrix, not " + Words.quote(keyword));
        }
        closeSection();
        if (keyword.equals("*vertices")) {
            vertices = lines.side(lines.atLeast(2, words, "*Vertices").get(1), "the number of vertices");
            firstMode = words.size() > 2
                    ? (int) lines.integer(words.get(2), "the size of the first mode", 0, vertices - 1L)
                    : 0;
        } else if (vertices == 0 && !keyword.equals("*network")) {
            throw lines.error("*Vertices must come before " + Words.quote(keyword));
        }
        section = keyword;
        return true;
    }

    private void closeSection() {
        if (section.equals("*matrix")) {
            lines.requireCount(matrixCells, (long) rows() * columns(), "cell");
        }
        matrixCells = 0;
    }

    private void readEntry(String line) {
        List<String> fields = List.of(line.split("\\s+"));
        boolean isUndirected = section.startsWith("*edges");
        switch (section) {
            case "*vertices" -> readVertex(line);
            case "*arcs", "*edges" -> link(lines.atLeast(2, fields, "an edge").get(0), fields.get(1), isUndirected);
            case "*arcslist", "*edgeslist" ->
                fields.stream().skip(1).forEach(other -> link(fields.get(0), other, isUndirected));
            case "*matrix" -> fields.forEach(this::readCell);
            default -> throw lines.error("a Pajek network begins with *Vertices");
        }
    }

    private void readVertex(String line) {
        Matcher vertex = VERTEX.matcher(line);
        if (!vertex.matches()) {
            throw lines.error("the label's quotation mark is not closed");
        }
        int index = lines.index(vertex.group(1), "the vertex", vertices);
        if (index - listed++ > MOST_VERTICES_SKIPPED) {
            throw lines.error("more than " + Words.count(MOST_VERTICES_SKIPPED, "vertex", "vertices")
                    + " before this one have no line");
        }
        while (names.size() <= index) {
            names.add("");
        }
        names.set(
                index,
                Objects.requireNonNullElse(vertex.group(2), Objects.requireNonNullElse(vertex.group(3), ""))
                        .strip());
    }

    private void readCell(String value) {
        if (!Fields.isNumber(value) || matrixCells == (long) rows() * columns()) {
            throw lines.error(
                    Fields.isNumber(value)
                            ? "the matrix has more cells than its vertices allow"
                            : Words.quote(value) + " is not a number");
        }
        if (Double.parseDouble(value.replace(',', '.')) != 0) {
            pairs.add((int) (matrixCells / columns()), (int) (matrixCells % columns()), false);
        }
        matrixCells++;
    }

    private void link(String from, String to, boolean isUndirected) {
        int one = lines.index(from, "a vertex", vertices);
        int other = lines.index(to, "a vertex", vertices);
        if (firstMode == 0) {
            pairs.add(one, other, isUndirected);
        } else if ((one < firstMode) == (other < firstMode)) {
            throw lines.error(
                    "in a two-mode network an edge must join the two modes, but both of these vertices are in one");
        } else {
            pairs.add(Math.min(one, other), Math.max(one, other) - firstMode, false);
        }
    }

    private int rows() {
        return firstMode == 0 ? vertices : firstMode;
    }

    private int columns() {
        return vertices - firstMode;
    }
}

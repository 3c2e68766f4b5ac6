package org.relscope.internal.files.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Many ways to write a matrix down. Each is given cells whose value is a weight, or 0. */
final class WrittenForms {
    /** How much of the matrix a form keeps. */
    enum Keeps {
        SIZE,
        /** The matrix is the smallest square around the pairs. */
        PAIRS,
        /** The pairs by the names of their nodes. */
        NAMES
    }

    record Form(String name, Keeps keeps, boolean needsSquare, Function<int[][], String> writer) {
        @Override
        public String toString() {
            return name;
        }
    }

    @FunctionalInterface
    private interface OfPair {
        String text(int row, int column, int weight);
    }

    private static final IntFunction<String> BIT = either("1", "0");
    private static final IntFunction<String> COUNT = Integer::toString;
    private static final IntFunction<String> WEIGHT = decimals('.');
    private static final IntFunction<String> DECIMAL_COMMA = decimals(',');
    private static final List<String> NAMES =
            List.of("Ann", "Bo", "Çiğdem", "Dan", "Eva", "Finn", "Gus", "Hana", "Ivo", "Jo", "Kai", "Lu");

    private final List<Form> forms = new ArrayList<>();

    private WrittenForms() {}

    static List<Form> all() {
        WrittenForms all = new WrittenForms();
        all.addGrids();
        all.addLiterals();
        all.addPrintOuts();
        all.addPairs();
        all.addLists();
        return all.forms;
    }

    static String name(int index) {
        return NAMES.get(index);
    }

    private void addGrids() {
        Map<String, IntFunction<String>> spellings = new TreeMap<>(Map.of(
                "bits",
                BIT,
                "counts",
                COUNT,
                "weights",
                WEIGHT,
                "negatives",
                value -> Integer.toString(-value),
                "true and false",
                either("TRUE", "FALSE"),
                "yes and no",
                either("yes", "no"),
                "crosses and dots",
                either("x", "."),
                "exponents",
                value -> String.format(Locale.ROOT, "%.3e", value / 7.0)));
        spellings.forEach((name, cell) -> {
            for (String separator : List.of(" ", ",", "\t", " | ")) {
                sized(name + " between '" + separator + "'", cells -> rows(cells, cell, "", separator, "", "\n"));
            }
            sized(name + " with headings", cells -> headed(cells, cell, "", ",", WrittenForms::name));
            sized(
                    name + " with a named corner",
                    cells -> "A title\n" + headed(cells, cell, "who", ";", WrittenForms::name));
            sized(name + " with numbered headings", cells -> headed(cells, cell, "", ",", Integer::toString));
            sized(name + " as pandas prints them", cells -> headed(cells, cell, "", "  ", Integer::toString));
            sized(
                    name + " under column names",
                    cells -> join(cells[0].length, column -> "V" + column, ",") + "\n"
                            + rows(cells, cell, "", ",", "", "\n"));
        });
        for (String separator : List.of(",", ";", "\t")) {
            for (IntFunction<String> cell : List.of(
                    either("1", ""),
                    either("x", ""),
                    either("✓", ""),
                    value -> value == 0 ? "" : WEIGHT.apply(value))) {
                sized(
                        "blanks between '" + separator + "' around " + cell.apply(2),
                        cells -> headed(cells, cell, "", separator, index -> "" + (char) ('A' + index)));
            }
        }
        sized("decimal commas", cells -> headed(cells, DECIMAL_COMMA, "", ";", WrittenForms::name));
        sized("decimal commas between tabs", cells -> headed(cells, DECIMAL_COMMA, "", "\t", WrittenForms::name));
        sized("bare decimal commas", cells -> rows(cells, DECIMAL_COMMA, "", ";", "", "\n"));
        sized("bits run together", cells -> rows(cells, BIT, "", "", "", "\n"));
        sized("a drawing", cells -> rows(cells, either("#", "."), "", "", "", "\n"));
        sized(
                "bits after their size",
                cells -> cells.length + " " + cells[0].length + "\n" + rows(cells, BIT, "", " ", "", "\n"));
        sized(
                "bits after row names and colons",
                cells -> join(cells.length, row -> name(row) + ": " + row(cells[row], BIT, " "), "\n"));
        sized(
                "Markdown",
                cells -> "| | " + join(cells[0].length, WrittenForms::name, " | ") + " |\n|---|---|\n"
                        + join(
                                cells.length,
                                row -> "| " + name(row) + " | " + row(cells[row], COUNT, " | ") + " |",
                                "\n"));
    }

    private void addLiterals() {
        for (IntFunction<String> cell : List.of(BIT, COUNT, either("true", "false"))) {
            String of = " of " + cell.apply(2);
            sized("Python" + of, cells -> "[" + rows(cells, cell, "[", ", ", "]", ", ") + "]");
            sized(
                    "NumPy's repr" + of,
                    cells -> "array([" + rows(cells, cell, "[", ", ", "]", ",\n       ") + "], dtype=int8)");
            sized("NumPy's print" + of, cells -> "[" + rows(cells, cell, "[", " ", "]", "\n ") + "]");
            sized("rows printed in turn" + of, cells -> rows(cells, cell, "[", ", ", "]", "\n"));
            sized(
                    "C" + of,
                    cells -> "static int B[9][9] = { // edges\n" + rows(cells, cell, "  {", ",", "},", "\n") + "\n};");
            sized(
                    "Java" + of,
                    cells -> "var m = new int[][] {" + rows(cells, cell, "new int[] {", ", ", "}", ",\n") + "};");
            sized(
                    "C++" + of,
                    cells -> "std::vector<std::vector<int>> g{" + rows(cells, cell, "{", ", ", "}", ", ") + "};");
            sized("Go" + of, cells -> "m := [][]int{\n" + rows(cells, cell, "\t{", ", ", "},", "\n") + "\n}");
            sized(
                    "Rust" + of,
                    cells -> "let m: Vec<Vec<u8>> = vec![" + rows(cells, cell, "vec![", ", ", "]", ", ") + "];");
            sized("Kotlin" + of, cells -> "val m = arrayOf(" + rows(cells, cell, "intArrayOf(", ", ", ")", ", ") + ")");
            sized("OCaml" + of, cells -> "let m = [|" + rows(cells, cell, "[|", "; ", "|]", "; ") + "|];;");
            sized("MATLAB" + of, cells -> "L = [" + rows(cells, cell, "", " ", "", "; ") + "];");
            sized("MATLAB in lines" + of, cells -> "A = [\n" + rows(cells, cell, "", ", ", "", "\n") + "\n]");
            sized("R's rbind" + of, cells -> "m <- rbind(" + rows(cells, cell, "c(", ",", ")", ",\n") + ")");
            sized(
                    "R's matrix by row" + of,
                    cells -> "m <- matrix(c(" + rows(cells, cell, "", ",", "", ",\n") + "), nrow = " + cells.length
                            + ", byrow = TRUE)");
            sized(
                    "R's matrix by column" + of,
                    cells -> "matrix(c(" + rows(transposed(cells), cell, "", ",", "", ",") + "), " + cells.length + ", "
                            + cells[0].length + ")");
        }
        sized("strings of bits", cells -> "rows = [" + rows(cells, BIT, "\"", "", "\"", ", ") + "]");
        sized(
                "pmatrix",
                cells -> "\\[ B = \\begin{pmatrix} " + rows(cells, COUNT, "", " & ", "", " \\\\ ")
                        + " \\end{pmatrix}. \\]");
        sized(
                "array",
                cells -> "$$\\left(\\begin{array}{cc|c}\n"
                        + rows(cells, either("\\mathbf{1}", "\\cdot"), "", "&", "\\\\[2pt] % row", "\n")
                        + "\n\\end{array}\\right)$$");
        sized(
                "tabular",
                cells -> "\\begin{tabular}{l|ccc}\\toprule\n"
                        + headed(cells, either("$\\times$", ""), "", " & ", WrittenForms::name)
                                .replace("\n", " \\\\ \\hline\n")
                        + "\n\\end{tabular}");
    }

    private void addPrintOuts() {
        sized(
                "R, wrapped",
                cells -> inBlocks(
                        cells,
                        (from, to) -> "     " + join(to - from, at -> "[," + (from + at + 1) + "]", " "),
                        row -> "[" + (row + 1) + ",]"));
        sized(
                "MATLAB, wrapped",
                cells -> "B =\n\n"
                        + inBlocks(
                                cells, (from, to) -> "  Columns " + (from + 1) + " through " + to + "\n", row -> ""));
        sized(
                "Julia",
                cells ->
                        cells.length + "×" + cells[0].length + " SparseMatrixCSC{Int64, Int64} with 9 stored entries:\n"
                                + rows(cells, either("1", "⋅"), " ", "  ", "", "\n"));
        sized(
                "SciPy",
                cells -> "<Compressed Sparse Row sparse matrix of dtype 'int64'\n\twith 9 stored elements and shape ("
                        + cells.length + ", " + cells[0].length + ")>\n  Coords\tValues\n"
                        + pairs(cells, (row, column, weight) -> "  (" + row + ", " + column + ")\t" + weight, "\n"));
        paired(
                "MATLAB's sparse",
                cells -> "S =\n"
                        + pairs(
                                cells,
                                (row, column, weight) -> "   (" + (row + 1) + "," + (column + 1) + ")    " + weight,
                                "\n"));
    }

    private void addPairs() {
        for (String pattern : List.of(
                "%s %s",
                "%s,%s",
                "%s %s;",
                "(%s, %s)",
                "(%s,%s),",
                "<%s, %s>",
                "⟨%s,%s⟩",
                "%s -> %s",
                "%s->%s;",
                "%s → %s",
                "%s => %s",
                "%2$s <- %1$s",
                "%s::%s",
                "%s: %s",
                "%s - %s",
                "edge(%s, %s).",
                "g.addEdge(%s, %s);",
                "%s %s {}",
                "%s -> %s [weight=2];")) {
            paired(
                    pattern,
                    cells -> pairs(
                            cells, (row, column, weight) -> String.format(Locale.ROOT, pattern, row, column), "\n"));
            named(
                    pattern + " with names",
                    false,
                    cells -> pairs(
                            cells,
                            (row, column, weight) -> String.format(Locale.ROOT, pattern, name(row), name(column)),
                            "\n"));
        }
        OfPair tuple = (row, column, weight) -> "(" + row + ", " + column + ")";
        paired("a set", cells -> "L = {" + pairs(cells, tuple, ", ") + "}");
        paired("a set in TeX", cells -> "$E = \\{" + pairs(cells, tuple, ",\\, ") + "\\}$");
        paired("Python's tuples", cells -> "edges = [" + pairs(cells, tuple, ",\n") + "]");
        paired("tuples after a title", cells -> "My relation:\n" + pairs(cells, tuple, " "));
        paired(
                "weighted tuples",
                cells -> "["
                        + pairs(cells, (row, column, weight) -> "(" + row + ", " + column + ", " + weight + ".5)", ", ")
                        + "]");
        paired(
                "JSON's pairs",
                cells -> "[" + pairs(cells, (row, column, weight) -> "[" + row + "," + column + "]", ",") + "]");
        paired(
                "Mathematica",
                cells -> "Graph[{" + pairs(cells, (row, column, weight) -> row + " -> " + column, ", ") + "}]");
        paired("arrows on one line", cells -> pairs(cells, (row, column, weight) -> row + "->" + column, ", "));
        paired("pairs on one line", cells -> pairs(cells, (row, column, weight) -> row + " " + column, "; "));
        paired(
                "ratings",
                cells -> pairs(
                        cells, (row, column, weight) -> row + "::" + column + "::" + weight + "::978300760", "\n"));
        paired("weights", cells -> pairs(cells, (row, column, weight) -> row + " " + column + " " + weight, "\n"));
        paired(
                "DOT",
                cells -> "digraph G { rankdir=LR; node [shape=box]\n"
                        + pairs(cells, (row, column, weight) -> row + " -> " + column, "\n") + "}");
        paired(
                "JSON's links",
                cells -> "["
                        + pairs(cells, (row, column, weight) -> "{\"from\": " + row + ", \"to\": " + column + "}", ",")
                        + "]");
        named(
                "verbs",
                false,
                cells -> pairs(cells, (row, column, weight) -> name(row) + "\tknows\t" + name(column), "\n"));
        OfPair plain = (row, column, weight) -> row + " " + column;
        sized(
                "rows, columns and pairs first",
                cells -> cells.length + " " + cells[0].length + " " + count(cells) + "\n" + pairs(cells, plain, "\n"));
        square("nodes and pairs first", cells -> cells.length + " " + count(cells) + "\n" + pairs(cells, plain, "\n"));
        square(
                "nodes, then pairs, first",
                cells -> cells.length + "\n" + count(cells) + "\n" + pairs(cells, plain, "\n"));
        square("nodes first", cells -> cells.length + "\n" + pairs(cells, plain, "\n"));
        square(
                "nodes and weighted pairs first",
                cells -> cells.length + " " + count(cells) + "\n"
                        + pairs(cells, (row, column, weight) -> row + " " + column + " " + weight, "\n"));
    }

    private void addLists() {
        for (String pattern : List.of("%s: %s", "%s -> %s", "%s: [%s]", "%s => {%s}", "%s %s", "%s\t%s")) {
            for (String separator : pattern.equals("%s %s") ? List.of(" ") : List.of(" ", ",")) {
                square(
                        pattern + " with '" + separator + "'",
                        cells -> lists(cells, pattern, Integer::toString, separator, "\n"));
            }
        }
        square("numbered nodes", cells -> lists(cells, "Node %s: %s", Integer::toString, ", ", "\n"));
        square("indexed lists", cells -> lists(cells, "adj[%s] = [%s]", Integer::toString, ", ", "\n"));
        square("linked lists", cells -> lists(cells, "%s: %s -> NULL", Integer::toString, " -> ", "\n"));
        square(
                "a dictionary",
                cells -> "graph = {\n" + lists(cells, "  %s: [%s]", Integer::toString, ", ", ",\n") + "\n}");
        square("Java's map", cells -> "{" + lists(cells, "%s=[%s]", Integer::toString, ", ", ", ") + "}");
        square("lists in a list", cells -> "[" + lists(cells, "[%2$s]", Integer::toString, ", ", ", ") + "]");
        named("named lists", true, cells -> lists(cells, "%s: %s", WrittenForms::name, ", ", "\n"));
        named("lists of letters", true, cells -> lists(cells, "%s;%s", WrittenForms::name, ";", "\n"));
        named(
                "JSON's lists",
                true,
                cells -> "{" + lists(cells, "%s: [%s]", index -> '"' + name(index) + '"', ", ", ", ") + "}");
    }

    private void sized(String name, Function<int[][], String> writer) {
        forms.add(new Form(name, Keeps.SIZE, false, writer));
    }

    private void square(String name, Function<int[][], String> writer) {
        forms.add(new Form(name, Keeps.SIZE, true, writer));
    }

    private void paired(String name, Function<int[][], String> writer) {
        forms.add(new Form(name, Keeps.PAIRS, false, writer));
    }

    private void named(String name, boolean needsSquare, Function<int[][], String> writer) {
        forms.add(new Form(name, Keeps.NAMES, needsSquare, writer));
    }

    private static IntFunction<String> either(String yes, String no) {
        return value -> value == 0 ? no : yes;
    }

    private static IntFunction<String> decimals(char point) {
        return value -> value + (point + (value == 0 ? "0" : "5"));
    }

    private static String join(int count, IntFunction<String> text, String separator) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
    }

    private static String row(int[] cells, IntFunction<String> cell, String separator) {
        return join(cells.length, column -> cell.apply(cells[column]), separator);
    }

    private static String rows(
            int[][] cells, IntFunction<String> cell, String open, String separator, String close, String between) {
        return join(cells.length, row -> open + row(cells[row], cell, separator) + close, between);
    }

    private static String headed(
            int[][] cells, IntFunction<String> cell, String corner, String separator, IntFunction<String> name) {
        return corner + separator + join(cells[0].length, name, separator) + "\n"
                + join(cells.length, row -> name.apply(row) + separator + row(cells[row], cell, separator), "\n");
    }

    private static String inBlocks(
            int[][] cells, BiFunction<Integer, Integer, String> heading, IntFunction<String> rowName) {
        return join(
                (cells[0].length + 3) / 4,
                block -> {
                    int to = Math.min(cells[0].length, 4 * block + 4);
                    return heading.apply(4 * block, to) + "\n"
                            + join(
                                    cells.length,
                                    row -> rowName.apply(row) + "   "
                                            + row(Arrays.copyOfRange(cells[row], 4 * block, to), COUNT, "   "),
                                    "\n");
                },
                "\n");
    }

    private static String pairs(int[][] cells, OfPair pair, String between) {
        return IntStream.range(0, cells.length)
                .boxed()
                .flatMap(row -> columnsOf(cells[row]).mapToObj(column -> pair.text(row, column, cells[row][column])))
                .collect(Collectors.joining(between));
    }

    private static String lists(
            int[][] cells, String pattern, IntFunction<String> name, String separator, String between) {
        return join(
                cells.length,
                row -> String.format(
                        Locale.ROOT,
                        pattern,
                        name.apply(row),
                        columnsOf(cells[row]).mapToObj(name).collect(Collectors.joining(separator))),
                between);
    }

    private static IntStream columnsOf(int[] row) {
        return IntStream.range(0, row.length).filter(column -> row[column] != 0);
    }

    private static long count(int[][] cells) {
        return Stream.of(cells).flatMapToInt(WrittenForms::columnsOf).count();
    }

    private static int[][] transposed(int[][] cells) {
        return IntStream.range(0, cells[0].length)
                .mapToObj(
                        column -> Stream.of(cells).mapToInt(row -> row[column]).toArray())
                .toArray(int[][]::new);
    }
}

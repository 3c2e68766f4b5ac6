import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.GZIPOutputStream;

/** Writes the generated samples into the current folder: {@code java MakeSamples.java}. */
final class MakeSamples {
    private static final int SIDE = 32;
    private static final int PAIRS = 96;

    private MakeSamples() {}

    public static void main(String[] args) throws IOException {
        writeGrid("diagonal.txt", 16, Integer::equals);
        writeScattered("random.txt", new int[][] {{0, 0, SIDE}});
        writeScattered("clustered.txt", new int[][] {{0, 0, 8}, {9, 18, 6}, {22, 6, 6}, {24, 24, 8}});
        writeMotif(
                "repetitive.txt",
                SIDE,
                List.of("11000010", "10100000", "00110001", "00011000", "10001100", "00000110", "01000011", "00100001"),
                new int[][] {{0, 0}, {0, 16}, {8, 24}, {11, 5}, {16, 16}, {24, 0}, {24, 24}});
        writeMotif(
                "copies.txt", 16, List.of("1100", "0110", "0010", "1011"), new int[][] {{1, 2}, {4, 12}, {8, 0}, {12, 8}
                });
        writeClassDependencies();
    }

    /** The same number of pairs every time, drawn from squares given as top, left and side. */
    private static void writeScattered(String file, int[][] squares) throws IOException {
        Random random = new Random(1);
        Set<Integer> cells = new TreeSet<>();
        while (cells.size() < PAIRS) {
            int[] square = squares[random.nextInt(squares.length)];
            cells.add((square[0] + random.nextInt(square[2])) * SIDE + square[1] + random.nextInt(square[2]));
        }
        writeGrid(file, SIDE, (row, column) -> cells.contains(row * SIDE + column));
    }

    /** Stamps a square motif at corners given as top and left. */
    private static void writeMotif(String file, int side, List<String> motif, int[][] corners) throws IOException {
        Set<Integer> cells = new TreeSet<>();
        for (int[] corner : corners) {
            for (int row = 0; row < motif.size(); row++) {
                for (int column = 0; column < motif.size(); column++) {
                    if (motif.get(row).charAt(column) == '1') {
                        cells.add((corner[0] + row) * side + corner[1] + column);
                    }
                }
            }
        }
        writeGrid(file, side, (row, column) -> cells.contains(row * side + column));
    }

    private static void writeGrid(String file, int side, BiPredicate<Integer, Integer> related) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                text.append(related.test(row, column) ? '1' : '0');
            }
            text.append('\n');
        }
        Files.writeString(Path.of(file), text);
    }

    /** Nested classes count as their outermost class. */
    private static void writeClassDependencies() throws IOException {
        StringWriter report = new StringWriter();
        ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        new PrintWriter(report),
                        new PrintWriter(new StringWriter()),
                        "-verbose:class",
                        "-filter:none",
                        "--module",
                        "java.base");
        Map<String, Set<String>> uses = new TreeMap<>();
        Pattern.compile("(?m)^ +([\\w.]+)\\S* +-> ([\\w.]+)\\S* +java\\.base$")
                .matcher(report.toString())
                .results()
                .filter(match -> !match.group(1).equals(match.group(2)))
                .forEach(match -> {
                    uses.computeIfAbsent(match.group(1), name -> new TreeSet<>())
                            .add(match.group(2));
                    uses.computeIfAbsent(match.group(2), name -> new TreeSet<>());
                });
        List<String> names = List.copyOf(uses.keySet());
        Files.writeString(Path.of("java-base.labels"), String.join("\n", names) + "\n");
        try (Writer out = new OutputStreamWriter(
                new GZIPOutputStream(Files.newOutputStream(Path.of("java-base.edges.gz"))), StandardCharsets.UTF_8)) {
            out.write("# rows " + names.size() + " columns " + names.size() + "\n");
            for (int row = 0; row < names.size(); row++) {
                for (String used : uses.get(names.get(row))) {
                    out.write(row + " " + Collections.binarySearch(names, used) + "\n");
                }
            }
        }
    }
}

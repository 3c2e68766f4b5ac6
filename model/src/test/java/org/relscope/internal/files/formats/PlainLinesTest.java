package org.relscope.internal.files.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.read.Reading;

/** Plain lines of numbers are parsed in batches on all cores, which must change nothing that a user sees. */
class PlainLinesTest {
    private static final int SIDE = 500;
    private static final List<String> VALUES =
            List.of("1", "-2.5", "+.5e-3", "7.", "3E+10", "0", "-0.00e5", "1e-999", "12");
    private static final List<String> ODD_FIELDS = List.of(
            "",
            "x",
            "0",
            "-1",
            "+3",
            "007",
            "4.0",
            "500",
            "501",
            "999999999",
            "4294967297",
            "1e",
            ".",
            "# 1",
            "\"2\"",
            "nan",
            "1 2",
            "1,2",
            "\u0000",
            "\r",
            "\n",
            "é");

    @Property(seed = "22", tries = 120)
    void aFileReadsAsItDoesLineByLine(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> lines = linesOf(random, random.nextInt(20) == 0 ? 30_000 : 5 + random.nextInt(400));
        String end = pick(random, List.of("\n", "\r\n"));
        // A byte-order mark is dropped wherever it stands, but no line that has one is plain.
        String marked = lines.stream().map(line -> '\ufeff' + line).collect(Collectors.joining(end));
        assertThat(outcome(String.join(end, lines))).isEqualTo(outcome(marked));
    }

    @Test
    void ofTwoWrongLinesInOneBatchTheFirstIsNamed() {
        String pairs = "123 456\n".repeat(20_000);
        assertThat(outcome(pairs + pairs + "1 x\n" + pairs + "y 1\n" + pairs))
                .isEqualTo("in, line 40001: the column must be a whole number, not \"x\"");
    }

    private static List<String> linesOf(Random random, int count) {
        int values = random.nextInt(3);
        int promised = count + pick(random, List.of(0, 0, 0, 0, 0, -1, 1));
        String matrixMarket = "%%MatrixMarket matrix coordinate "
                + List.of("pattern", "real", "complex").get(values) + pick(random, List.of(" general", " symmetric"))
                + "\n" + SIDE + " " + SIDE + " " + promised;
        String head = pick(
                random,
                List.of(
                        matrixMarket,
                        matrixMarket,
                        "# a graph",
                        SIDE + " " + promised,
                        "# rows 501 columns 501",
                        "# Undirected graph\n# Nodes: 500 Edges: " + promised));
        String separator = pick(random, head.startsWith("%") ? List.of(" ", " \t") : List.of(" ", "\t", ",", ";", "|"));
        int oddities = pick(random, List.of(0, 1, 1, 3));
        List<String> lines = new ArrayList<>(List.of(head));
        for (int i = 0; i < count; i++) {
            List<String> fields = new ArrayList<>();
            random.ints(2, 1, SIDE + 1).forEach(index -> fields.add(Integer.toString(index)));
            random.ints(values, 0, VALUES.size()).forEach(value -> fields.add(VALUES.get(value)));
            if (random.nextInt(count) < oddities) {
                fields.set(random.nextInt(fields.size()), pick(random, ODD_FIELDS));
            }
            lines.add((random.nextInt(50) == 0 ? " " : "") + String.join(separator, fields));
        }
        return lines;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String outcome(String text) {
        try {
            Reading reading = RelationReader.read("in", text, null);
            return reading.relation().bounds() + " " + Arrays.hashCode(Keys.of(reading.relation())) + " "
                    + reading.notes();
        } catch (InputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }
}

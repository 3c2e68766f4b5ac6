package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relscope.internal.read.io.Lines;

/** A matrix drawn with two characters, such as {@code .#..#} or {@code □ ■ □}. */
record Drawing() implements Syntax {
    private static final String ON = "#*@xX1■█●▪◼⬛";
    private static final String OFF = "._-·□░○▫◻⬜";

    static Optional<Syntax> find(List<String> start) {
        // The last line may be cut off by the end of the sample.
        List<String> rows = start.stream()
                .limit(start.size() < 50 ? start.size() : start.size() - 1L)
                .map(Drawing::signs)
                .toList();
        if (rows.size() < 2 || !rows.stream().allMatch(row -> row.chars().allMatch(Drawing::isSign))) {
            return Optional.empty();
        }
        int[] signs = rows.stream().flatMapToInt(String::chars).distinct().toArray();
        boolean isDrawing =
                IntStream.of(signs).filter(sign -> OFF.indexOf(sign) >= 0).count() == 1
                        && signs.length <= 2
                        && IntStream.of(signs).anyMatch(sign -> sign != '-' && sign != '1');
        return isDrawing ? Optional.of(new Drawing()) : Optional.empty();
    }

    private static String signs(String line) {
        return line.replace(" ", "").replace("\ufe0f", "");
    }

    private static boolean isSign(int character) {
        return ON.indexOf(character) >= 0 || OFF.indexOf(character) >= 0;
    }

    @Override
    public String description() {
        return "a drawing of a matrix";
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.startsWith("```")) {
                List<String> cells = signs(line)
                        .chars()
                        .mapToObj(sign ->
                                !isSign(sign) ? Character.toString(sign) : ON.indexOf(sign) >= 0 ? "true" : "false")
                        .toList();
                rows.accept(new Row(lines.number(), cells, Row.Form.MATRIX));
            }
        }
    }
}

package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Exports of a relation whose labels are markup in one language or another. */
abstract class ExportFixture {
    static final List<String> LABELS = List.of("<script>", "a_b & 50%", "\\input{x}", "=1+1");

    @TempDir
    Path folder;

    String labelled;

    @BeforeEach
    void writeTheRelation() throws IOException {
        labelled = Files.writeString(
                        folder.resolve("labels.csv"),
                        IntStream.range(0, LABELS.size())
                                .mapToObj(i ->
                                        '"' + LABELS.get(i) + "\",\"" + LABELS.get((i + 1) % LABELS.size()) + "\"\n")
                                .collect(Collectors.joining()))
                .toString();
    }

    /** The options are separated by commas. */
    Path make(String command, String relation, String name, String options) {
        Path file = folder.resolve(name);
        Console result = Console.run(
                "",
                Stream.concat(Stream.of(command, relation, "-o", file.toString()), Stream.of(options.split(",", -1)))
                        .toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isZero();
        return file;
    }
}

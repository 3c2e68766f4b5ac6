package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.cli.Console.output;
import static org.relscope.internal.cli.Console.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.catalogue.Catalogue;

/** As which structure {@code check} takes a dump, above all one that {@code layout} has printed. */
class OwnLayoutTest {
    private static final String EXAMPLE = "sample:k2-10x10";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k2",
                "k2 -p k=3,5,2",
                "k2 -p k=10 -p bitmaps=rrr",
                "k2 -p leaf=4",
                "k2ones",
                "k2ones -p k=4,2",
                "dk2 -p k=3 -p block=18",
                "dk2 -p leaf=2",
                "brwt",
                "binrel-wt -p bitmaps=rrr",
                "bt2d -p teach=on",
                "bt2d -p k=3 -p teach=on -p leaf=3"
            })
    void ourOwnJsonIsRightWithNoOptionRepeated(String structure) throws IOException {
        // Under --paper these rows give their names to arrays, and look like settings, other arrays and comments.
        Path lettered = Files.writeString(
                folder.resolve("lettered.csv"),
                ",p,q,r\nk,1,0,1\nT,0,1,1\nc,1,1,0\nC,0,0,1\nb,1,0,0\n\"a\"\"\",1,1,1\nx#,0,1,0\nn,0,0,0\n");
        for (String matrix : List.of("sample:brwt-8x9", lettered.toString())) {
            for (String paper : List.of("", " --paper")) {
                String json = layout(matrix, structure + paper + " --json");
                Console checked = run(json, "check", matrix, "--dump", "-", "--json");
                assertThat(checked.out())
                        .as(json + checked.err())
                        .contains(
                                "\"matches\":true",
                                "\"structure\":\"" + structure.split(" ", -1)[0] + '"');
            }
        }
    }

    /** The symbols look like numbers, settings, names of arrays, comments and JSON. */
    @ParameterizedTest
    @ValueSource(strings = {"bitmap", "rrr", "elias-fano", "dynamic-bitmap", "wt", "wm", "gmr", "bt1d"})
    void ourOwnLayoutOfASequenceIsRightUnderAnySettings(String id) throws IOException {
        StructureType type = Catalogue.named(id);
        Random random = new Random(id.hashCode());
        int checked = 0;
        for (int round = 0; round < 16; round++) {
            String format = type.subject() == SubjectKind.BITMAP
                    ? "bits"
                    : List.of("text", "words", "numbers").get(round % 3);
            List<String> symbols = new ArrayList<>(List.of((switch (format) {
                        case "bits" -> "0 1";
                        case "text" -> "1 2 a L = # \" \\ ] , é \t";
                        case "words" -> "007 1a 1.5 the D1 leaf = // \"x\" ],";
                        default -> "0 1 2 5 10 11 40";
                    })
                    .split(" ")));
            Collections.shuffle(symbols, random);
            int used = round < 4 ? 1 + random.nextInt(symbols.size()) : symbols.size();
            int rarity = 1 + random.nextInt(6);
            Path file = Files.writeString(
                    folder.resolve("sequence.txt"),
                    IntStream.range(0, round < 3 ? round + 1 : 1 + random.nextInt(round % 2 == 0 ? 40 : 700))
                            .mapToObj(at -> symbols.get(random.nextInt(rarity) == 0 ? random.nextInt(used) : 0))
                            .collect(Collectors.joining(format.equals("text") ? "" : " ")));
            List<String> subject = List.of(file.toString(), "--format", format);
            List<String> options = new ArrayList<>(List.of("-s", id));
            for (Parameter parameter : type.parameters()) {
                if (random.nextBoolean()) {
                    options.add("-p" + parameter.name() + "="
                            + (parameter.min() == parameter.max()
                                    ? parameter.on()
                                    : Math.min(
                                            parameter.max(),
                                            Math.max(parameter.min(), 1 << random.nextInt(6))
                                                    + random.nextInt(4) / 3)));
                }
            }
            Console text = command("", "layout", subject, options);
            if (text.status() == 0) {
                checked++;
                String json = command("", "layout", subject, options, List.of("--json"))
                        .out();
                for (Console verdict : List.of(
                        command(text.out(), "check", subject, options, List.of("--dump", "-", "--json")),
                        command(json, "check", subject, List.of("--dump", "-", "--json")))) {
                    assertThat(verdict.out())
                            .as("%s%n%s%n%s%s", options, text.out(), json, verdict.err())
                            .contains("\"matches\":true", "\"structure\":\"" + id + '"');
                }
            }
        }
        assertThat(checked).as("settings that go together").isGreaterThan(10);
    }

    @SafeVarargs
    private static Console command(String input, String name, List<String>... parts) {
        List<String> words = new ArrayList<>(List.of(name));
        for (List<String> part : parts) {
            words.addAll(part);
        }
        return run(input, words.toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bitmap", "rrr", "elias-fano", "wt", "wm", "gmr", "bt1d", "binrel-wt", "k2"})
    void theNamesOfASequencesArraysTellTheStructure(String structure) {
        String subject = structure.matches("bitmap|rrr|elias-fano") ? "bits:011010011100" : "text:abracadabra";
        assertThat(run(layout(subject, structure), "check", subject, "--dump", "-", "--json")
                        .out())
                .contains("\"matches\":true", "\"structure\":\"" + structure + '"');
    }

    @Test
    void aWrongBitUnderThePapersNamesIsFound() {
        String json = layout("sample:brwt-8x9", "binrel-wt --paper --json").replace("\"C-D\":\"1000", "\"C-D\":\"1010");
        Console checked = run(json, "check", "sample:brwt-8x9", "--dump", "-");
        assertThat(checked.status()).isEqualTo(1);
        assertThat(checked.out()).contains("2-3[2] is 1 and should be 0", "the paper's names");
    }

    @ParameterizedTest
    @ValueSource(strings = {"k2ones", "brwt", "binrel-wt", "bt2d"})
    void theNamesOfTheArraysTellTheStructure(String structure) {
        assertThat(run(layout(EXAMPLE, structure), "check", EXAMPLE, "--dump", "-", "--json")
                        .out())
                .contains("\"matches\":true", "\"structure\":\"" + structure + '"');
    }

    @ParameterizedTest
    @ValueSource(strings = {"N = 10", "C = 4", "leaf = 4"})
    void aStrayNumberChangesNeitherTheStructureNorItsSettings(String line) {
        assertThat(run(line + "\n" + layout(EXAMPLE, "k2"), "check", EXAMPLE, "--dump", "-")
                        .out())
                .startsWith("The dump is a right k²-tree of");
    }

    @Test
    void whatTheUserGivesComesBeforeWhatTheDumpStates() {
        String json = layout(EXAMPLE, "dk2 -p k=3 --json");
        assertThat(run(json, "check", EXAMPLE, "-s", "k2", "--dump", "-").out()).contains("right k²-tree (k = 3)");
        assertThat(run(json, "check", EXAMPLE, "-p", "k=2", "--dump", "-").out())
                .contains("wrong-k");
        assertThat(run(json, "check", EXAMPLE, "-p", "block=18", "--dump", "-").status())
                .isZero();
    }

    @Test
    void aStructureThatCannotBeCheckedIsNotTakenForAnother() {
        Console checked = run(layout(EXAMPLE, "binrel-gwt --json"), "check", EXAMPLE, "--dump", "-");
        assertThat(checked.status()).isEqualTo(2);
        assertThat(checked.err()).contains("binrel-gwt cannot be decoded or checked");
    }

    private static String layout(String matrix, String options) {
        return output(Stream.concat(Stream.of("layout", matrix, "-s"), Stream.of(options.split(" ")))
                .toArray(String[]::new));
    }
}

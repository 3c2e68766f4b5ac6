package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.cli.Console.output;
import static org.relscope.internal.cli.Console.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

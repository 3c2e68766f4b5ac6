package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.cli.Console.output;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperNotationTest {
    private static final String EXAMPLE = "sample:brwt-8x9";

    @ParameterizedTest
    @ValueSource(strings = {"brwt", "binrel-str", "binrel-wt", "binrel-gwt"})
    void argumentsAndAnswersAreThePapers(String id) {
        String script =
                "successors C\nsuccessors 3\npredecessors 4\nrel_sel_obj_maj A H 9 1\nrel_num A D 1 4\nadd-column\ncell A 0\n";
        Console result = Console.run(script, "query", EXAMPLE, "-s", id, "--paper", "--script", "-");
        assertThat(result.out().lines()).containsExactly("4 6 8", "4 6 8", "C E", "F,9", "3", "10");
        assertThat(result.err()).contains("column 0 is outside the matrix, whose columns are 1 to 10");
    }

    @Test
    void arraysHaveThePapersNamesAndSymbols() {
        assertThat(output("layout", EXAMPLE, "-s", "binrel-str", "--paper"))
                .contains("S = E H D H A C E E G B C B G C F");
        assertThat(output("layout", EXAMPLE, "-s", "brwt", "--paper").lines())
                .startsWith("A-D = 011101110", "A-B = 010110", "A = 100");
        assertThat(output("layout", "sample:k2-10x10", "-s", "binrel-gwt", "--paper", "--json"))
                .contains("\"1-10\":[2,2,1,1,1,4,");
        assertThat(output("query", EXAMPLE, "-s", "binrel-wt", "--paper", "--json", "range", "A", "B", "1", "6"))
                .contains("[[\"A\",3],[\"B\",6]]");
    }

    @Test
    void theBitmapOfRowBIsNotCalledB() {
        assertThat(output("layout", EXAMPLE, "-s", "brwt", "--paper").lines().map(line -> line.split(" = ", -1)[0]))
                .doesNotHaveDuplicates()
                .containsSubsequence("A-B", "A", "B-B", "C", "B");
        assertThat(output("layout", EXAMPLE, "-s", "brwt", "--paper", "--json"))
                .containsOnlyOnce("\"B\":")
                .contains("\"B-B\":\"011\"");
        assertThat(output("query", EXAMPLE, "-s", "brwt", "--paper", "--trace", "locate", "3"))
                .contains("rank₁(B, 3) = 2", "select₁(B–B, 1) = 2");
    }

    @Test
    void stepsCountFromOne() {
        assertThat(output("query", EXAMPLE, "-s", "binrel-str", "--paper", "--trace", "obj_rnk1", "C", "6"))
                .contains("select₀(B, 6) = 17", "map(6) = 11", "rank_C(S, 11) = 2");
    }

    @Test
    void aPaperThatCountsFromZeroChangesNothing() {
        assertThat(output("query", "sample:k2-10x10", "--paper", "--trace", "cell", "9", "6"))
                .isEqualTo(output("query", "sample:k2-10x10", "--trace", "cell", "9", "6"));
    }

    @Test
    void triplesTakeThePapersParameters() {
        String[] join = {"rdf", "sample:rivers", ":Elbe :passes ?city", "?city :cityIn ?country"};
        assertThat(output(Stream.concat(Stream.of(join), Stream.of("-p", "k=4,2", "-p", "leaf=4"))
                        .toArray(String[]::new)))
                .contains("?city", "Dresden")
                .isEqualTo(output(join));
        assertThat(Console.run("", "rdf", "sample:rivers", "-p", "block=8").err())
                .contains("k2 has no parameter");
    }
}

package org.relscope.internal.files.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** What people type and paste, at the edges between the formats. A tilde is a line end, and ⇥ a tab. */
class TypedTextTest {
    @TempDir
    Path folder;

    private static Reading read(String lines, ReadOptions options) {
        return RelationReader.readWith(
                Input.of("in", lines.replace('~', '\n').replace('⇥', '\t')), options, Progress.NONE);
    }

    /** With labels where there are any. */
    private static String named(Relation relation) {
        StringBuilder text = new StringBuilder(relation.rows() + "x" + relation.columns() + ":");
        relation.forEach((row, column) -> text.append(' ')
                .append(relation.rowLabels().nameOf(row).orElse("" + row))
                .append(',')
                .append(relation.columnLabels().nameOf(column).orElse("" + column)));
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
            A: B C~B: A~C:                                   == 3x3: A,B A,C B,A
            V = {a,b,c,d}~E = {(c,a),(a,b)}                  == 4x4: a,b c,a
            {"n": 4, "edges": [[0,1],[1,2],[2,0]]}           == 4x4: 0,1 1,2 2,0
            {"a": {"b": {"weight": 2}, "c": 0}, "b": {}}     == 2x2: a,b
            defaultdict(<class 'list'>, {0: [1, 2], 1: [0]}) == 3x3: 0,1 0,2 1,0
            >>> A~array([[0., 1., 0.],~ [1., 0., 0.]])       == 2x3: 0,1 1,0
            ⎡0 1 0⎤~⎢     ⎥~⎣1 0 0⎦                          == 2x3: 0,1 1,0
            0 -- 1~1 <-> 2                                   == 3x3: 0,1 1,0 1,2 2,1
            0: (1, 2.5), (3, 4)~1: (0, 1)                    == 4x4: 0,1 0,3 1,0
            0,0 2,5 0,0~2,5 0,0 0,0                          == 2x3: 0,1 1,0
            ⇥1⇥⇥1~1⇥⇥⇥~⇥⇥⇥~⇥1⇥1⇥                             == 4x4: 0,1 0,3 1,0 3,1 3,2
            ,A,B,Total~a,2,0,2~b,0,3,3~Total,2,3,5           == 2x2: a,A b,B
            id,a,b,c~7,0,1,0~8,0,0,1~9,1,0,0                 == 3x3: 7,b 8,c 9,a
            0 10 0~11 0 0~0 0 10                             == 3x3: 0,1 1,0 2,2
            1 3~0~~1 3 4~0                                   == 5x5: 0,1 0,3 1,0 3,1 3,3 3,4 4,0
            0 2 1 2~1 0~2 1 0                                == 3x3: 0,1 0,2 2,0
            4 5~1 2~2 3~3 4~4 1~1 3                          == 4x4: 0,1 0,2 1,2 2,3 3,0
            3 7 0                                            == 3x7:
            1 1 1~0 0                                        == 1x1: 0,0
            2 2 1~1 1                                        == 2x2: 1,1
            ,user,item~0,a,b~1,b,c                           == 3x3: a,b b,c
            "from","to"~"1","a","b"~"2","b","c"              == 3x3: a,b b,c
            GO:1 GO:2~GO:2 GO:3                              == 3x3: GO:1,GO:2 GO:2,GO:3
            std::a,std::b~std::b,std::a                      == 2x2: std::a,std::b std::b,std::a
            (500) Days,Zo~Alien,Ed~Heat,Al                   == 6x6: (500) Days,Zo Alien,Ed Heat,Al
            graph { a -- b; c; {a c} -> d:n; a [label="Ann"] } == 4x4: Ann,b Ann,d b,Ann c,d
            digraph { 3 -> 0 /* gap */ 0 -> 1 }              == 4x4: 0,1 3,0
            {"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]} == 2x2: b,a
            {"links":[{"source":"x","target":"y"}],"directed":false,"nodes":[{"id":"y"},{"id":"x"}]} == 2x2: y,x x,y
            {"elements":[{"data":{"id":"a"}},{"data":{"id":"e","source":"a","target":"a"}}]} == 1x1: a,a
            {"nodes":[{"id":1},{"id":0}],"adjacency":[[{"id":0}],[]]} == 2x2: 1,0
            graph [ directed 1 node [ id 0 label "Andr&eacute; &foo;" ] edge [ source 0 target 0 ] ] == 1x1: André &foo;,André &foo;
            % sym dynamic~2 1 -1 9~1 2 1 5~3 1 1 7           == 3x3: 0,2 2,0
            """)
    void reads(String lines, String pairs) {
        assertThat(named(read(lines, ReadOptions.NONE).relation())).isEqualTo(pairs);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
            [[0 1 ... 0 1]~ [1 0 ... 0 0]]           == line 1: the dots stand for cells that are left out
            [[0, 1, 0],~ [1, 0, 0]                   == line 2: the text ends, but the bracket of line 1 is not closed; up to there it looks like a literal
            cbind(c(0,1,0), c(1,0,0))                == does not work out "cbind(…)"
            A = [0 1 0; 1 0 0]'                      == transpose
            np.array([[0,1,0],[1,0,0]]).T            == line 1
            \\begin{bmatrix}0&1\\\\0&0\\end{bmatrix}^T == a power or a transpose
            [0, 1, 1, 0]                             == does not say where its rows end
            0 -> 1 -> 2~1 -> 3                       == line 1: a chain of arrows
            0 inf 3~2 0 inf~inf 1 0                  == infinity could mean either
            0 1 0~0 0 x~1 0 0                        == line 2: cell 3
            a & b~b & c                              == "&" does not look like the name of a node
            a,b~(b,c)~c,a                            == "(b" does not look like the name of a node
            5 5 8~0 1~0 3                            == the file has 2 pairs, but its first line promises 8
            The quick brown fox~jumps over the dog == does not look like any format
            digraph { a -> }                         == line 1: a name must come here
            {"nodes":[{"id":0}],"links":[{"source":0,"target":1}]} == names the node "1"
            {"nodes":[{"id":0}],~"links":[           == line 2: the file is cut short
            """)
    void refuses(String lines, String message) {
        assertThatThrownBy(() -> read(lines, ReadOptions.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", textBlock = """
            [[0, 2], [3, 0]]         == --format grid, --format edges
            1 2 3~4 5 6~7 8 9        == --format grid, --format edges
            [[1,2],[0,2],[0,1]]      == --format edges, --format rows
            5 4~1 2~2 3~3 4~4 5      == --header, --no-header
            0 1 2~1 0 1~0 1 0        == --header, --no-header
            """)
    void asksWhenTwoReadingsAreClose(String lines, String options) {
        assertThatThrownBy(() -> read(lines, ReadOptions.NONE))
                .isInstanceOfSatisfying(AmbiguousFormatException.class, doubt -> {
                    assertThat(doubt.candidates())
                            .extracting(AmbiguousFormatException.Candidate::spelling)
                            .containsExactly(options.split(", "));
                    assertThat(doubt.candidates())
                            .extracting(candidate ->
                                    named(read(lines, candidate.options()).relation()))
                            .doesNotHaveDuplicates();
                });
    }

    @Test
    void aSizeLineIsCheckedAgainstAllOfALongFile() {
        String pairs = IntStream.range(1, 3000)
                .mapToObj(node -> node + " " + (node + 1))
                .collect(Collectors.joining("~"));
        assertThat(read("3001 2999~" + pairs, ReadOptions.NONE).relation().pairs())
                .isEqualTo(2999);
        assertThat(read("2000 2999~" + pairs, ReadOptions.NONE).relation().pairs())
                .isEqualTo(3000);
    }

    @Test
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("tr", "de")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(named(read("DIGRAPH { I -> i }", ReadOptions.NONE).relation()))
                        .isEqualTo("2x2: I,i");
                assertThat(named(read("OUI,NON,NIL~NON,OUI,NON", ReadOptions.NONE)
                                .relation()))
                        .isEqualTo("2x3: 0,0 1,1");
                assertThatThrownBy(() -> read("<graphml>~<graph><node id='a'/>", ReadOptions.NONE))
                        .hasMessage("in, line 2: the file is cut short");
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.grid.csv"})
    void labelledCsvRunsNoFormulaAndReadsBackTheSame(String name) throws IOException {
        List<String> awkward = List.of(
                "=1+1",
                "@x",
                "-3",
                "#tag",
                "a,b",
                "say \"hi\"",
                "7",
                "0",
                "x",
                "a -> b",
                "(c",
                "Zoë",
                "T: 1",
                "source",
                "target",
                "Total");
        Random random = new Random(1);
        Path file = folder.resolve(name);
        for (int round = 0; round < 150; round++) {
            Relation relation = Fixtures.randomRelation(random, 6);
            List<String> names = new ArrayList<>(awkward);
            Collections.shuffle(names, random);
            Labels rows = Labels.of(names.subList(0, relation.rows()));
            Collections.rotate(names, random.nextInt(2));
            relation = round % 5 == 0
                    ? relation
                    : relation.withLabels(rows, Labels.of(names.subList(0, relation.columns())));
            assertThat(RelationWriter.write(relation, file)).isEmpty();
            String text = Files.readString(file);
            assertThat(text).doesNotContainPattern("(?m)(^|,)\"?[-=+@]");
            assertThat(named(RelationReader.read(file, null, Progress.NONE).relation()))
                    .as(text)
                    .isEqualTo(named(relation));
        }
    }

    @Test
    void namesThatLookLikeFormulasOrStandInQuotationMarksAreNames() {
        assertThat(named(read("=1+1,b~b,@x", ReadOptions.NONE).relation())).isEqualTo("3x3: =1+1,b b,@x");
        assertThat(named(read("\"a<b\",\"&\"~\"&\",\"c:\"", ReadOptions.NONE).relation()))
                .isEqualTo("3x3: a<b,& &,c:");
    }
}

package org.relscope.internal.files.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.read.Reading;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class RelationReaderTest {
    private static final String PAIRS = "3x3: 0,1 1,2 2,0";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "010\n001\n100\n",
                "0 1 0\r\n0 0 1\r\n1 0 0",
                "0,1,0,\r0,0,1,\r1,0,0,\r",
                "\ufeff# a comment\n\n0;1;0\n0;0;1\n\n1.0;0;0\n",
                "0 1\n1 2\n2 0\n",
                "from,to\n\"0\",\"1\"\n1,2\n2,0\n2,0\n",
                "% weights\n0\t1\t0.5\n1\t2\t7\n2\t0\t1\n",
                "a b\nb c\nc a\n",
                ",x,y,z\na,0,1,0\nb,0,0,1\nc,1,0,0\n",
                "%%MatrixMarket matrix coordinate pattern general\n% note\n3 3 3\n1 2\n2 3\n3 1\n",
                "%%MATRIXMARKET Matrix Coordinate Real General\n3 3 4\n1 2 1e-3\n2 3 -2\n3 1 .5\n3 3 0.0E+00\n",
                "%%MatrixMarket matrix array integer general\n3 3\n0\n0\n1\n1\n0\n0\n0\n1\n0\n"
            })
    void readsTheSameRelationFromEveryForm(String text) {
        assertThat(Fixtures.pairs(read(text).relation())).isEqualTo(PAIRS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void decodesLabels(String charset) {
        Relation relation = RelationReader.read(
                        "names", "Zoë Tan,Müller\nMüller,#3\n".getBytes(Charset.forName(charset)), null)
                .relation();
        assertThat(LongStream.range(0, 3)
                        .mapToObj(index -> relation.rowLabels().nameOf(index).orElseThrow()))
                .containsExactly("Zoë Tan", "Müller", "#3");
    }

    @Test
    void mirrorsSymmetricMatrices() {
        assertThat(Fixtures.pairs(read("%%MatrixMarket matrix coordinate complex hermitian\n2 2 2\n1 1 0 0\n2 1 0 1\n")
                        .relation()))
                .isEqualTo("2x2: 0,1 1,0");
        assertThat(Fixtures.pairs(read("%%MatrixMarket matrix array real skew-symmetric\n3 3\n0\n4\n0\n")
                        .relation()))
                .isEqualTo("3x3: 0,2 2,0");
    }

    @Test
    void saysWhatItDropped() {
        assertThat(read("source target weight\n0 6 1\n0 6 2\n").notes())
                .containsExactly(
                        "line 1 was taken as a header",
                        "the fields after the first two of each line were ignored",
                        "1 repeated pair dropped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            0101/010/0101 | in, line 2: this row has 3 cells, but the first has 4
            0101//01x1/0101 | in, line 3: cell 3 of this row is "x"; it must be 0 or 1
            0 1 0 1/0 l 0 1/1 1 1 1/0 0 0 0 | in, line 2: cell 2 of this row is "l"; it must be a number, a cross, true or false; otherwise it looks like a grid
            4 5/6 | in, line 2: a pair needs a row and a column, but this line has only "6"
            4 5/6 -7 | in, line 2: the column must be from 0 to 2147483646, not "-7"
            4 5/6 7.5 | in, line 2: the column must be a whole number, not "7.5"
            4 5/6 7 8 9 | in, line 2: this line has 4 fields, but line 1 has 2; otherwise it looks like an edge list
            '# rows 2 columns 9/2 8' | in, line 2: the row must be from 0 to 1, not "2"
            %%MatrixMarket matrix coordinate pattern general/3 3 2/1 1 | in, line 3: the file ends after 1 of its 2 entries
            %%MatrixMarket matrix coordinate pattern general/3 3 1/1 1/2 2 | in, line 4: there are more entries than the size line promises
            %%MatrixMarket matrix coordinate real general/3 3 1/0 1 5 | in, line 3: the row must be from 1 to 3, not "0"
            %%MatrixMarket matrix coordinate real general/3 3 1/1 1 five | in, line 3: "five" is not a number
            % bip unweighted/0 2 | in, line 2: the row must be from 1 to 2147483647, not "0"
            '# nothing' | in: there is no data in it
            0 1/1 0 | in: this can be a grid or an edge list
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aGivenFormatSettlesAnAmbiguity() {
        assertThat(Fixtures.pairs(
                        RelationReader.read("in", "0 1\n0 1\n1 1", Format.GRID).relation()))
                .isEqualTo("3x2: 0,1 1,1 2,0 2,1");
        assertThat(Fixtures.pairs(
                        RelationReader.read("in", "0 1\n0 1\n1 1", Format.EDGES).relation()))
                .isEqualTo("2x2: 0,1 1,1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"edges", "mtx", "txt", "pbm", "png", "relscope"})
    void readsWhatWasWritten(String extension) {
        Random random = new Random(1);
        Path file = folder.resolve("relation." + extension);
        for (int i = 0; i < 150; i++) {
            Relation relation = Fixtures.randomRelation(random, i < 100 ? 4 : 40);
            RelationWriter.write(relation, file);
            assertThat(Fixtures.pairs(
                            RelationReader.read(file, null, Progress.NONE).relation()))
                    .isEqualTo(Fixtures.pairs(relation));
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.txt"), "1");
        assertThatThrownBy(() -> RelationWriter.write(Relation.empty(1_000_000, 1_000_000), file))
                .hasMessageContaining("too large");
        assertThat(file).hasContent("1");
        assertThat(folder.toFile().list()).containsExactly("kept.txt");
    }

    @Test
    void readsEveryRealFileRightly() throws IOException {
        List<String> lines = Files.readAllLines(Fixtures.data("expected.tsv"));
        assertThat(lines).hasSizeGreaterThan(17);
        for (String line : lines.subList(1, lines.size())) {
            List<String> expected = List.of(line.split("\t"));
            Relation relation = RelationReader.read(Fixtures.data(expected.get(0)), null, Progress.NONE)
                    .relation();
            StringBuilder pairs = new StringBuilder();
            relation.forEach((row, column) ->
                    pairs.append(row).append(' ').append(column).append('\n'));
            assertThat(List.of(
                            "" + relation.rows(),
                            "" + relation.columns(),
                            "" + relation.pairs(),
                            Fixtures.sha256Start(pairs.toString())))
                    .as(expected.get(0))
                    .isEqualTo(expected.subList(1, 5));
        }
    }

    @Test
    void refusesABvGraphThatIsCutShort() throws IOException {
        Files.copy(Fixtures.data("cnr-2000.properties"), folder.resolve("cut.properties"));
        Path graph = Files.write(
                folder.resolve("cut.graph"), Arrays.copyOf(Files.readAllBytes(Fixtures.data("cnr-2000.graph")), 5000));
        assertThatThrownBy(() -> RelationReader.read(graph, null, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".*cut\\.graph, node \\d+: the file is cut short");
    }

    @Test
    void everySampleOpensAndAnswersItsQuery() {
        for (Sample sample : Sample.all()) {
            assertThat(Fixtures.run(Fixtures.instance(sample.read().relation(), "k2"), sample.query())
                            .answer()
                            .text())
                    .as(sample.name())
                    .isNotIn("none", "false");
        }
    }

    @Test
    void everySampleOfASequenceAnswersItsQueryInItsOwnStructure() {
        assertThat(Sample.ofEveryKind())
                .filteredOn(Sample::isSequence)
                .isNotEmpty()
                .allSatisfy(sample -> {
                    Relation relation = sample.read().relation();
                    assertThat(Sequences.declaredIn(relation)).isPresent();
                    Relation asAFile =
                            Source.of(sample).identify(Progress.NONE).read().relation();
                    assertThat(Fixtures.pairs(asAFile)).isEqualTo(Fixtures.pairs(relation));
                    assertThat(Fixtures.run(Fixtures.instance(relation, sample.structure()), sample.query())
                                    .answer()
                                    .size())
                            .isOne();
                });
    }

    private static Reading read(String text) {
        return RelationReader.read("in", text, null);
    }

    @Test
    void aHeaderThatNamesTheTargetFirstIsObeyed() {
        Reading reading = RelationReader.read("links.csv", "target,source\n0,5\n", null);
        assertThat(Fixtures.pairs(reading.relation())).isEqualTo("6x6: 5,0");
        assertThat(reading.notes())
                .containsExactly("line 1 was taken as a header, which puts the column before the row");
    }
}

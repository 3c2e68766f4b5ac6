package org.relscope.internal.files.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Every format that keeps labels gives them back, whatever else they look like. */
class LabelsRoundTripTest {
    /** A relation takes its labels from few of these kinds, as one that is all numbers or all marks misleads most. */
    private static final List<List<String>> KINDS = Stream.of(
                    "ann¦bo¦New York¦León¦東京¦😀¦a_b¦v1.2",
                    "0¦1¦2¦3¦10¦01¦0110¦1.0¦1e5¦99999999999¦1,5¦5%¦1 2",
                    "x¦y¦n¦o¦T¦L¦B¦true¦false¦NA¦Total¦null¦✓¦.",
                    "source¦target¦row label¦column label¦weight¦id¦from¦to¦exact labels¦end",
                    "=x¦+1¦-1¦-¦--¦---¦@a¦=¦+¦–¦a-b¦0-3",
                    "'¦''¦'a¦a'¦'=x¦''=x¦=x'¦'-a'¦\"¦\"\"¦\"a\"¦5\"¦a \"b",
                    "a,b¦,¦;¦a;b¦a|b¦|¦a:¦:¦a::b¦a: b¦sep=;¦a & b \\\\¦\\u0041",
                    "#¦#a¦# rows 3 columns 3¦%¦%%MatrixMarket¦// a¦```¦*Vertices 2¦...¦p edge 2 1",
                    "a -> b¦→¦[1, 2]¦(0, 1)¦(¦]¦{¦a {'w': 1}¦T = 1010¦<a> <b> <c> .¦digraph {¦\\begin{matrix}¦f(x)",
                    " ¦ a¦a ¦a  b¦a\tb¦\t=x¦a\nb¦a\r\nb¦\n¦a\u00a0b¦e\u0301¦\ufeffa¦\ufffd¦\u2003a")
            .map(kind -> List.of(kind.split("¦", -1)))
            .toList();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.grid.csv", "out.relscope"})
    void anyLabelledRelationReadsBackTheSame(String name) throws IOException {
        Path file = folder.resolve(name);
        for (int seed = 0; seed < 300; seed++) {
            Relation relation = labelled(new Random(seed * 7919L));
            assertThat(RelationWriter.write(relation, file)).isEmpty();
            String text = Files.readString(file);
            Relation read = RelationReader.read(file, null, Progress.NONE).relation();
            assertThat(described(read)).as(text).isEqualTo(described(relation));
            if (name.endsWith("csv")) {
                String unquoted = text.replaceAll("\"([^\"]?)(?:[^\"]|\"\")*+\"", "$1");
                assertThat(unquoted).as("no formula").doesNotContainPattern("(?m)(^|,)[-=+@]");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "",1/ann,1/bo,0/                      | [ann, bo] [1] [0 0]
            "","'=x"/"''=x",1/"'-a'",0/           | [''=x, '-a'] [=x] [0 0]
            row label,column label/"'@a","'b"/    | [@a] ['b] [0 0]
            Our votes/Row Label;Column Label/ann;/bo;/;1/bo;1/ | [ann, bo] [1] [1 0]
            row label,column label/ann,/bo,/,1/bo,1/ | [ann, bo] [1] [1 0]
            source,target/"{","(0, 1)"/"(0, 1)","{"/"[1, 2]","[1, 2]"/ | [{, (0, 1), [1, 2]] [{, (0, 1), [1, 2]] [0 1, 1 0, 2 2]
            "",a/"'=x" ,1/                        | [=x] [a] [0 0]
            ,1/ann,1/bo,0/                        | [ann, bo] [1] [0 0]
            "","source","target"/0,1,0/1,1,1/2,0,1/ | [0, 1] [0, 1] [0 1, 1 0, 1 1]
            """)
    void filesOfEarlierReleasesAndOfOtherProgramsAreReadAsTheyMeant(String lines, String expected) {
        assertThat(described(RelationReader.read("in.csv", "\ufeff" + lines.replace('/', '\n'), null)
                        .relation()))
                .isEqualTo(expected);
    }

    @Test
    void whatAnEdgeListCannotKeepIsSaid() {
        Relation relation = Relation.empty(2, 1);
        Path file = folder.resolve("out.csv");
        assertThat(RelationWriter.write(relation.withLabels(Labels.of(List.of("a", "a")), Labels.NONE), file))
                .containsExactly("out.csv adds its index to each label that repeats an earlier one");
        assertThat(RelationWriter.write(relation.withLabels(Labels.of(List.of("a\0")), Labels.NONE), file))
                .containsExactly("out.csv has a space for each control character in a label");
    }

    private static Relation labelled(Random random) {
        List<String> pool = new ArrayList<>();
        random.ints(1 + random.nextInt(3), 0, KINDS.size()).distinct().forEach(kind -> pool.addAll(KINDS.get(kind)));
        List<String> rows = drawn(pool, random);
        int shape = random.nextInt(6);
        List<String> columns = shape < 3 ? rows : drawn(pool, random);
        Relation.Builder pairs = Relation.builder();
        double density = random.nextInt(4) / 3.0;
        IntStream.range(0, rows.size() * columns.size())
                .filter(cell -> random.nextDouble() < density)
                .forEach(cell -> pairs.add(cell / columns.size(), cell % columns.size()));
        return pairs.build(rows.size(), columns.size())
                .withLabels(shape == 4 ? Labels.NONE : Labels.of(rows), shape == 5 ? Labels.NONE : Labels.of(columns));
    }

    private static List<String> drawn(List<String> pool, Random random) {
        return random.ints(1 + random.nextInt(1 + random.nextInt(6)), 0, pool.size())
                .mapToObj(pool::get)
                .distinct()
                .toList();
    }

    /** An index without a label goes by its number. */
    private static String described(Relation relation) {
        List<String> pairs = new ArrayList<>();
        relation.forEach((row, column) -> pairs.add(row + " " + column));
        return names(relation.rowLabels(), relation.rows()) + " " + names(relation.columnLabels(), relation.columns())
                + " " + pairs;
    }

    private static List<String> names(Labels labels, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> labels.nameOf(index).orElse(Integer.toString(index)))
                .toList();
    }
}

package org.relscope.internal.files.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.Reading;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

/** Every way in which people save the same three pairs. */
class UntidyFilesTest {
    private static final String PAIRS = "3x3: 0,1 1,2 2,0";

    private static Reading read(String text) {
        return RelationReader.read("in", text, null);
    }

    private static List<String> names(Relation relation) {
        return IntStream.range(0, relation.rows())
                .mapToObj(index -> relation.rowLabels().nameOf(index).orElse(""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeff0,1\r\n1,2\r\n2,0\r\n",
                "0;1\r1;2\r2;0",
                "0\t1\n1\t2\n2\t0\n",
                "  0   1 \n\n1\t2\n\n\n2 0\n\n",
                "\"0\",\"1\"\n\"1\",\"2\"\n\"2\",\"0\"\n",
                "0,1,\n1,2,\n2,0,\n,,\n",
                "0.0,1.0\n1.0,2.0\n2.0,0.0\n",
                "0;1;0,5\n1;2;1,25\n2;0;3\n",
                "0.000000000000000000e+00 1.000000000000000000e+00\n1E+00 2E+00\n0.2e+01 0e+00\n",
                "0.00e+00,1.00e+00,0.00e+00\n0.00e+00,0.00e+00,1.00e+00\n1.00e+00,0.00e+00,0.00e+00\n",
                "Zoë,Ana\nAna,Bo\nBo,Zoe\u0308\n",
                "0 1\n1 2 # a remark\n2 0\n0 1\n",
                "SOURCE,Target,Weight\n0,1,\n1,2,7\n2,0,\n",
                "id,weight,from,to\n7,1,0,1\n8,1,1,2\n9,1,2,0\n",
                ",source,target\n0,0,1\n1,1,2\n2,2,0\n",
                "Who knows whom\n\nperson,friend\n0,1\n1,2\n2,0\n",
                "Links, 2024 survey\nfrom,to\n(id),(id)\n0,1\n1,2\n2,0\n",
                "Our small graph\n0 1\n1 2\n2 0\n",
                "Table 1,,\n,from,to\n,0,1\n,1,2\n,2,0\n",
                "sep=;\nfrom;to\n0;1\n1;2\n2;0\n",
                "0,,1\n1,,2\n2,,0\n",
                "from,to,remark\n0,1,\"two\nlines\"\n1,2,x\n2,0,y\n",
                "```\n| from | to |\n|---|---|\n| 0 | 1 |\n| 1 | 2 |\n| 2 | 0 |\n```\n",
                "Friends\nAnn Lee,Bo\nBo,C#\nC#,Ann Lee\n",
                "person,friend,since\na,b,2001\nb,c,2002\nc,a,2003\n",
                "#java,#c\n#c,x;y\nx;y,#java\n",
                "90000000001 90000000002\n90000000002 5\n5 90000000001.0\n",
                "My matrix\n010\n001\n100\n",
                "Adjacency;;;\n;a;b;c\na;0;1;0\nb;0;0;1\nc;1;0;0\n",
                ",0,1,2\n0,0,1,0\n1,0,0,1\n2,1,0,0\n",
                "\ta\tb\tc\na\t0\t1\t0\nb\t0\t0\t1\nc\t1\t0\t0\n",
                "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",0,0,1\n\"3\",1,0,0\n",
                "% ASYM unweighted\n% 3 3 3\n1 2\n2 3\n3 1\n",
                "C a comment\nP SP 3 3\nA 1 2 9\na 2 3 9\na 3 1 9\n",
                "% note\n*network n\n*VERTICES 3\n1 \"a b\"\n2 b\n*Arcslist\n1 2\n2 3\n*arcs\n3 1 0.5\n",
                "*Vertices 3\n*Matrix\n0 1 0\n0 0 2.5\n1 0 0\n",
                "Graph [ DIRECTED 1 edge [source 9 target 7] node [id 7] node [id 8 x [y \"]\"]] node [id 9]\nedge [source 7 target 8] edge [source 8 target 9] ]",
                "<graphml><graph><node id='a'/><node id='b'/><edge source='a' target='b'/><edge source='b' target='c'/><edge source='c' target='a'/><node id='c'/></graph></graphml>",
                "P1\n# remark\n3 3\n010\n0 0 1 100\n"
            })
    void readsTheSameRelation(String text) throws IOException {
        assertThat(Fixtures.pairs(read(text).relation())).isEqualTo(PAIRS);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.replace("\r\n", "\n")
                    .replace("\n", "\r\n")
                    .getBytes(text.startsWith("P1") ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16));
        }
        assertThat(Fixtures.pairs(
                        RelationReader.read("in", packed.toByteArray(), null).relation()))
                .isEqualTo(PAIRS);
    }

    @Test
    void keepsNames() {
        assertThat(names(read("#java,\"a, \"\"b\"\"\"\n5\" disk,Zoë\n# a comment\n")
                        .relation()))
                .containsExactly("#java", "a, \"b\"", "5\" disk", "Zoë");
        assertThat(names(read("7 12345678901234567890123\n").relation()))
                .containsExactly("7", "12345678901234567890123");
        assertThat(names(read("graph [ node [ id 0 label \"M&#252;ller &amp; Co\" ] ]")
                        .relation()))
                .containsExactly("Müller & Co");
    }

    @Test
    void aGridWithRemarksIsNoEdgeList() {
        assertThatThrownBy(() -> read(",a,b,c,Remarks\nx,0,1,0,checked\ny,1,0,1,checked\n"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("checked");
    }

    @Test
    void aDumpInJsonMayBeginWithAComment() {
        assertThat(Fixtures.pairs(
                        read("// exported\n{\"structure\":\"k2\",\"rows\":2,\"columns\":2,\"arrays\":{\"T\":\"\",\"L\":\"1001\"}}")
                                .relation()))
                .isEqualTo("2x2: 0,0 1,1");
    }

    @Test
    void aLegacyCharacterMayComeLate() {
        Reading reading = RelationReader.read(
                "in", ("a,b\n".repeat(20_000) + "b,Zoë\n").getBytes(Charset.forName("windows-1252")), null);
        assertThat(names(reading.relation())).containsExactly("a", "b", "Zoë");
        assertThat(reading.notes())
                .contains(
                        "the text is not UTF-8, so it was read as Windows-1252; name another encoding with --encoding");
    }

    @Test
    void saysWhatItAssumed() {
        assertThat(read("A title\nfrom,to\n0,5\n0,5\n").notes())
                .containsExactly(
                        "line 1 was taken as a title", "line 2 was taken as a header", "1 repeated pair dropped");
        assertThat(read("1 2\n3 99999999999\n").notes())
                .containsExactly("line 2 has a number too large to be an index, so all numbers were taken as labels");
        assertThat(read("Person,Friend\na,b\nb,c\nc,a\n").notes())
                .containsExactly("line 1 was taken as a pair; if it is a header, say so with --header");
        assertThat(read("# Undirected graph: x\n# Nodes: 2 Edges: 1\n0 3\n").notes())
                .containsExactly("each undirected edge became a pair in both directions");
    }

    @Test
    void metisIsToldFromAnEdgeListOrAskedAbout() {
        assertThat(Fixtures.pairs(read("% a path, and a node alone\n4 2 1\n3 7\n\n1 7 4 8\n3 8\n")
                        .relation()))
                .isEqualTo("4x4: 0,2 2,0 2,3 3,2");
        String cycle = "3 3\n2 3\n1 3\n1 2\n";
        assertThatThrownBy(() -> read(cycle))
                .isInstanceOf(AmbiguousFormatException.class)
                .hasMessageContaining("an edge list or a METIS graph");
        assertThat(RelationReader.read("cycle.graph", cycle, null).relation().pairs())
                .isEqualTo(6);
        assertThat(RelationReader.read("in", cycle, Format.EDGES).relation().pairs())
                .isEqualTo(4);
    }
}

package org.relscope.internal.files.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.testing.Damage;
import org.relscope.internal.testing.Fixtures;

class BadFilesTest {
    @TempDir
    Path folder;

    private static byte[] adjacency(int nodes, long pairs, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(12 + 4 * values.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(nodes)
                .putLong(pairs);
        Arrays.stream(values).forEach(bytes::putInt);
        return bytes.array();
    }

    private static void assertRefused(byte[] content, String message) {
        assertThatThrownBy(() -> RelationReader.read("in", content, null))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in")
                .hasMessageContaining(message);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# Nodes: 9 Edges: 3~4 5~5 6`               | line 3: the file has 2 edges, but its comment "Edges:" promises 3
            % asym unweighted~% 3 9 9~1 2               | line 3: the file ends after 1 edge, but its header promises 3
            p edge 4 3~e 1 2                            | line 2: the file ends after 1 edge
            p edge 4 1~e 1 5                            | line 2: a node must be from 1 to 4
            5 6~2 3 4~1~1 4 5 2~1 3 5                   | the header's 6 edges make 12
            *Vertices 3~1 "a"                           | line 2: the file ends before any *Arcs
            *Vertices 4 2~*Edges~1 2                    | line 3: in a two-mode network
            graph [~node [ id 1 ]~node [ id 2           | line 3: the file is cut short
            graph [ node [ id 1 ]~edge [ source 1 target 4 ] ] | line 2: this edge names the node "4"
            <graphml>~<graph><node id="a"/>             | line 2: the file is cut short
            P1 2 2 101                                  | cut short in row 1 of 2
            a,"b~c,d                                    | line 1: a quotation mark is opened and not closed
            from,to,w~1,2,3~,4,5                        | line 3: a pair needs a row and a column
            {"nodes": []}                               | needs a list "links" or "edges"
            <?xml version="1.0"?><gexf/>                | which is GEXF
            P5~2 2 255                                  | grey or colour Netpbm
            p cnf 3 2                                   | DIMACS formula
            %%MatrixMarket matrix coordinate pattern general~9 9 5000000000 | line 2: the number of entries must be from 0 to 1000000000
            %%MatrixMarket matrix array real general~2000000 2000000        | line 2: the number of entries must be from 0 to 1000000000
            p edge 3000000000 1                         | the number of nodes must be from 1 to 2147483647
            P4 2000000000 2000000000 x                  | over the limit
            *Vertices 2000000000~1999999999 "x"         | before this one have no line
            relscope-workspace 3~anything               | format version 3, from a newer Relscope
            relscope-workspace 1~size 2 2 1~row 0 1     | the workspace is cut short
            """)
    void refusesByName(String lines, String message) {
        assertRefused(bytes(lines.replace('~', '\n')), message);
    }

    @Test
    void readsBinaryAdjacencyListsAndRefusesDamagedOnes() {
        assertThat(Fixtures.pairs(RelationReader.read("in", adjacency(4, 3, -1, 2, 4, -2, -3, 1, -4), null)
                        .relation()))
                .isEqualTo("4x4: 0,1 0,3 2,0");
        assertRefused(adjacency(4, 3, -1, 2), "has 1 pair, but its header promises 3");
        assertRefused(adjacency(4, 1, -1, 5), "byte 16: 5 is neither");
        assertRefused(adjacency(4, 9_000_000_000L, -1), "at most 1,000,000,000 pairs");
        assertRefused(bytes("PK\3\4 and so on"), "ZIP archive");
    }

    @Test
    void aDumpOverTheLimitIsRefusedByItsSize(@TempDir Path sparse) throws IOException {
        Path dump = Files.writeString(sparse.resolve("dump.txt"), "T = " + "1010 ".repeat(20_000));
        try (RandomAccessFile file = new RandomAccessFile(dump.toFile(), "rw")) {
            file.setLength(Limits.MOST_DUMP_BYTES + 1L);
        }
        Input input = Input.of(dump);
        // Now the file cannot be read at all.
        Files.delete(dump);
        assertThatThrownBy(() -> DumpFile.read(input)).hasMessageEndingWith("a dump may have at most 256 MiB");
        Input part = Input.of("whole", "").part("part", progress -> new ByteArrayInputStream(new byte[100_000]));
        assertThat(part.isLongerThan(99_999)).isTrue();
        assertThat(part.isLongerThan(100_000)).isFalse();
    }

    @Test
    void refusesWhatIsTooLongTooDeepOrUnpacksTooFar() throws IOException {
        assertRefused(bytes("1".repeat(Limits.LONGEST_LINE + 1)), "line 1: the line is longer than");
        assertRefused(bytes("graph [ " + "a [ ".repeat(100_000)), "nested more than 256 deep");
        assertRefused(bytes("<graphml>" + "<a>".repeat(100_000)), "nested more than 256 deep");
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(member)) {
            out.write(new byte[1 << 24]);
        }
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        IntStream.range(0, 40).forEach(copy -> bomb.writeBytes(member.toByteArray()));
        assertThatThrownBy(() -> {
                    try (InputStream in = Input.of("in", bomb.toByteArray()).open(Progress.NONE)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                })
                .hasMessageContaining("unpacks to more than 512 MiB");
        assertRefused(Arrays.copyOf(member.toByteArray(), 30), "cut short");
    }

    @Test
    void graphMlReadsNoOtherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        assertThatThrownBy(() -> RelationReader.read(
                        "in",
                        "<!DOCTYPE graphml [<!ENTITY x SYSTEM \"" + other.toUri()
                                + "\">]><graphml><key id='n' attr.name='name'/><graph><node id='a'><data key='n'>&x;</data></node></graph></graphml>",
                        null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"x\"")
                .hasMessageNotContaining("private");
        assertThat(RelationReader.read(
                                "in",
                                "<!DOCTYPE graphml SYSTEM \""
                                        + folder.resolve("absent.dtd").toUri()
                                        + "\"><graphml><graph><node id='a'/></graph></graphml>",
                                null)
                        .relation()
                        .rows())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "GRID",
                "EDGES",
                "MATRIX_MARKET",
                "KONECT",
                "METIS",
                "DIMACS",
                "PAJEK",
                "GML",
                "GRAPHML",
                "PBM",
                "PNG",
                "ADJACENCY",
                "WORKSPACE"
            })
    void damageGivesARelationOrAClearMessage(Format format) throws IOException {
        byte[] original = example(format);
        assertThat(RelationReader.read("in", original, null).relation().pairs()).isPositive();
        Random random = new Random(format.id().hashCode());
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            try {
                RelationReader.read("in", Damage.to(original, random), random.nextBoolean() ? format : null);
            } catch (InputException failure) {
                assertThat(failure.getMessage()).startsWith("in").doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 1499);
    }

    private byte[] example(Format format) throws IOException {
        return switch (format) {
            case GRID -> bytes("Title\n,x,y,z\na,0,1,0\n\"b\",1,0,1\n");
            case EDGES -> bytes("# rows 9 columns 9\nsep=;\nfrom;to;w\n0;1;\"a\"\n4;2;b\n");
            case MATRIX_MARKET -> bytes("%%MatrixMarket matrix array real symmetric\n2 2\n1.5\n0\n2\n");
            case KONECT -> bytes("% bip unweighted\n% 2 3 4\n1 2\n3 4 7\n");
            case METIS -> bytes("3 2 011 1\n5 2 9\n5 1 9 3 8\n5 2 8\n");
            case DIMACS -> bytes("c x\np edge 3 2\ne 1 2\nn 1 4\na 2 3\n");
            case PAJEK -> bytes("*Vertices 4 2\n1 \"a\"\n3 c\n*Edges\n1 3\n*Arcslist\n2 3 4\n*Matrix\n0 1\n1 0\n");
            case GML -> bytes("graph [\ndirected 1\nnode [ id 1 label \"a&#65;\" ]\nedge [ source 1 target 1 ]\n]\n");
            case GRAPHML ->
                bytes(
                        "<graphml><key id='n' attr.name='name'/><graph edgedefault='undirected'><node id='a'><data key='n'>A</data></node><edge source='a' target='a'/></graph></graphml>");
            case ADJACENCY -> adjacency(3, 2, -1, 2, -2, -3, 3);
            default -> {
                Path file = folder.resolve("example." + format.id());
                RelationWriter.write(Fixtures.sample("brwt-8x9"), file);
                yield Files.readAllBytes(file);
            }
        };
    }
}

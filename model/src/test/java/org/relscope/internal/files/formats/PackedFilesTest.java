package org.relscope.internal.files.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.testing.Damage;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

/** Archives, workbooks and NumPy's files. */
class PackedFilesTest {
    private static final String SHEET = """
            <worksheet><sheetData><row r="2"><c r="C2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="F2" s="3"/></row>
            <row r="3"><c r="B3" t="s"><v>0</v></c><c r="D3"><f>1+1</f><v>2</v></c></row>
            <row r="4"><c r="B4" t="inlineStr"><is><t>c, "d"</t></is></c><c r="C4"><v>0.5</v></c></row></sheetData></worksheet>""";

    @TempDir
    Path folder;

    /** Names and contents in turn. */
    private static byte[] zip(Object... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries.length; i += 2) {
                ZipEntry entry = new ZipEntry((String) entries[i]);
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(entries[i + 1] instanceof byte[] content ? content : bytes((String) entries[i + 1]));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] tar(String name, byte kind, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {

            TarArchiveEntry entry = new TarArchiveEntry(name, kind);
            entry.setSize(content.length);
            entry.setModTime(0);
            out.putArchiveEntry(entry);
            out.write(content);
            out.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    private static byte[] bzip2(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] workbook(Object first, Object second) throws IOException {
        return zip(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='One' r:id='a'/><sheet name='Sheet two' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='1.xml'/>"
                        + "<Relationship Id='b' Type='x/worksheet' Target='/xl/2.xml'/><Relationship Id='c' Type='x/sharedStrings' Target='s.xml'/></Relationships>",
                "xl/s.xml",
                "<sst><si><t>a</t><rPh><t>guide</t></rPh></si><si><r><t>b</t></r><r><t>c</t></r></si></sst>",
                "xl/1.xml",
                first,
                "xl/2.xml",
                second);
    }

    /** Of 32-bit integers. */
    private static byte[] npy(String order, String shape, int... values) {
        byte[] header = bytes("{'descr': '" + order.charAt(0) + "i4', 'fortran_order': "
                + (order.endsWith("F") ? "True" : "False") + ", 'shape': (" + shape + "), }\n");
        ByteBuffer file = ByteBuffer.allocate(10 + header.length + 4 * values.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 0x93)
                .put(bytes("NUMPY\1\0"))
                .putShort((short) header.length)
                .put(header)
                .order(order.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        IntStream.of(values).forEach(file::putInt);
        return file.array();
    }

    private static byte[] npz(byte[] starts, byte[] data) throws IOException {
        return zip(
                "shape.npy",
                npy("<", "2,", 2, 3),
                "indptr.npy",
                starts,
                "indices.npy",
                npy("<", "3,", 1, 2, 0),
                "data.npy",
                data);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static Reading read(byte[] content, ReadOptions options) {
        return RelationReader.readWith(Input.of("in", content), options, Progress.NONE);
    }

    private static String pairs(byte[] content) {
        return Fixtures.pairs(read(content, ReadOptions.NONE).relation());
    }

    private static void assertRefused(byte[] content, String message) {
        assertThatThrownBy(() -> pairs(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void findsTheRelationAmongOtherFiles() throws IOException {
        assertThat(pairs(zip("README", "a b", "__MACOSX/._m.txt", "0 5", "m.txt", "010")))
                .isEqualTo("1x3: 0,1");
        assertThat(pairs(zip("nodes.csv", "1,a\n2,b", "edges.csv", "0,2"))).isEqualTo("3x3: 0,2");
        assertThat(pairs(bzip2(tar("g/inner.zip", TarConstants.LF_NORMAL, zip("a.npy", npy("<", "1, 3", 0, 0, 4))))))
                .isEqualTo("1x3: 0,2");
    }

    @Test
    void asksWhichPartAndTakesItsName() throws IOException {
        byte[] two = zip("x/a.txt", "010", "x/b.txt", "001");
        assertThatThrownBy(() -> pairs(two))
                .isInstanceOfSatisfying(
                        AmbiguousFormatException.class,
                        doubt -> assertThat(doubt.candidates())
                                .extracting(AmbiguousFormatException.Candidate::spelling)
                                .containsExactly("--part x/a.txt", "--part x/b.txt"));
        assertThat(Fixtures.pairs(read(two, ReadOptions.NONE.withPart("B")).relation()))
                .isEqualTo("1x3: 0,2");
        assertThatThrownBy(() -> read(two, ReadOptions.NONE.withPart("c")))
                .hasMessageContaining("it has \"x/a.txt\", \"x/b.txt\"");
    }

    @Test
    void readsASheetWhereverItsTableStands() throws IOException {
        Relation relation =
                read(workbook("<worksheet/>", SHEET), ReadOptions.NONE).relation();
        assertThat(Fixtures.pairs(relation)).isEqualTo("2x2: 0,1 1,0");
        assertThat(List.of(
                        relation.rowLabels().nameOf(1), relation.columnLabels().nameOf(1)))
                .containsExactly(Optional.of("c, \"d\""), Optional.of("bc"));
        assertRefused(workbook(SHEET, SHEET), "2 sheets that could be meant");
        assertRefused(workbook("<worksheet/>", SHEET.replace("<v>2</v>", "")), "a formula has no stored value");
    }

    @Test
    void readsNumpysOrdersAndAsksAboutTwoColumns() throws IOException {
        assertThat(pairs(npy(">F", "2, 3", 0, 256, 0, 0, 0, 0))).isEqualTo("2x3: 1,0");
        assertThat(pairs(npz(npy("<", "3,", 0, 2, 3), npy("<", "3,", 5, 0, 1)))).isEqualTo("2x3: 0,1 1,0");
        byte[] edges = npy("<", "3, 2", 0, 1, 1, 2, 2, 0);
        assertRefused(edges, "a NumPy matrix or a NumPy array of pairs");
        assertThat(Fixtures.pairs(
                        read(edges, ReadOptions.NONE.withFormat("npy-pairs")).relation()))
                .isEqualTo("3x3: 0,1 1,2 2,0");
    }

    @Test
    void keepsToTheLimits() throws IOException {
        byte[] nested = bytes("01");
        for (int layer = 0; layer <= Limits.MOST_PACKING_LAYERS; layer++) {
            nested = zip("inner", nested);
        }
        assertRefused(nested, "nested more than 4 deep");
        assertRefused(
                tar("name", TarConstants.LF_GNUTYPE_LONGNAME, bytes("a".repeat(2 << 20))),
                "the header of an entry is longer");
        assertRefused(npy("<", "100000, 100000", 1), "more than");
        assertRefused(
                workbook("<w/>", SHEET.replace("r=\"4\"", "r=\"1000000\"").replace("C4", "XFD4")),
                "more than 268,435,456 cells");
        assertRefused(workbook("<w/>", "<a>".repeat(1000)), "nested more than 256 deep");
        for (String deep :
                List.of("[".repeat(1000), "digraph " + "{".repeat(1000), "{\"nodes\":[{\"id\":" + "[".repeat(1000))) {
            assertRefused(bytes(deep), "nested more than 256 deep");
        }
    }

    @Test
    void writesNothingAndLeavesNoFileOpen() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Path file = Files.write(inner.resolve("a.zip"), zip("../escaped.txt", "010"));
        assertThat(RelationReader.read(file, null, Progress.NONE).relation().pairs())
                .isEqualTo(1);
        // Windows refuses this while the file is open.
        Files.delete(file);
        assertThat(inner).isEmptyDirectory();
        assertThat(folder.toFile().list()).containsExactly("inner");
    }

    @Test
    void damageGivesARelationOrAClearMessageInASmallHeap() throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process fuzzing = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PackedFilesTest.class.getName(),
                        "60",
                        "1")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(fuzzing.waitFor())
                .as(Files.readString(log, StandardCharsets.ISO_8859_1))
                .isZero();
    }

    /** Fuzzes the readers of this class and of typed text. Its arguments are the rounds for each file, and the seed. */
    public static void main(String[] args) throws IOException {
        int rounds = Integer.parseInt(args[0]);
        Random random = new Random(Long.parseLong(args[1]));
        byte[] starts = npy("<", "3,", 0, 2, 3);
        byte[] data = npy("<", "3,", 5, 0, 1);
        byte[] grid = bytes("010\n001\n");
        List<byte[]> files = List.of(
                zip("a.txt", grid, "readme", "x"),
                Arrays.copyOf(tar("a.txt", TarConstants.LF_NORMAL, grid), 1536),
                bzip2(grid),
                workbook("<w/>", SHEET),
                npz(starts, data),
                npy("<", "2, 3", 0, 1, 2, 3, 0, 0),
                bytes("digraph G { a -> {b \"c\"} [label=<x>]; subgraph s { a:n } /* c */ }"),
                bytes(
                        "{\"nodes\":[{\"id\":0},{\"id\":[1,2]}],\"links\":[{\"source\":0,\"target\":0}],\"adjacency\":[[{\"id\":0}]]}"),
                bytes("% sym dynamic\n1 2 1 5\n2 1 -1 9\n"));
        List<WrittenForms.Form> forms = WrittenForms.all();
        int[][] cells = {{0, 2, 0, 1}, {3, 0, 0, 0}, {0, 0, 0, 0}, {0, 11, 1, 0}};
        for (int round = 0; round < rounds; round++) {
            for (byte[] file : files) {
                survive(Damage.to(file, random), random);
            }
            // A checksum hides damage from what is inside, so that is damaged too.
            survive(workbook("<w/>", Damage.to(bytes(SHEET), random)), random);
            survive(npz(Damage.to(starts, random), data), random);
            survive(npz(starts, Damage.to(data, random)), random);
            for (int text = 0; text < 30; text++) {
                survive(
                        Damage.to(
                                bytes(forms.get(random.nextInt(forms.size()))
                                        .writer()
                                        .apply(cells)),
                                random),
                        random);
            }
        }
    }

    private static void survive(byte[] content, Random random) {
        List<String> formats = List.of("grid", "edges", "lists", "rows", "dot", "json", "npy", "npy-pairs", "npz");
        ReadOptions options = new ReadOptions(
                Optional.of(formats.get(random.nextInt(formats.size()))).filter(id -> random.nextInt(4) == 0),
                Optional.of(random.nextBoolean()).filter(header -> random.nextInt(4) == 0),
                random.nextInt(8) == 0,
                random.nextInt(8) == 0,
                Optional.empty(),
                Optional.empty());
        try {
            read(content, options);
        } catch (InputException failure) {
            assertThat(failure.getMessage()).startsWith("in").doesNotContain("Exception", "java.");
        } catch (RuntimeException | VirtualMachineError crash) {
            throw new AssertionError(options + " on\n" + new String(content, StandardCharsets.UTF_8), crash);
        }
    }
}

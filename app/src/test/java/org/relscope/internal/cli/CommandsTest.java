package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.relscope.internal.cli.Console.output;
import static org.relscope.internal.cli.Console.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

class CommandsTest {
    private static final String EXAMPLE = "sample:k2-10x10";

    @TempDir
    Path folder;

    @Test
    void layoutPrintsTheArrays() {
        assertThat(output("layout", EXAMPLE, "-s", "k2"))
                .isEqualTo(
                        "T = 1110 1101 1010 0100 0110 1001 0101 0010 1010 1100\nL = 0011 0011 0010 0010 0001 0010 0100 0010 1000 0010 1010\n");
        assertThat(run("insert 9 2\n", "layout", EXAMPLE, "-s", "dk2", "--script", "-", "--json")
                        .out())
                .isEqualTo("""
                {"structure":"dk2","rows":10,"columns":10,"pairs":15,"arrays":{"T":"11101101101011000110100101010010101001001100",\
                "L":"001100110010001000010010010000101000001000101010"}}
                """);
    }

    @Test
    void infoGivesTheStructuresSizeOnlyWhenOneIsNamed() throws IOException {
        JsonNode plain = new ObjectMapper().readTree(output("info", EXAMPLE, "--json"));
        assertThat(plain.fieldNames()).toIterable().containsExactly("rows", "columns", "pairs", "entropyBits");
        assertThat(plain.get("entropyBits").asDouble()).isCloseTo(55.29, within(0.01));
        assertThat(new ObjectMapper()
                        .readTree(output("info", EXAMPLE, "-s", "k2", "--json"))
                        .get("sizeBits")
                        .asLong())
                .isGreaterThan(84);
        assertThat(output("info", EXAMPLE, "-p", "k=3"))
                .contains("pairs      14", "structure  k²-tree (k = 3)", "T          36 bits");
    }

    @Test
    void aScriptPrintsOneLinePerOperationUnderEveryStructure() {
        String script =
                "cell 9 6\n\n# comment\nsuccessors 1\npredecessors 5\nrange 0 2 4 9\ninsert 0 0\ninsert 0 0\nremove-row 1\nadd-row\nadd-row\nadd-column\ninsert 10 10\npredecessors 10\n";
        for (StructureType type : Catalogue.ofRelations()) {
            assertThat(run(script, "query", EXAMPLE, "-s", type.id(), "--script", "-"))
                    .isEqualTo(new Console(0, "true\n2 3 4\nnone\n1,4 2,9\ntrue\nfalse\n3\n1\n10\n10\ntrue\n10\n", ""));
        }
    }

    @Test
    void wordsAreLabels() throws IOException {
        String file = Files.writeString(folder.resolve("names.csv"), "Ann Lee,7\n7,Bo\n")
                .toString();
        assertThat(output("query", file, "successors", "Ann Lee")).isEqualTo("1\n");
        assertThat(run("successors label:7\ncell \"Ann Lee\" Bo\n", "query", file, "--script", "-")
                        .out())
                .isEqualTo("2\nfalse\n");
    }

    @Test
    void traceShowsEachReadAndRankBeforeTheAnswer() throws IOException {
        assertThat(output("query", EXAMPLE, "-s", "k2", "cell", "9", "6", "--trace"))
                .containsSubsequence(
                        "T[2] is 1",
                        "rank₁(T, 2) = 3",
                        "T[13] is 1",
                        "rank₁(T, 13) = 9",
                        "T[37] is 1",
                        "rank₁(T, 37) = 20",
                        "L[42] is 1")
                .endsWith("\ntrue\n");

        JsonNode json = new ObjectMapper().readTree(output("query", EXAMPLE, "cell", "9", "6", "--trace", "--json"));
        assertThat(json.get("steps").findValuesAsText("count")).containsExactly("3", "9", "20");
        assertThat(json.get("answer").asBoolean()).isTrue();
        assertThat(output("query", EXAMPLE, "range", "0", "2", "4", "9", "--json"))
                .isEqualTo("{\"query\":\"range 0 2 4 9\",\"answer\":[[1,4],[2,9]]}\n");
    }

    @Test
    void convertRecordsTheSize() throws IOException {
        Path in = Files.writeString(folder.resolve("in.txt"), "0010\n1000\n0000\n");
        Path out = folder.resolve("out.edges");
        assertThat(output("convert", in.toString(), out.toString())).isEmpty();
        assertThat(Files.readString(out)).isEqualTo("# rows 3 columns 4\n0 2\n1 0\n");
    }

    @Test
    void renderDrawsTheStepAsked() throws IOException {
        Path svg = folder.resolve("step.svg");
        output("render", EXAMPLE, "--view", "arrays", "--query", "cell 9 6", "--step", "6", "-o", svg.toString());
        assertThat(Files.readString(svg)).contains(">rank₁(T, 13) = 9<").doesNotContain("Conceptual tree");

        Path png = folder.resolve("all.png");
        output("render", EXAMPLE, "-s", "dk2", "-o", png.toString());
        assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThan(1000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            query sample:k2-10x10 cell 10 0 | row 10 is outside the matrix, whose rows are 0 to 9
            query sample:k2-10x10 insert 0 -1 | column -1 is outside the matrix
            query sample:k2-10x10 cell 1 | cell takes 2 arguments, not 1: cell R C
            query sample:k2-10x10 range 5 4 0 9 | the first row, 5, comes after the last, 4
            query sample:k2-10x10 locate 44 | position 44 is outside L, which has positions 0 to 43
            query sample:k2-10x10 frob | there is no operation "frob"
            query sample:k2-10x10 | give either an operation
            query sample:brwt-8x9 successors Z | no row is labelled "Z"
            layout sample:k2-10x10 -p k=17 | k must be a whole number from 2 to 16
            layout sample:k2-10x10 -p colour=red | k2 has no parameter "colour"; it has k, leaf
            layout sample:k2-10x10 -s oak | there is no structure "oak"
            info missing.txt | missing.txt: no such file or folder
            info sample:nothing | there is no sample "nothing"
            info | Missing required parameter: 'FILE'
            infp | infp: no such file or command
            render sample:k2-10x10 -o figure.gif | must end in .svg, .png, .tex or .html
            render sample:k2-10x10 --query add-row --step 9 -o x.svg | there is no step 9; add-row has steps 1 to 3
            """)
    void badInputGetsPlainWordsAndStatusTwo(String line, String message) {
        Console result = run("", line.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("relscope: ").contains(message).doesNotContain("Exception");
    }

    @Test
    void aBadScriptLineIsNamedAndEarlierAnswersStand() {
        assertThat(run("cell 9 6\ncell 9 60\n", "query", EXAMPLE, "--script", "-"))
                .isEqualTo(
                        new Console(
                                2,
                                "true\n",
                                "relscope: standard input, line 2: column 60 is outside the matrix, whose columns are 0 to 9\n"));
    }

    @Test
    void aWorkspaceKeepsItsFreeRowsAndColumns() {
        Contents freed = Contents.of(Relation.empty(4, 4))
                .after(Query.of(Operation.REMOVE_ROW, 1))
                .after(Query.of(Operation.REMOVE_COLUMN, 2));
        Path file = folder.resolve("freed.relscope");
        WorkspaceFile.write(new Workspace(freed, Catalogue.spec("k2"), Optional.empty(), 0, Map.of(), List.of()), file);
        assertThat(output("query", file.toString(), "add-row")).isEqualTo("1\n");
        assertThat(output("query", file.toString(), "add-column")).isEqualTo("2\n");
    }

    @Test
    void helpListsTheCatalogueAndTheOperations() {
        assertThat(output("--help")).contains("k2ones", "expansions=auto", "range R1 R2 C1 C2", "java-base");
        assertThat(output("query", "--help")).contains("--trace");
        assertThat(output("--version")).matches("relscope \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void twoBillionRowsFitInASmallHeap() throws Exception {
        String file = Files.writeString(folder.resolve("huge.edges"), "0 1999999999\n1999999999 0\n1000000000 7\n")
                .toString();
        assertThat(inSmallHeap("query", file, "range", "0", "1999999999", "0", "1999999999"))
                .isEqualTo("0,1999999999 1000000000,7 1999999999,0\n");
        assertThat(inSmallHeap(
                        "render",
                        file,
                        "--query",
                        "successors 0",
                        "--step",
                        "50",
                        "-o",
                        folder.resolve("huge.png").toString()))
                .isEmpty();
    }

    private static String inSmallHeap(String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.relscope.Main"));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return out;
    }

    @ParameterizedTest
    @ValueSource(strings = {"k2", "brwt", "rice", "bt2d"})
    void combineMatchesLabelsAndSaysWhatItDid(String structure) throws IOException {
        String first =
                Files.writeString(folder.resolve("a.csv"), "ana,bo\nbo,cy\n").toString();
        String second =
                Files.writeString(folder.resolve("b.csv"), "di,ana\nbo,cy\n").toString();
        Path out = folder.resolve("out.edges");
        Console result = run(
                "", "combine", "symmetric-difference", first, second, "-s", structure, "-o", out.toString(), "--trace");
        assertThat(result.status()).isZero();
        assertThat(result.out()).startsWith("   1  ");
        assertThat(result.err()).contains("matched by label", "both are padded to 4×4");
        assertThat(result.err().contains("goes through pairs")).isEqualTo(structure.equals("bt2d"));
        assertThat(Files.readString(out)).isEqualTo("# rows 4 columns 4\n0 1\n3 0\n");
    }

    @Test
    void generateWritesExactlyThePairsAskedFor() {
        String out = folder.resolve("graph.edges").toString();
        assertThat(output("generate", "barabasi", "--nodes", "50", "--pairs", "120", "--seed", "7", "-o", out))
                .isEmpty();
        assertThat(output("info", out, "--json")).startsWith("{\"rows\":50,\"columns\":50,\"pairs\":120,");
        assertThat(run("", "generate", "random", "--nodes", "3", "--pairs", "10", "-o", out)
                        .err())
                .isEqualTo("relscope: with 3 nodes the pairs must be from 0 to 9, not 10\n");
    }

    @Test
    void compareMeasuresEveryStructureAndExports() throws IOException {
        Path charts = folder.resolve("charts.svg");
        JsonNode structures = new ObjectMapper()
                .readTree(output("compare", "sample:repetitive", "--json", "--budget", "1", "-o", charts.toString()))
                .get("structures");
        assertThat(structures)
                .hasSize(Catalogue.ofRelations().size())
                .allSatisfy(each -> assertThat(each.get("nanos")).hasSize(10));
        assertThat(structures.get(0).fieldNames())
                .toIterable()
                .containsExactly("structure", "sizeBits", "bitsPerPair", "bitsByArray", "bitsByLevel", "nanos", "note");
        assertThat(Files.readString(charts)).contains(">Space against the time of successors<", ">Rice-runs lists<");
        Path table = folder.resolve("table.csv");
        assertThat(run("", "compare", EXAMPLE, "--budget", "1", "-o", table.toString())
                        .out())
                .startsWith("structure ");
        assertThat(Files.readAllLines(table))
                .hasSize(Catalogue.ofRelations().size() + 1)
                .element(1)
                .asString()
                .startsWith("k2,592,42.2857,");
        assertThat(Files.readAllLines(table).get(0))
                .startsWith(
                        "structure,size_bits,bits_per_pair,build_ns,cell_ns,cell-present_ns,successors_ns,predecessors_ns,range_ns,union_ns,")
                .endsWith("_bits,note");
    }

    @Test
    void aProductAndAClosureAreWrittenAndTraced() throws IOException {
        String path =
                Files.writeString(folder.resolve("path.txt"), "0 1\n1 2\n2 3\n").toString();
        String out = folder.resolve("out.mtx").toString();
        assertThat(run("", "combine", "product", path, path, "-s", "k2", "-o", out, "--trace")
                        .out())
                .contains("the pair is skipped");
        assertThat(output("query", out, "range", "0", "3", "0", "3")).isEqualTo("0,2 1,3\n");
        assertThat(run("", "closure", path, "-s", "dk2", "-o", out, "--trace").out())
                .contains("Round 3");
        assertThat(run("", "closure", path, "-s", "brwt", "-o", out).err()).contains("goes through pairs");
        assertThat(output("query", out, "successors", "0")).isEqualTo("1 2 3\n");
    }

    @Test
    void compareTakesSetUpsAndASweep() throws IOException {
        Path charts = folder.resolve("curves.svg");
        JsonNode rows = new ObjectMapper()
                .readTree(output(
                        "compare",
                        EXAMPLE,
                        "--with",
                        "k2 leaf=4",
                        "--with",
                        "dk2",
                        "--sweep",
                        "k=2,3",
                        "--tasks",
                        "insert,delete",
                        "--budget",
                        "1",
                        "--json",
                        "-o",
                        charts.toString()))
                .get("structures");
        assertThat(rows)
                .extracting(row -> row.get("structure").asText() + " "
                        + row.at("/parameters/k").asText() + " "
                        + row.at("/parameters/leaf").asText())
                .containsExactly("k2 2 4", "k2 3 4", "dk2 2 off", "dk2 3 off");
        assertThat(rows)
                .allSatisfy(row ->
                        assertThat(row.get("nanos").fieldNames()).toIterable().containsExactly("insert", "delete"));
        assertThat(rows.get(2).at("/counts/insert/writes").asDouble()).isPositive();
        assertThat(Files.readString(charts)).contains(">Time of insertion<", ">dk²-tree<", "Sizes include");
        assertThat(run("", "compare", EXAMPLE, "--best", "size").out()).contains("is the smallest");
        assertThat(run("", "experiment", "practice-8", EXAMPLE).err()).contains("takes no file");
    }

    @Test
    void theRichOperationsPrintAsTheOthersDo() {
        String script = "rel_num 0 7 0 8\nobj_sel1 C 0 2\nrel_min_obj_maj C F F 3\nlab_acc A H 4 5\nlab_min1 H 8\n";
        assertThat(run(script, "query", "sample:brwt-8x9", "-s", "binrel-gwt", "--script", "-")
                        .out())
                .isEqualTo("15\n5\n4,4\n1 2 4 6\nnone\n");
    }

    @Test
    void checkSaysWhichReadingItTookAndWhatIsUnreadable() {
        String bits = output("layout", EXAMPLE).replaceAll("[^01]", "");
        assertThat(run(bits, "check", EXAMPLE, "--dump", "-", "--json").out())
                .contains("\"matches\":true", "\"reading\":\"one bitmap on line 1 that holds T and then L, as bits\"");
        Console unreadable = run("Segmentation fault", "check", EXAMPLE, "--dump", "-", "--json");
        assertThat(unreadable.status()).isEqualTo(2);
        assertThat(unreadable.out()).startsWith("{\"matches\":false,\"cause\":\"unreadable\"");
    }

    @Test
    void checkFollowsALog() {
        String[] command = {"check", EXAMPLE, "-s", "k2", "--query", "cell 9 6", "--log", "-", "--json"};
        Console right = run(output("query", EXAMPLE, "cell", "9", "6", "--trace"), command);
        assertThat(right.status()).isZero();
        assertThat(right.out()).startsWith("{\"matches\":true,\"steps\":7,");
        Console wrong = run("start\nT[2] = 1\nrank1(T, 2) = 3\nT[7] = 1", command);
        assertThat(wrong.status()).isEqualTo(1);
        assertThat(wrong.out()).startsWith("{\"matches\":false,\"line\":4,\"cause\":\"k-for-k2\"");
        assertThat(run("", "check", EXAMPLE, "--log", "-").err()).contains("--query");
    }

    @Test
    void testReportsTheShrunkCaseAndSavesIt() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Console crash = run("", "test", "-s", "k2", "--json", "-o", folder.toString(), "--", java, "--no-such-option");
        assertThat(crash.status()).isEqualTo(1);
        assertThat(crash.out())
                .startsWith("{\"passed\":false,\"cases\":1,")
                .contains("\"rows\":1,\"columns\":1,\"pairs\":[]", "\"cause\":\"crash\"");
        assertThat(output("info", folder.resolve("case.relscope").toString(), "--json"))
                .contains("\"rows\":1,\"columns\":1");
        Console missing = run("", "test", "--", folder.resolve("missing").toString());
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("cannot be started");
    }

    @Test
    void checkGradesAFolderOfDumps() throws IOException {
        Path dumps = Path.of("src/test/resources/dumps");
        assertThat(run(
                                "",
                                "check",
                                EXAMPLE,
                                "--dump",
                                dumps.resolve("right.txt").toString())
                        .status())
                .isZero();
        Console wrong = run(
                Files.readString(dumps.resolve("transposed.txt")),
                "check",
                EXAMPLE,
                "-s",
                "k2",
                "--dump",
                "-",
                "--json");
        assertThat(wrong.status()).isEqualTo(1);
        assertThat(wrong.out())
                .startsWith(
                        "{\"matches\":false,\"array\":\"T\",\"position\":5,\"cause\":\"transposed\",\"level\":2,\"submatrix\":[0,3,4,7]");
        try (Stream<Path> files = Files.list(dumps)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.writeString(folder.resolve("=empty.txt"), "");
        assertThat(run("", "check", EXAMPLE, "--dump", folder.toString())
                        .out()
                        .lines()
                        .map(line -> line.replaceFirst("(([^,]*,){5}).*", "$1")))
                .containsExactly(
                        "dump,matches,array,position,cause,",
                        "'=empty.txt,false,,,unreadable,",
                        "missing-pair.txt,false,T,8,different-pairs,",
                        "right.txt,true,,,,",
                        "root-bit.txt,false,T,3,root-bit,",
                        "shifted-by-one.txt,false,T,6,shifted-by-one,",
                        "transposed.txt,false,T,5,transposed,");
    }

    @Test
    void sdslFilesAreCheckedAndOpened() {
        Path data = Path.of(System.getProperty("relscope.data", ""));
        Path dumps = data.resolve("../examples/dumps");
        assumeTrue(Files.isDirectory(dumps), "relscope.data is not set");
        for (String version : List.of("k2-10x10.sdsl2", "k2-10x10.sdsl3")) {
            assertThat(output("check", EXAMPLE, "--dump", dumps.resolve(version).toString()))
                    .startsWith("The dump is a right");
            assertThat(output("query", dumps.resolve(version).toString(), "successors", "1"))
                    .isEqualTo("2 3 4\n");
        }
        String votes = data.resolve("wiki-Vote.txt").toString();
        String dump = dumps.resolve("wiki-Vote-k4.sdsl3").toString();
        assertThat(run("", "check", votes, "--dump", dump).status()).isZero();
        assertThat(run("", "check", votes, "-p", "k=2", "--dump", dump).out()).contains("wrong-k", "k = 4");
    }

    @Test
    void rdfPrintsAHeaderAndALinePerSolution() {
        assertThat(output(
                        "rdf",
                        "sample:rivers",
                        "?r :passes ?c",
                        "?c :capitalOf :Czechia",
                        "--strategy",
                        "chain",
                        "--dynamic"))
                .isEqualTo("?r\t?c\n<http://example.org/europe/Vltava>\t<http://example.org/europe/Prague>\n");
        assertThat(run("", "rdf", "sample:rivers", "?s ?p \"Elbe\""))
                .isEqualTo(new Console(0, "?s\t?p\n", "relscope: note: \"Elbe\" is not in the data as an object\n"));
        assertThat(run("", "rdf", "sample:rivers", ":Elbe rdfs:label ?l", "--insert", ":Elbe rdfs:label \"Labe\"@cs")
                        .out())
                .isEqualTo("?l\n\"Labe\"@cs\n");
    }
}

package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A command that writes over one of its own inputs keeps the old file. */
class WritingInPlaceTest {
    private static final String WEIGHTED = "from,to,weight\n0,1,2.5\n1,2,7\n";
    private static final String TABLE = "% week 1\n\\begin{pmatrix} 0 & 1 \\\\ 1 & 1 \\end{pmatrix}\n";

    @TempDir
    Path folder;

    @Test
    void everyCommandThatWrites() throws IOException {
        assertKept("a.csv", WEIGHTED, "convert @a.csv @./a.csv");
        assertKept("b.csv", WEIGHTED, "closure @b.csv -o @b.csv");
        assertKept("c.csv", WEIGHTED, "combine union sample:k2-10x10 @c.csv -o @c.csv");
        assertKept("d.csv", WEIGHTED, "compare @d.csv --with k2 --tasks size -o @d.csv");
        assertKept("e.tex", TABLE, "render @e.tex -o @e.tex");
        assertKept("f-key.tex", TABLE, "exercise @f-key.tex -o @f.tex");
        assertKept("g.ttl", "# A note.\n@prefix e: <urn:e:> . e:a e:p e:b .\n", "rdf @g.ttl -o @g.ttl");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs cat and symbolic links")
    void throughALinkAndAsAProgramsArgument() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("a.csv"));
        assertKept("a.csv", WEIGHTED, "convert @a.csv @link.csv");
        assertKept("output.txt", "T: 1\nL: 1\n", "test --cases 1 -o @ -- cat @output.txt @output.txt");
    }

    @Test
    void anEarlierCopyIsNotOverwritten() throws IOException {
        Files.writeString(folder.resolve("w.csv.bak"), "earlier");
        Files.writeString(folder.resolve("w.csv"), WEIGHTED);
        assertThat(run("convert @w.csv @w.csv").err()).contains("kept as w.csv.2.bak");
        assertThat(folder.resolve("w.csv.bak")).hasContent("earlier");
        assertThat(folder.resolve("w.csv.2.bak")).hasContent(WEIGHTED);
    }

    @Test
    void noCopyIsLeftOfAFileThatIsNoInputOrHasNotChanged() throws IOException {
        Files.writeString(folder.resolve("w.dat"), WEIGHTED);
        Files.writeString(folder.resolve("out.mtx"), "old");
        assertThat(run("convert @w.dat @w.dat").status()).isEqualTo(2);
        assertThat(run("convert @w.dat @out.mtx").status()).isZero();
        assertThat(run("convert @out.mtx @out.mtx").err()).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("w.dat", "out.mtx");
    }

    private void assertKept(String name, String content, String command) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content);
        assertThat(run(command).err()).contains("its old content is kept as", name + ".bak");
        assertThat(Files.readString(file)).isNotEqualTo(content);
        assertThat(folder.resolve(name + ".bak")).hasContent(content);
    }

    /** An @ stands for the folder. */
    private Console run(String command) {
        return Console.run(
                "",
                Arrays.stream(command.split(" "))
                        .map(word -> word.replace("@", folder + File.separator))
                        .toArray(String[]::new));
    }
}

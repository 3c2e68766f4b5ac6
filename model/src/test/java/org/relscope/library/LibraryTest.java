package org.relscope.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void theManualsExampleCompilesAndPrintsWhatTheManualSays() throws Exception {
        String page = Files.readString(Path.of("../docs/library.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        Path errors = folder.resolve("errors.txt");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectError(errors.toFile())
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
                .as(new String(Files.readAllBytes(errors), UTF_8))
                .isEqualToNormalizingNewlines(block(page, "text"));
        assertThat(block(page, "java")).doesNotContain("internal");
    }

    @Test
    void everyStructureAnswersAndUpdatesThroughTheLibrary() {
        for (String structure : CompactRelation.structures()) {
            CompactRelation before = CompactRelation.of(RelationFiles.sample("k2-10x10"), structure);
            CompactRelation after = before.with(9, 2, true).with(3, 6, false);
            List<String> pairs = new ArrayList<>();
            after.forEachIn(new Region(8, 9, 0, 4), (row, column) -> pairs.add(row + "," + column));
            assertThat(pairs).containsExactly("9,2", "9,4");
            assertThat(after.successors(9)).containsExactly(2, 4, 6);
            assertThat(after.predecessors(6)).containsExactly(7, 8, 9);
            assertThat(before.contains(9, 2)).isFalse();
            assertThat(after.arrayNames())
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(after.array(name)).isNotNull());
        }
    }

    @Test
    void everyStructureOfASequenceAnswersAndUpdatesThroughTheLibrary() {
        assertThat(CompactSequence.stringStructures()).contains("wt").allSatisfy(structure -> {
            CompactSequence text = CompactSequence.ofText("a b😀a", structure);
            assertThat(text.access(3)).isEqualTo(0x1f600);
            assertThat(List.of(text.rank(' ', 4), text.rank('␣', 4), text.count(0, 4, 'A', 'z')))
                    .containsExactly(1, 0, 3);
            assertThat(text.select('a', 3)).isEmpty();
            assertThat(text.inserted(0, '"').deleted(2).quantile(0, 4, 1)).hasValue('"');
            assertThat(CompactSequence.ofNumbers(new int[] {7, 0, 7}, structure).select(7, 2))
                    .hasValue(2);
        });
        assertThat(CompactSequence.bitmapStructures()).contains("bitmap").allSatisfy(structure -> {
            CompactSequence bits = CompactSequence.ofBits(BitSet.valueOf(new long[] {0b1000110}), 5, structure);
            assertThat(bits.rank(1, 4)).isEqualTo(2);
            assertThat(bits.inserted(5, 1).asRelation().successors(0)).containsExactly(1, 2, 5);
            assertThatThrownBy(() -> bits.access(5)).isInstanceOf(IllegalArgumentException.class);
        });
        assertThatThrownBy(() -> CompactSequence.ofNumbers(new int[] {-1}, "wt"))
                .hasMessage("a symbol cannot be -1");
        assertThatThrownBy(() -> CompactSequence.ofText("ab", "bitmap")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void relationsAreMultipliedAndClosedUnlessTheThreadIsInterrupted() {
        CompactRelation path = CompactRelation.of(Fixtures.grid("010", "001", "000"), "k2 k=3");
        assertThat(Fixtures.pairs(path.product(CompactRelation.of(Fixtures.grid("0", "1"), "brwt"))
                        .relation()))
                .isEqualTo("3x1: 0,0");
        assertThat(path.closure().array("L")).containsExactly(0, 1, 1, 0, 0, 1, 0, 0, 0);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(path::closure).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void filesAreWrittenAndReadAndRefusalsArePlainExceptions() {
        Relation relation = RelationFiles.sample("k2-10x10");
        assertThat(RelationFiles.write(relation, folder.resolve("a.mtx"))).isEmpty();
        assertThat(Fixtures.pairs(RelationFiles.read(folder.resolve("a.mtx")))).isEqualTo(Fixtures.pairs(relation));
        assertThatThrownBy(() -> RelationFiles.read(folder.resolve("none")))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> CompactRelation.of(relation, "k2").successors(10))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("row 10 is outside");
    }

    private static String block(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}

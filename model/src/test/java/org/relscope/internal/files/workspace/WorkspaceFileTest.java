package org.relscope.internal.files.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.formats.RelationWriter;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.PlainScan;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

class WorkspaceFileTest {
    @TempDir
    Path folder;

    private static Workspace read(Input input) {
        return Workspace.in(RelationReader.read(input, null, Progress.NONE)).orElseThrow();
    }

    @Test
    void aFileOfVersion1OpensWhole() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("version-1.relscope")) {
            Workspace workspace = read(Input.of("version-1.relscope", in.readAllBytes()));
            assertThat(Fixtures.pairs(workspace.contents().relation())).isEqualTo("4x3: 0,0 0,2 3,1");
            assertThat(Fixtures.pairs(workspace.edited().relation())).isEqualTo("4x3: 0,0 0,2 1,1 3,1");
            assertThat(workspace.contents().relation().rowLabels().nameOf(1)).contains("Zoë \"Z\"\n\\");
            assertThat(workspace.contents().relation().columnLabels().nameOf(2)).contains("z");
            assertThat(workspace.contents().freeRows()).containsExactly(2);
            assertThat(workspace.spec().line()).isEqualTo("dk2 k=3");
            assertThat(workspace.step()).isEqualTo(2);
            assertThat(workspace.view()).containsEntry("tool", "pencil");
            assertThat(workspace.triples()).containsExactly("<urn:a> <urn:p> \"x\" .");
        }
    }

    private byte[] savedInVersion2() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("version-2.relscope")) {
            return in.readAllBytes();
        }
    }

    @Test
    void aFileOfVersion2OpensWhole() throws IOException {
        Workspace workspace = read(Input.of("version-2.relscope", savedInVersion2()));
        Sequence sequence = Sequences.declaredIn(workspace.edited().relation()).orElseThrow();
        assertThat(sequence.alphabet().names()).containsExactly("\n", " ", "a", "b", "c", "😀");
        assertThat(sequence.toArray()).containsExactly(2, 4, 3, 1, 2, 5, 0);
        assertThat(workspace.spec().line()).isEqualTo("wt shape=huffman");
        assertThat(workspace.step()).isEqualTo(1);
        assertThat(workspace.view()).containsEntry("tool", "pencil");
    }

    @Test
    void aPackedFileThatIsCutOrChangedIsRefusedOrReadsTheSame() throws IOException {
        byte[] whole = savedInVersion2();
        String pairs = Fixtures.pairs(read(Input.of("in", whole)).edited().relation());
        for (int at = 2; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 4;
            byte[] cut = Arrays.copyOf(whole, at);
            assertThatThrownBy(() -> read(Input.of("in", cut))).isInstanceOf(InputException.class);
            try {
                assertThat(Fixtures.pairs(read(Input.of("in", changed)).edited().relation()))
                        .isEqualTo(pairs);
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("in");
            }
        }
    }

    @Test
    void aSequenceReadsBackWithItsAlphabet() {
        Random random = new Random(6);
        Path file = folder.resolve("a.relscope");
        for (int round = 0; round < 60; round++) {
            Sequence saved = PlainScan.random(random, round % 3 == 0 ? SubjectKind.BITMAP : SubjectKind.STRING, 9000);
            RelationWriter.write(Sequences.relationOf(saved), file);
            Sequence opened = Sequences.declaredIn(read(Input.of(file)).edited().relation())
                    .orElseThrow();
            assertThat(opened.alphabet()).isEqualTo(saved.alphabet());
            assertThat(opened.toArray()).isEqualTo(saved.toArray());
        }
    }

    @Test
    void readsWhatWasWritten() {
        Random random = new Random(5);
        Path file = folder.resolve("a.relscope");
        for (int round = 0; round < 60; round++) {
            Relation plain = round == 0 ? Fixtures.uniform(300, 60_000, 1) : Fixtures.randomRelation(random, 30);
            List<String> names = Stream.generate(
                            () -> random.ints(random.nextInt(5), 0, random.nextBoolean() ? 200 : 0x10000)
                                    .mapToObj(code -> String.valueOf((char) code))
                                    .collect(Collectors.joining()))
                    .limit(plain.rows())
                    .toList();
            Instance instance = Fixtures.randomInstance(
                    random,
                    Catalogue.ofRelations().get(round % Catalogue.ofRelations().size()),
                    plain.withLabels(Labels.of(names), Labels.NONE));
            Contents contents = instance.contents().after(Query.of(Operation.REMOVE_COLUMN, 0));
            Workspace saved = new Workspace(
                    contents,
                    instance.spec(),
                    Optional.of(Fixtures.randomUpdate(random, plain)),
                    round,
                    Map.of("key", names.get(0)),
                    names);
            WorkspaceFile.write(saved, file);
            Workspace opened = read(Input.of(file));
            assertThat(Fixtures.pairs(opened.contents().relation())).isEqualTo(Fixtures.pairs(contents.relation()));
            assertThat(IntStream.range(0, names.size())
                            .mapToObj(row -> opened.contents()
                                    .relation()
                                    .rowLabels()
                                    .nameOf(row)
                                    .orElse("")))
                    .isEqualTo(names);
            assertThat(List.of(
                            opened.contents().freeColumns(),
                            opened.spec(),
                            opened.query(),
                            opened.step(),
                            opened.view(),
                            opened.triples()))
                    .isEqualTo(
                            List.of(contents.freeColumns(), saved.spec(), saved.query(), round, saved.view(), names));
        }
    }

    /** Writes half of a file, says so, and waits to be killed. */
    static final class HalfSaver {
        public static void main(String[] args) {
            OutputFile.write(Path.of(args[0]), out -> {
                out.write(new byte[1 << 20]);
                out.flush();
                System.out.println();
                System.in.read();
            });
        }
    }

    @Test
    void killingTheProgramDuringASaveLeavesTheOldFileWhole() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("kept.relscope"), "old");
        Process saver = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        HalfSaver.class.getName(),
                        file.toString())
                .start();
        assertThat(saver.getInputStream().read()).isNotNegative();
        saver.toHandle().destroyForcibly();
        saver.waitFor();
        assertThat(file).hasContent("old");
    }

    @Test
    void aFullDiskGivesAMessageAndLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.relscope"), "old");
        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write(new byte[1 << 16]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.relscope");
    }

    @Test
    void aReadOnlyFolderGivesAMessageAndLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.relscope"), "old");
        try {
            assumeTrue(
                    folder.toFile().setWritable(false) && !Files.isWritable(folder),
                    "an administrator can write to any folder");
            assertThatThrownBy(() -> RelationWriter.write(Relation.empty(1, 1), file))
                    .hasMessage(file + ": permission denied");
            assertThat(file).hasContent("old");
        } finally {
            folder.toFile().setWritable(true);
        }
    }
}

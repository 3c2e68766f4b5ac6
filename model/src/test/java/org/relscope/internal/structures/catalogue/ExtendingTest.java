package org.relscope.internal.structures.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.Naive;
import org.relscope.relation.Relation;

/** The manual's worked examples of a new structure and a new format compile, and are right. */
class ExtendingTest {
    private static final Pattern SOURCE = Pattern.compile(
            "(?s)```java\\R(.*?^(?:public )?(?:final )?(?:record|class) (\\w+).*?)```", Pattern.MULTILINE);

    private static URLClassLoader examples;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        for (MatchResult source : SOURCE.matcher(Files.readString(Path.of("../docs/extending.md")))
                .results()
                .toList()) {
            arguments.add(Files.writeString(folder.resolve(source.group(2) + ".java"), source.group(1))
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        examples = new URLClassLoader(new URL[] {folder.toUri().toURL()}, ExtendingTest.class.getClassLoader());
    }

    @AfterAll
    static void release() throws IOException {
        examples.close();
    }

    @Test
    void theStructureAnswersAsTheNaiveRelationDoes() throws ReflectiveOperationException {
        StructureType type = (StructureType) examples.loadClass("org.relscope.internal.structures.plain.PlainMatrix")
                .getField("TYPE")
                .get(null);
        Relation relation = Fixtures.sample("brwt-8x9");
        Instance instance = Instance.build(relation, StructureSpec.of(type));
        Random random = new Random(1);
        Set<Operation> operations = EnumSet.complementOf(EnumSet.of(Operation.BUILD, Operation.LOCATE));
        operations.removeIf(Operation::needsSequence);
        for (Operation operation : operations) {
            Query query = Fixtures.randomQuery(random, operation, relation.rows(), relation.columns());
            assertThat(instance.record(query, Progress.NONE).trace().answer().text())
                    .as("%s", query)
                    .isEqualTo(new Naive(relation).run(query));
        }
    }

    @Test
    void theFormatIsReadAndAWrongLineIsNamed() throws ReflectiveOperationException, IOException {
        FormatReader reader = (FormatReader) examples.loadClass("org.relscope.internal.read.matrices.HeadedPairs")
                .getConstructor()
                .newInstance();
        assertThat(reader.fit(request("RELATION 3 4\n")).grade()).isEqualTo(Fit.Grade.CERTAIN);
        assertThat(Fixtures.pairs(
                        reader.read(request("RELATION 3 4\n1 2\n3 4\n")).relation()))
                .isEqualTo("3x4: 0,1 2,3");
        assertThatThrownBy(() -> reader.read(request("RELATION 3 4\n4 1\n"))).hasMessageContaining("in, line 2: a row");
    }

    private static Request request(String text) {
        return new Request(Input.of("in", text), ReadOptions.NONE, Progress.NONE);
    }
}

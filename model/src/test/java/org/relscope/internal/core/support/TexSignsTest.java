package org.relscope.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TexSignsTest {
    /** The brackets only mark a choice between two numberings, and are never shown. */
    private static final Pattern SIGN = Pattern.compile("[^\\p{ASCII}⟦⟧]");

    @Test
    void everySignThatTheStructuresWriteHasAFormInTex() throws IOException {
        Set<String> signs = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/relscope/internal/structures"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String withoutComments = Files.readString(file).replaceAll("(?m)^\\s*(/\\*|\\*|//).*", "");
                SIGN.matcher(withoutComments).results().forEach(sign -> signs.add(sign.group()));
            }
        }
        assertThat(signs).contains("ₗ").noneMatch(sign -> Tex.text(sign).contains("U+"));
    }
}

package org.relscope.internal.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The third-party licences. A library that their list does not name stops the build. */
record Licences(Path source) {
    private static final Pattern NOTICE = Pattern.compile("(?i).*(licen[cs]e|notice|ofl)(\\.txt|\\.md)?");

    List<Path> unlisted(List<Path> jars) throws IOException {
        List<String> known = Files.readAllLines(source.resolve("THIRD-PARTY.txt")).stream()
                .map(String::strip)
                .filter(line -> line.startsWith("jars: "))
                .flatMap(line -> Arrays.stream(line.split(" ")).skip(1))
                .toList();
        return jars.stream()
                .filter(jar -> Stream.concat(Stream.of("relscope-"), known.stream())
                        .noneMatch(Folders.nameOf(jar)::startsWith))
                .toList();
    }

    void write(List<Path> jars, Path folder) throws IOException {
        List<Path> unlisted = unlisted(jars);
        if (!unlisted.isEmpty()) {
            throw new IOException("THIRD-PARTY.txt in " + source + " does not name the licence of " + unlisted);
        }
        Folders.copy(source, folder);
        for (Path jar : jars) {
            for (Map.Entry<String, byte[]> notice :
                    Folders.filesIn(jar, NOTICE.asMatchPredicate()).entrySet()) {
                Folders.write(
                        folder.resolve(Folders.nameOf(jar).replace(".jar", ""))
                                .resolve(notice.getKey().replace('/', '-')),
                        notice.getValue());
            }
        }
    }
}

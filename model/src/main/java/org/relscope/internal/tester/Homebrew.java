package org.relscope.internal.tester;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program that is started from the Finder gets no shell's PATH, and so would not find what Homebrew has installed. */
record Homebrew(List<Path> folders) {
    private static final String FINDERS_PATH = "/usr/bin:/bin:/usr/sbin:/sbin";

    /** Homebrew's folders on Apple silicon and on Intel, or none if this is no Mac. */
    static Homebrew ofThisSystem() {
        return new Homebrew(
                System.getProperty("os.name").startsWith("Mac")
                        ? List.of(Path.of("/opt/homebrew/bin"), Path.of("/usr/local/bin"))
                        : List.of());
    }

    /** Puts the folders first, as Homebrew does in a shell. A PATH that somebody has chosen is left as it is. */
    void addTo(ProcessBuilder builder) {
        if (folders.isEmpty() || !FINDERS_PATH.equals(builder.environment().get("PATH"))) {
            return;
        }
        builder.environment()
                .put("PATH", folders.stream().map(folder -> folder + ":").collect(Collectors.joining()) + FINDERS_PATH);
        // Java looks for the program along its own PATH, and not along the one that it hands on.
        String program = builder.command().get(0);
        folders.stream()
                .filter(folder -> !program.contains("/"))
                .map(folder -> folder.resolve(program))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .ifPresent(file -> builder.command(Stream.concat(
                                Stream.of(file.toString()),
                                builder.command().stream().skip(1))
                        .toList()));
    }
}

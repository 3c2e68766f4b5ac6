package org.relscope.internal.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the programs that a build needs, and stops the build if one fails. */
final class Tools {
    private Tools() {}

    /** A tool of the JDK that runs this build. */
    static String ofJdk(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** An argument that is a list stands for its items. */
    static void run(Object... arguments) throws IOException {
        run(Map.of(), arguments);
    }

    static void run(Map<String, String> environment, Object... arguments) throws IOException {
        List<String> command = Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> items ? items.stream() : Stream.of(argument))
                .map(String::valueOf)
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().putAll(environment);
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new IOException("this command failed: " + String.join(" ", command));
        }
    }

    static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}

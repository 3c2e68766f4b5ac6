package org.relscope.internal.packaging;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Runs the programs that a build needs, and stops the build if one fails. An argument that is a list stands for its items. */
final class Tools {
    private Tools() {}

    static void run(Object... arguments) throws IOException {
        run(Map.of(), arguments);
    }

    static void run(Map<String, String> environment, Object... arguments) throws IOException {
        List<String> command = flattened(arguments).map(String::valueOf).toList();
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().putAll(environment);
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new IOException("this command failed: " + String.join(" ", command));
        }
    }

    /** For a tool of the building JDK whose output is the same on every system. */
    static void runHere(String tool, Object... arguments) throws IOException {
        String[] words = flattened(arguments).map(String::valueOf).toArray(String[]::new);
        if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words) != 0) {
            throw new IOException("this command failed: " + tool + " " + String.join(" ", words));
        }
    }

    static Stream<?> flattened(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> items ? items.stream() : Stream.of(argument));
    }

    static void require(String program, String packages) throws IOException {
        if (!isOnPath(program)) {
            throw new IOException("the build needs " + program + ", which Debian has in " + packages);
        }
    }

    static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder ->
                        new File(folder, program).canExecute() || new File(folder, program + ".exe").canExecute());
    }
}

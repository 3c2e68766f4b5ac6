package org.relscope.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.window.Launcher;

/** Times the installed program, from the start of its process to its end after the first sample is drawn, against a bare window. */
final class Startups {
    private static final int ROUNDS = 11;

    private Startups() {}

    /** The folder is the installed or the unpacked program, on Linux. A display is needed. */
    static void print(Path installed) throws IOException, InterruptedException {
        List<String> classPath = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        String javaFx = classPath.stream()
                .filter(jar -> jar.matches(".*javafx-.*-linux.*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> bare =
                List.of("--add-modules", "javafx.controls", "-cp", classPath.get(0), BareWindow.class.getName());
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("Relscope", List.of(installed.resolve("bin/Relscope").toString()));
        commands.put(
                "A bare window on the JDK",
                with(bare, System.getProperty("java.home") + "/bin/java", "--module-path", javaFx));
        commands.put("A bare window on Relscope's runtime", with(bare, installed + "/lib/runtime/bin/java"));

        Map<String, List<Long>> millis = new LinkedHashMap<>();
        Path home = Files.createTempDirectory("relscope");
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                millis.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(time(command.getValue(), home));
            }
        }
        millis.forEach((name, times) -> {
            Collections.sort(times);
            System.out.println("| " + name + " | " + times.get(ROUNDS / 2) + " ms | " + times.get(0) + " to "
                    + times.get(ROUNDS - 1) + " |");
        });
    }

    private static List<String> with(List<String> rest, String... first) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private static long time(List<String> command, Path home) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().putAll(Map.of(Launcher.QUIT_WHEN_SHOWN, "1", "RELSCOPE_HOME", home.toString()));
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IOException("failed: " + command);
        }
        return (System.nanoTime() - start) / 1_000_000;
    }
}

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
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.shell.Launcher;

/** Times the installed program, from the start of its process until the first sample is drawn, against a bare window. */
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
        commands.put("Relscope", List.of(installed.resolve("lib/app/relscope").toString()));
        Path home = Files.createTempDirectory("relscope");
        commands.put("A bare window, packaged by jpackage", List.of(packaged(javaFx, classPath.get(0), home)));
        commands.put(
                "A bare window on the JDK",
                with(bare, System.getProperty("java.home") + "/bin/java", "--module-path", javaFx));
        commands.put("A bare window on Relscope's runtime", with(bare, installed + "/lib/runtime/bin/java"));

        Map<String, List<Long>> millis = new LinkedHashMap<>();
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

    /** Returns the launcher. */
    private static String packaged(String javaFx, String classes, Path folder) throws IOException {
        Path input = Files.createDirectory(folder.resolve("input"));
        run("jar", "-cf", input + "/bare.jar", "-C", classes, "org/relscope/bench");
        run(
                "jpackage",
                "--type",
                "app-image",
                "--name",
                "Bare",
                "--dest",
                folder.toString(),
                "--input",
                input.toString(),
                "--main-jar",
                "bare.jar",
                "--main-class",
                BareWindow.class.getName(),
                "--module-path",
                javaFx,
                "--add-modules",
                "javafx.controls");
        return folder + "/Bare/bin/Bare";
    }

    private static void run(String tool, String... arguments) throws IOException {
        if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments) != 0) {
            throw new IOException(tool + " failed");
        }
    }

    private static List<String> with(List<String> rest, String... first) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private static long time(List<String> command, Path home) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(Map.of(Launcher.QUIT_WHEN_SHOWN, "1", "RELSCOPE_HOME", home.toString()));
        long start = System.nanoTime();
        Process process = builder.start();
        boolean hasShown = process.getInputStream().read() >= 0;
        long millis = (System.nanoTime() - start) / 1_000_000;
        if (process.waitFor() != 0 || !hasShown) {
            throw new IOException("failed: " + command);
        }
        return millis;
    }
}

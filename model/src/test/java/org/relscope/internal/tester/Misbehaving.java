package org.relscope.internal.tester;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A program that goes wrong as its first argument says. It is written in Java so that it runs on every system. */
public final class Misbehaving {
    private Misbehaving() {}

    /** The command that runs it. */
    static List<String> command(String... arguments) {
        return Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                classes(),
                                Misbehaving.class.getName()),
                        Stream.of(arguments))
                .toList();
    }

    private static String classes() {
        return Path.of(URI.create(Misbehaving.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        switch (args[0]) {
            case "echo" ->
                System.out.print(Files.readString(Path.of(args[1])) + "and "
                        + new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
            case "crash" -> throw new IllegalStateException("no such level");
            case "flood" -> Stream.generate(() -> "1".repeat(1 << 16)).forEach(System.out::println);
            case "sleep" -> Thread.sleep(60_000);
            default -> {
                System.out.println(ProcessHandle.current().pid() + " "
                        + new ProcessBuilder(command("sleep"))
                                .inheritIO()
                                .start()
                                .pid());
                Files.writeString(Path.of(args[1]), "started");
                Thread.sleep(args[0].equals("hang") ? 60_000 : 300);
            }
        }
    }
}

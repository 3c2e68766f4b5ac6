package org.relscope.internal.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relscope.internal.host.Host;

/** A JDK, or a runtime that was linked from one. One for Windows is run under Wine, unless this is Windows. */
record Jdk(Host host, Path home, Path winePrefix) {
    /** Paths that make one argument. */
    record SearchPath(List<Path> entries) {}

    /** An option whose value follows it in the same argument. */
    record Option(String name, Path value) {}

    boolean needsWine() {
        return host == Host.WINDOWS_X64 && !Host.Family.WINDOWS.isCurrent();
    }

    Jdk at(Path otherHome) {
        return new Jdk(host, otherHome, winePrefix);
    }

    void prepare() throws IOException {
        if (!Files.isDirectory(home.resolve("jmods")) || !Files.exists(program("jpackage"))) {
            throw new IOException(home + " is not a JDK for " + host.id() + " with its jmods and jpackage");
        }
        if (needsWine()) {
            Tools.require("wine", "wine and wine64");
            if (!Files.exists(winePrefix)) {
                Tools.run(environment(Map.of()), "wine", "wineboot", "--init");
                Tools.run(environment(Map.of()), "wine", "winecfg", "-v", "win10");
            }
        }
    }

    void run(String tool, Object... arguments) throws IOException {
        run(Map.of(), tool, arguments);
    }

    /** Paths among the arguments and the variables are written as the tool's own system writes them. */
    void run(Map<String, Object> variables, String tool, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(needsWine() ? List.of("wine") : List.of());
        command.add(program(tool).toString());
        Tools.flattened(arguments).map(this::spelled).forEach(command::add);
        Tools.run(environment(variables), command);
    }

    private Path program(String tool) {
        return home.resolve("bin").resolve(host == Host.WINDOWS_X64 ? tool + ".exe" : tool);
    }

    private Map<String, String> environment(Map<String, Object> variables) {
        Map<String, String> all = new HashMap<>();
        variables.forEach((name, value) -> all.put(name, spelled(value)));
        if (needsWine()) {
            // Without these two libraries Wine does not offer to download .NET and a browser.
            all.putAll(Map.of(
                    "WINEPREFIX",
                    winePrefix.toString(),
                    "WINEDLLOVERRIDES",
                    "mscoree,mshtml,winemenubuilder.exe=",
                    "WINEDEBUG",
                    "-all"));
        }
        return all;
    }

    private String spelled(Object argument) {
        if (argument instanceof Option option) {
            return option.name() + spelled(option.value());
        }
        if (argument instanceof SearchPath path) {
            return path.entries().stream()
                    .map(this::spelled)
                    .collect(Collectors.joining(needsWine() ? ";" : File.pathSeparator));
        }
        return argument instanceof Path path && needsWine()
                ? "Z:" + path.toAbsolutePath().toString().replace('/', '\\')
                : String.valueOf(argument);
    }
}

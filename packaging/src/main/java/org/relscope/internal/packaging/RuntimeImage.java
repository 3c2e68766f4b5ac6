package org.relscope.internal.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relscope.internal.window.Launcher;

/** A Java runtime that holds Relscope and no more of Java than it needs, tuned to start quickly. */
record RuntimeImage(Host host, Path folder) {
    /** The class archive needs the collector and the pointers that it was made with, which also keeps the heap under 32 GB. */
    private static final String OPTIONS =
            "-XX:MaxRAMPercentage=70 -XX:+UseG1GC -XX:+UseCompressedOops -XX:-UsePerfData";

    /**
     * A start makes many methods warm and few hot. Optimising those takes a core from the window, so it waits for twenty
     * times the usual calls, which a long computation reaches in milliseconds. The young heap holds all of a start's garbage.
     */
    private static final String QUICK_START =
            " -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=20000"
                    + " -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=400000 -XX:NewSize=96m";

    void link(List<Path> libraries, List<Path> javaFx, Path work) throws IOException {
        String javaFxPath = javaFx.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        Path module = AppModule.merge(libraries, javaFxPath, work);
        Tools.run(
                Tools.ofJdk("jlink"),
                List.of("--module-path", javaFxPath + File.pathSeparator + module),
                List.of("--add-modules", AppModule.NAME),
                List.of("--strip-debug", "--no-header-files", "--no-man-pages"),
                "--exclude-resources=glob:**.so,glob:**.dll,glob:**.dylib",
                "--add-options=" + OPTIONS + QUICK_START
                        + (host == Host.MACOS
                                ? " --add-exports=javafx.graphics/com.sun.glass.ui=" + AppModule.NAME
                                : ""),
                List.of("--output", folder));
        // JavaFX would otherwise unpack these into the user's home, and check them at every start.
        for (Path jar : javaFx) {
            for (Map.Entry<String, byte[]> library : Folders.filesIn(
                            jar, name -> name.matches("[^/]+\\.(so|dll|dylib)"))
                    .entrySet()) {
                Path file = folder.resolve(host.libraryFolder).resolve(library.getKey());
                if (!Files.exists(file)) {
                    Folders.write(file, library.getValue());
                }
            }
        }
    }

    /** Starts the program once, and stores the classes that this loads in the form in which the JVM maps them. */
    void archiveClasses(Path work) throws IOException {
        Path java = folder.resolve("bin/java");
        Path list = work.resolve("classes.lst");
        boolean needsScreen = host == Host.LINUX && System.getenv("DISPLAY") == null;
        if (needsScreen && !Tools.isOnPath("xvfb-run")) {
            throw new IOException("the build opens the window once, so it needs a display or xvfb-run");
        }
        Tools.run(
                Map.of("RELSCOPE_HOME", work.resolve("home").toString(), Launcher.QUIT_WHEN_SHOWN, "1"),
                needsScreen ? List.of("xvfb-run", "--auto-servernum") : List.of(),
                List.of(java, "-Xshare:off", "-XX:DumpLoadedClassList=" + list, "-m", AppModule.MAIN),
                // With an option, so that the command line's classes are loaded too.
                List.of("--query", "cell 9 6"));
        Tools.run(
                java,
                "-Xshare:dump",
                "-Xlog:disable",
                "-Xmx128m",
                "-XX:SharedClassListFile=" + list,
                "-m",
                AppModule.MAIN);
    }
}

package org.relscope.internal.packaging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relscope.internal.host.Host;
import org.relscope.internal.host.WindowsConsole;
import org.relscope.internal.shell.Launcher;

/** A Java runtime that holds Relscope and no more of Java than it needs, tuned to start quickly. */
record RuntimeImage(Jdk jdk, Path folder) {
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

    /** ControlsFX's completion needs the first, and MacDocuments and LinuxDesktop the second. */
    private static final String EXPORTS = " --add-exports=javafx.base/com.sun.javafx.event=" + AppModule.NAME
            + " --add-opens=javafx.graphics/com.sun.glass.ui=" + AppModule.NAME;

    void link(Path jar, List<Path> javaFx, Path work) throws IOException {
        Host host = jdk.host();
        Path module = AppModule.of(jar, javaFx, work);
        jdk.run(
                "jlink",
                List.of(
                        "--module-path",
                        new Jdk.SearchPath(Stream.concat(javaFx.stream(), Stream.of(module))
                                .toList())),
                List.of("--add-modules", AppModule.NAME),
                List.of("--strip-debug", "--no-header-files", "--no-man-pages"),
                "--exclude-resources=glob:**.so,glob:**.dll,glob:**.dylib",
                "--add-options=" + OPTIONS + QUICK_START + EXPORTS,
                List.of("--output", folder));
        // Where JavaFX looks first. It would otherwise unpack these into the user's home, and check them at every
        // start.
        Folders.extract(
                jar,
                host.nativesFolder(),
                name -> !name.equals(WindowsConsole.LIBRARY),
                folder.resolve(host == Host.WINDOWS_X64 ? "bin/javafx" : "lib"));
    }

    /** Starts the program once, and stores the classes that this loads in the form in which the JVM maps them. */
    void archiveClasses(Path work) throws IOException {
        Jdk runtime = jdk.at(folder);
        Path list = work.resolve("classes.lst");
        runtime.run(
                Map.of("RELSCOPE_HOME", work.resolve("home"), Launcher.QUIT_WHEN_SHOWN, "1"),
                "java",
                List.of("-Xshare:off", new Jdk.Option("-XX:DumpLoadedClassList=", list), "-m", AppModule.MAIN),
                // With an option, so that the command line's classes are loaded too.
                List.of("--query", "cell 9 6"));
        runtime.run(
                "java",
                List.of("-Xshare:dump", "-Xlog:disable", "-Xmx128m"),
                List.of(new Jdk.Option("-XX:SharedClassListFile=", list), "-m", AppModule.MAIN));
    }
}

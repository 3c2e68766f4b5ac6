package org.relscope.internal.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Relscope and its libraries as one module, so that jlink takes them into the runtime. A class archive of jars is valid
 * only while they keep their paths and dates, which no installer grants; one of the runtime's own classes moves with it.
 */
final class AppModule {
    static final String NAME = "org.relscope";
    static final String MAIN = NAME + "/org.relscope.Main";

    private static final String SERVICES = "META-INF/services/";
    private static final List<String> REQUIRED = List.of(
            "javafx.controls",
            "java.desktop",
            "java.logging",
            "java.management",
            "java.xml",
            "jdk.charsets",
            "jdk.unsupported");

    /** The jar's JavaFX is for five systems. The runtime gets the modules of its own system instead. */
    private static final Pattern LEFT_OUT = Pattern.compile("javafx[./]|com/sun/|natives/|META-INF/(?!resources/)");

    private AppModule() {}

    static boolean keeps(String entry) {
        return !LEFT_OUT.matcher(entry).lookingAt();
    }

    static Path of(Path jar, List<Path> javaFx, Path folder) throws IOException {
        Path classes = folder.resolve(NAME);
        for (Map.Entry<String, byte[]> file :
                Folders.filesIn(jar, AppModule::keeps).entrySet()) {
            Folders.write(classes.resolve(file.getKey()), file.getValue());
        }
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"),
                descriptorOf(Folders.filesIn(jar, name -> name.startsWith(SERVICES))));
        Tools.runHere(
                "javac",
                List.of("-nowarn", "-proc:none"),
                List.of(
                        "--module-path",
                        javaFx.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))),
                List.of("--patch-module", NAME + "=" + classes),
                List.of("-d", classes, descriptor));
        return classes;
    }

    private static String descriptorOf(Map<String, byte[]> serviceFiles) {
        StringBuilder text = new StringBuilder("open module " + NAME + " {\n");
        REQUIRED.forEach(module -> text.append("requires ").append(module).append(";\n"));
        serviceFiles.forEach((file, content) -> {
            String service = file.substring(SERVICES.length());
            text.append("uses %s;\nprovides %s with %s;\n".formatted(service, service, classesNamedIn(content)));
        });
        return text + "}\n";
    }

    private static String classesNamedIn(byte[] serviceFile) {
        return new String(serviceFile, UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(", "));
    }
}

package org.relscope.internal.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Relscope and its libraries as one module, so that jlink takes them into the runtime. A class archive of jars is valid
 * only while they keep their paths and dates, which no installer grants; one of the runtime's own classes moves with it.
 */
final class AppModule {
    static final String NAME = "org.relscope";
    static final String MAIN = NAME + "/org.relscope.Main";

    private static final String SERVICES = "META-INF/services/";
    private static final List<String> REQUIRED =
            List.of("javafx.controls", "java.desktop", "java.logging", "java.xml", "jdk.charsets", "jdk.unsupported");

    private AppModule() {}

    static Path merge(List<Path> jars, String javaFxPath, Path folder) throws IOException {
        Path classes = folder.resolve(NAME);
        Map<String, List<String>> providers = new TreeMap<>();
        for (Path jar : jars) {
            for (Map.Entry<String, byte[]> file : Folders.filesIn(jar, name -> !name.endsWith("module-info.class"))
                    .entrySet()) {
                String name = file.getKey();
                if (name.startsWith(SERVICES)) {
                    providers
                            .computeIfAbsent(name.substring(SERVICES.length()), service -> new ArrayList<>())
                            .addAll(classesNamedIn(file.getValue()));
                } else if (!name.startsWith("META-INF/") || name.startsWith("META-INF/resources/")) {
                    Folders.write(classes.resolve(name), file.getValue());
                }
            }
        }
        Path descriptor = Files.writeString(folder.resolve("module-info.java"), descriptorOf(providers));
        Tools.run(
                Tools.ofJdk("javac"),
                "-nowarn",
                "-proc:none",
                "--module-path",
                javaFxPath,
                "--patch-module",
                NAME + "=" + classes,
                "-d",
                classes,
                descriptor);
        return classes;
    }

    private static String descriptorOf(Map<String, List<String>> providers) {
        StringBuilder text = new StringBuilder("open module " + NAME + " {\n");
        REQUIRED.forEach(module -> text.append("requires ").append(module).append(";\n"));
        providers.forEach((service, classes) -> text.append(
                "uses %s;\nprovides %s with %s;\n".formatted(service, service, String.join(", ", classes))));
        return text + "}\n";
    }

    private static List<String> classesNamedIn(byte[] serviceFile) {
        return new String(serviceFile, UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}

package org.relscope.internal.packaging;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.relscope.internal.about.About;

/** Builds the native installer, and an archive that needs no administrator, into {@code packaging/target/dist}. */
public final class Installer {
    /** Windows replaces an installed version only if this stays the same. */
    private static final String UPGRADE_CODE = "7d0c5f0e-3b0a-4c53-9a57-6f1e2b8c4d19";

    private final Host host = Host.current();
    private final Path packaging;
    private final Path work;
    private final Path dist;

    private Installer(Path packaging) throws IOException {
        this.packaging = packaging;
        work = Folders.emptied(packaging.resolve("target/work"));
        dist = Folders.emptied(packaging.resolve("target/dist"));
    }

    /** The argument is the packaging folder. The jars on the class path are what is packed. */
    public static void main(String[] args) throws IOException {
        new Installer(Path.of(args[0]).toAbsolutePath()).build();
    }

    private static List<Path> jarsOnClassPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    private void build() throws IOException {
        List<Path> jars = jarsOnClassPath();
        Path contents = gatherContents(jars);
        RuntimeImage runtime = new RuntimeImage(host, work.resolve("runtime"));
        runtime.link(
                jars.stream()
                        .filter(jar -> !Folders.nameOf(jar).startsWith("javafx-"))
                        .toList(),
                // Those without a system's name are empty.
                jars.stream()
                        .filter(jar -> Folders.nameOf(jar).matches("javafx-.*-(linux|win|mac).*"))
                        .toList(),
                work);
        runtime.archiveClasses(work);

        List<Object> program = List.of(
                "--name",
                About.NAME,
                "--app-version",
                About.version(),
                "--description",
                About.PURPOSE,
                "--vendor",
                "The Relscope authors",
                "--icon",
                icon(),
                "--input",
                contents,
                "--runtime-image",
                runtime.folder(),
                "--module",
                AppModule.MAIN);
        // A Windows program has either a console or none, so there the command line is a launcher of its own.
        List<String> console = host == Host.WINDOWS
                ? List.of("--add-launcher", "relscope-cli=" + packaging.resolve("console.properties"))
                : List.of();
        Tools.run(Tools.ofJdk("jpackage"), "--type", "app-image", "--dest", work.resolve("image"), program, console);
        archive(work.resolve("image"));
        Tools.run(
                Tools.ofJdk("jpackage"),
                List.of("--type", host.installerType, "--dest", dist),
                List.of("--license-file", packaging.resolveSibling("LICENSE")),
                List.of("--file-associations", packaging.resolve("workspace.properties")),
                program,
                console,
                optionsOfHost());
        try (Stream<Path> made = Files.list(dist)) {
            made.sorted()
                    .forEach(file ->
                            System.out.println(file + ", " + (file.toFile().length() + 500_000) / 1_000_000 + " MB"));
        }
    }

    private Path gatherContents(List<Path> jars) throws IOException {
        Path contents = work.resolve("contents");
        new Licences(packaging.resolve("licences")).write(jars, contents.resolve("licences"));
        Folders.copy(packaging.resolveSibling("sample-data"), contents.resolve("sample-data"));
        Folders.copy(packaging.resolveSibling("docs"), contents.resolve("docs"));
        for (String file : List.of("README.md", "LICENSE")) {
            Files.copy(packaging.resolveSibling(file), contents.resolve(file));
        }
        if (host == Host.LINUX) {
            Files.copy(
                    packaging.resolve("linux/relscope"),
                    contents.resolve("relscope"),
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        return contents;
    }

    private Path icon() throws IOException {
        try (InputStream png = About.icon().openStream()) {
            return Folders.write(work.resolve("icon." + host.iconType), Icons.of(host, png.readAllBytes()));
        }
    }

    private void archive(Path image) throws IOException {
        Path archive = dist.resolve(String.join(
                        "-",
                        "relscope",
                        About.version(),
                        host.name().toLowerCase(Locale.ROOT),
                        System.getProperty("os.arch"))
                + "." + host.archiveType);
        if (host == Host.WINDOWS) {
            Tools.run(Tools.ofJdk("jar"), "--create", "--no-manifest", "--file", archive, "-C", image, About.NAME);
        } else {
            Tools.run("tar", "-czf", archive, "-C", image, About.NAME + (host == Host.MACOS ? ".app" : ""));
        }
    }

    private List<Object> optionsOfHost() {
        return switch (host) {
            case LINUX -> List.of("--resource-dir", packaging.resolve("linux"), "--linux-shortcut");
            case WINDOWS ->
                List.of(
                        "--win-menu",
                        "--win-menu-group",
                        About.NAME,
                        "--win-dir-chooser",
                        "--win-upgrade-uuid",
                        UPGRADE_CODE);
            case MACOS -> List.of("--mac-package-identifier", AppModule.NAME);
        };
    }
}

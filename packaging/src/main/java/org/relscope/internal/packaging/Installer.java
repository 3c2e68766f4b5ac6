package org.relscope.internal.packaging;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.relscope.internal.about.About;
import org.relscope.internal.host.Host;
import org.relscope.internal.host.WindowsConsole;

/** Turns the jar into one system's installer, and an archive that needs no installing, in {@code packaging/target/dist}. */
public final class Installer {
    static final String VENDOR = "The Relscope authors";

    private final Jdk jdk;
    private final Host host;
    private final Path packaging;
    private final Path jar;
    private final Path work;
    private final Path dist;

    private Installer(Path packaging, Jdk jdk) throws IOException {
        this.packaging = packaging;
        this.jdk = jdk;
        host = jdk.host();
        jar = packaging.resolveSibling("app/target/relscope.jar");
        work = Folders.emptied(packaging.resolve("target/" + host.id()));
        dist = Files.createDirectories(packaging.resolve("target/dist"));
    }

    /** The arguments are the packaging folder, and a Windows JDK's folder if the build is to use that and not this JDK. */
    public static void main(String[] args) {
        try {
            Path packaging = Path.of(args[0]).toAbsolutePath();
            Path winePrefix = packaging.resolve("target/wine");
            if (Host.Family.LINUX.isCurrent() && System.getenv("DISPLAY") == null) {
                // The build opens the window once, to learn which classes a start loads.
                Tools.require("xvfb-run", "xvfb and xauth");
                Tools.run(
                        List.of(
                                "xvfb-run",
                                "--auto-servernum",
                                Path.of(System.getProperty("java.home"), "bin", "java")),
                        List.of("-classpath", System.getProperty("java.class.path"), Installer.class.getName()),
                        List.of(args));
            } else if (args.length > 1 && !args[1].isEmpty()) {
                Jdk windows = new Jdk(Host.WINDOWS_X64, packaging.resolveSibling(args[1]), winePrefix);
                new Installer(packaging, windows).build(Folders.list(packaging.resolve("target/javafx-win")));
            } else {
                Host host = Host.current().orElseThrow(() -> new IOException("there is no installer for this system"));
                new Installer(packaging, new Jdk(host, Path.of(System.getProperty("java.home")), winePrefix))
                        .build(javaFxOnClassPath());
            }
        } catch (IOException failure) {
            System.err.println("The installer was not built: " + failure.getMessage());
            System.exit(1);
        }
    }

    /** Those without a system's name are empty. */
    private static List<Path> javaFxOnClassPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> Folders.nameOf(jar).matches("javafx-.*-(linux|win|mac).*"))
                .toList();
    }

    private void build(List<Path> javaFx) throws IOException {
        jdk.prepare();
        RuntimeImage runtime = new RuntimeImage(jdk, work.resolve("runtime"));
        runtime.link(jar, javaFx, work);
        runtime.archiveClasses(work);
        Path icon = icon();
        List<Object> program = List.copyOf(Tools.flattened(
                        List.of("--name", About.NAME, "--app-version", About.version()),
                        List.of("--description", About.PURPOSE, "--vendor", VENDOR, "--icon", icon),
                        List.of("--input", gatherContents(), "--runtime-image", runtime.folder()),
                        List.of("--module", AppModule.MAIN),
                        optionsOfHost())
                .toList());
        Path image = work.resolve("image");
        jdk.run("jpackage", "--type", "app-image", "--dest", image, program);
        if (host == Host.WINDOWS_X64) {
            Path zip = work.resolve("archive.zip");
            Tools.runHere("jar", "--create", "--no-manifest", "--file", zip, "-C", image, About.NAME);
            publish(zip, named("zip"));
            if (jdk.needsWine() || Tools.isOnPath("wixl")) {
                publish(new Msi(work, image.resolve(About.NAME), icon, About.version()).build(), named("msi"));
            } else {
                System.out.println("The .msi needs wixl and msibuild; docs/installing.md says how it is built.");
            }
        } else {
            boolean isLinux = host.family() == Host.Family.LINUX;
            Path archive = work.resolve("archive.tar.gz");
            Tools.run("tar", "-czf", archive, "-C", image, About.NAME + (isLinux ? "" : ".app"));
            publish(archive, named("tar.gz"));
            Path made = work.resolve("installer");
            jdk.run(
                    "jpackage",
                    List.of("--type", isLinux ? "deb" : "dmg", "--dest", made),
                    List.of("--license-file", packaging.resolveSibling("LICENSE")),
                    List.of("--file-associations", packaging.resolve("workspace.properties")),
                    program,
                    isLinux ? List.of("--resource-dir", packaging.resolve("linux"), "--linux-shortcut") : List.of());
            Path installer = Folders.list(made).get(0);
            // jpackage gives the two Macs' images the same name.
            publish(installer, isLinux ? Folders.nameOf(installer) : named("dmg"));
        }
    }

    private List<Object> optionsOfHost() {
        return switch (host.family()) {
            case LINUX -> List.of();
            case MACOS -> List.of("--mac-package-identifier", AppModule.NAME);
            // A Windows program has either a console or none. Relscope.exe has one, as "relscope" on the PATH finds it.
            case WINDOWS ->
                List.of(
                        "--win-console",
                        "--add-launcher",
                        new Jdk.Option(Msi.WINDOW + "=", packaging.resolve("windows/window.properties")));
        };
    }

    private Path gatherContents() throws IOException {
        Path contents = work.resolve("contents");
        Folders.extract(jar, "META-INF/licences/", name -> true, contents.resolve("licences"));
        Folders.extract(jar, host.nativesFolder(), WindowsConsole.LIBRARY::equals, contents);
        for (String folder : List.of("sample-data", "docs", "examples")) {
            Folders.copy(packaging.resolveSibling(folder), contents.resolve(folder));
        }
        for (String file : List.of("README.md", "CONTRIBUTING.md", "LICENSE")) {
            Files.copy(packaging.resolveSibling(file), contents.resolve(file));
        }
        if (host.family() == Host.Family.LINUX) {
            Files.copy(
                    packaging.resolve("linux/relscope"),
                    contents.resolve("relscope"),
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        return contents;
    }

    private Path icon() throws IOException {
        try (InputStream png = About.icon().openStream()) {
            return Folders.write(
                    work.resolve("icon." + Icons.extension(host.family())),
                    Icons.of(host.family(), png.readAllBytes()));
        }
    }

    private String named(String extension) {
        return "relscope-" + About.version() + "-" + host.id() + "." + extension;
    }

    private void publish(Path file, String name) throws IOException {
        Path published = Files.move(file, dist.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        System.out.println(published + ", " + (Files.size(published) + 500_000) / 1_000_000 + " MB");
    }
}

package org.relscope.internal.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.about.About;
import org.relscope.internal.host.Host;

/** The one jar that is handed out for every system. */
@EnabledIf(value = "isBuilt", disabledReason = "mvn test builds no jar; mvn verify does")
class JarTest {
    private static final Path JAR = Path.of("../app/target/relscope.jar").toAbsolutePath();

    @TempDir
    Path folder;

    static boolean isBuilt() {
        return About.icon().getProtocol().equals("jar");
    }

    @ParameterizedTest
    @CsvSource({
        "WINDOWS_X64, glass.dll, PE 8664",
        "MACOS_INTEL, libglass.dylib, Mach-O 1000007",
        "MACOS_APPLE_SILICON, libglass.dylib, Mach-O 100000c",
        "LINUX_X64, libglassgtk3.so, ELF 3e",
        "LINUX_ARM64, libglassgtk3.so, ELF b7"
    })
    void eachSystemsLibrariesAreForItsMachine(Host host, String toolkit, String machine) throws IOException {
        Map<String, byte[]> libraries = Folders.filesIn(JAR, name -> name.startsWith(host.nativesFolder()));
        assertThat(libraries).containsKey(host.nativesFolder() + toolkit);
        libraries.forEach(
                (name, content) -> assertThat(machineOf(content)).as(name).isEqualTo(machine));
    }

    @ParameterizedTest
    @CsvSource({
        "WINDOWS_X64, win",
        "MACOS_INTEL, mac",
        "MACOS_APPLE_SILICON, mac-aarch64",
        "LINUX_X64, linux",
        "LINUX_ARM64, linux-aarch64"
    })
    void itHasAllOfEachSystemsJavaFxUnchanged(Host host, String classifier) throws IOException {
        String version = System.getProperty("jar.javafx");
        Path original = Path.of(System.getProperty("maven.repository"), "org/openjfx/javafx-graphics", version)
                .resolve("javafx-graphics-" + version + "-" + classifier + ".jar");
        Set<String> ours = checksumsOf(JAR).stream()
                .map(entry -> entry.replace(host.nativesFolder(), ""))
                .collect(Collectors.toSet());
        assertThat(checksumsOf(original))
                .filteredOn(entry -> !entry.matches("(META-INF/|module-info|javafx-swt).*") && !ours.contains(entry))
                .isEmpty();
    }

    /** JavaFX would load one at the top before it looked for the right system's. */
    @Test
    void noLibraryIsOutsideASystemsFolder() throws IOException {
        assertThat(Folders.filesIn(JAR, name -> name.matches("(?!natives/).*\\.(dll|so|dylib|jnilib)")))
                .isEmpty();
    }

    @Test
    void anInstallerTakesNoOtherSystemsPart() throws IOException {
        assertThat(checksumsOf(JAR))
                .filteredOn(AppModule::keeps)
                .anyMatch(entry -> entry.startsWith("org/relscope/Main.class"))
                .noneMatch(entry -> entry.matches(".*(/glass/|/prism/|\\.dll |\\.so |\\.dylib ).*"));
    }

    @Test
    void itIsSmallEnoughToHandOut() throws IOException {
        assertThat(Files.size(JAR)).isLessThan(55_000_000);
    }

    @Test
    void itNamesTheLicenceOfEveryLibraryInIt() throws IOException {
        Map<String, byte[]> notices = Folders.filesIn(JAR, name -> name.startsWith("META-INF/licences/"));
        List<String> named = new String(notices.get("META-INF/licences/THIRD-PARTY.txt"), UTF_8)
                .lines()
                .filter(line -> line.strip().startsWith("jars: "))
                .flatMap(line -> Arrays.stream(line.strip().split(" ")).skip(1))
                .toList();
        assertThat(Files.readString(Path.of("target/libraries.txt")).split(File.pathSeparator, -1))
                .extracting(jar -> Folders.nameOf(Path.of(jar)))
                .as("the libraries that THIRD-PARTY.txt does not name")
                .hasSizeGreaterThan(20)
                .allMatch(jar -> named.stream().anyMatch(jar::startsWith));
        assertThat(notices.keySet())
                .contains("META-INF/licences/relscope/LICENSE", "META-INF/licences/Classpath-exception.txt")
                .anyMatch(name -> name.matches(".*/commons-io-.*/NOTICE.txt"))
                .anyMatch(name -> name.endsWith("/OFL.txt"));
    }

    @Test
    void itsFirstClassesRunOnJava8() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
            for (String name : List.of(main, "org.relscope.internal.host.Alert")) {
                ZipEntry entry = requireNonNull(jar.getEntry(name.replace('.', '/') + ".class"));
                assertThat(jar.getInputStream(entry).readNBytes(8)[7]).as(name).isEqualTo((byte) 52);
            }
        }
    }

    @Test
    void itAnswersAQueryInUtf8WhateverTheLocale() throws IOException {
        assertThat(run(
                        0,
                        "-Duser.language=ar",
                        "-Duser.country=EG",
                        "-Dfile.encoding=US-ASCII",
                        "-jar",
                        JAR,
                        "query",
                        "sample:k2-10x10",
                        "cell",
                        9,
                        6,
                        "--trace"))
                .contains("16×16")
                .endsWith("true\n");
    }

    @Test
    void anUnknownSystemGetsOneSentence() throws IOException {
        assertThat(run(2, "-Dos.arch=riscv64", "-jar", JAR)).hasLineCount(1).contains("needs a 64-bit Java", "riscv64");
    }

    private String run(int status, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        Tools.flattened(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(Map.of("TERM", "dumb", "RELSCOPE_HOME", folder.toString()));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isEqualTo(status);
        return output;
    }

    private static List<String> checksumsOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> entry.getName() + " " + entry.getCrc())
                    .toList();
        }
    }

    /** The format of a library, and the number that its header gives its processor. */
    private static String machineOf(byte[] library) {
        ByteBuffer header = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        return switch (header.getInt(0)) {
            case 0x464c457f -> "ELF " + Integer.toHexString(header.getChar(18));
            case 0xfeedfacf -> "Mach-O " + Integer.toHexString(header.getInt(4));
            default -> "PE " + Integer.toHexString(header.getChar(header.getInt(0x3c) + 4));
        };
    }
}

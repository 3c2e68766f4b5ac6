package org.relscope.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Windows 11, amd64, WINDOWS_X64",
        "Windows Server 2025, amd64, WINDOWS_X64",
        "Mac OS X, x86_64, MACOS_INTEL",
        "Mac OS X, aarch64, MACOS_APPLE_SILICON",
        "Linux, amd64, LINUX_X64",
        "Linux, aarch64, LINUX_ARM64",
        "Windows 10, x86,",
        "Windows 11, aarch64,",
        "Linux, arm,",
        "FreeBSD, amd64,"
    })
    void aSystemIsKnownByTheNamesThatJavaGivesIt(String system, String architecture, @Nullable Host host) {
        assertThat(Host.of(system, architecture)).isEqualTo(Optional.ofNullable(host));
    }

    @Test
    void onlyOneSystemsLibrariesAreUnpackedAndADamagedOneIsReplaced() throws IOException {
        Path library = unpack("one", folder).resolve("libglass.dylib");
        assertThat(library).startsWith(folder).hasContent("one for MACOS_INTEL");
        assertThat(library.getParent().toFile().list()).hasSize(1);
        Files.writeString(library, "one for MACOS_INTEX");
        assertThat(unpack("one", folder)).isEqualTo(library.getParent());
        assertThat(library).hasContent("one for MACOS_INTEL");
    }

    @Test
    void anotherVersionLeavesTheLibrariesThatMayBeInUse() throws IOException {
        Path first = unpack("one", folder);
        assertThat(unpack("two", folder).resolve("libglass.dylib")).hasContent("two for MACOS_INTEL");
        assertThat(first.resolve("libglass.dylib")).hasContent("one for MACOS_INTEL");
    }

    @Test
    void aHomeThatCannotBeWrittenIsDoneWithout() throws IOException {
        Path noFolder = Files.createFile(folder.resolve("a file"));
        assertThat(unpack("one", noFolder).resolve("libglass.dylib")).hasContent("one for MACOS_INTEL");
    }

    private Path unpack(String version, Path cache) throws IOException {
        Path file = folder.resolve(version + ".jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Host host : Host.values()) {
                out.putNextEntry(new ZipEntry(host.nativesFolder() + "libglass.dylib"));
                out.write((version + " for " + host).getBytes(UTF_8));
            }
        }
        try (ZipFile jar = new ZipFile(file.toFile())) {
            return NativeLibraries.unpack(jar, Host.MACOS_INTEL, name -> true, cache.toString());
        }
    }
}

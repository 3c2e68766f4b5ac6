package org.relscope.internal.packaging;

import java.util.Locale;

/** The system that the installer is built on and for. */
enum Host {
    LINUX("deb", "tar.gz", "png", "lib"),
    WINDOWS("msi", "zip", "ico", "bin"),
    MACOS("dmg", "tar.gz", "icns", "lib");

    final String installerType;
    final String archiveType;
    final String iconType;

    /** Where a runtime keeps its native libraries. */
    final String libraryFolder;

    Host(String installerType, String archiveType, String iconType, String libraryFolder) {
        this.installerType = installerType;
        this.archiveType = archiveType;
        this.iconType = iconType;
        this.libraryFolder = libraryFolder;
    }

    static Host current() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return system.startsWith("windows") ? WINDOWS : system.startsWith("mac") ? MACOS : LINUX;
    }
}

package org.relscope.internal.host;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The five systems that the window runs on. */
public enum Host {
    WINDOWS_X64(Family.WINDOWS, false),
    MACOS_INTEL(Family.MACOS, false),
    MACOS_APPLE_SILICON(Family.MACOS, true),
    LINUX_X64(Family.LINUX, false),
    LINUX_ARM64(Family.LINUX, true);

    /** An operating system, on any processor. */
    public enum Family {
        WINDOWS("Windows"),
        MACOS("Mac"),
        LINUX("Linux");

        private final String prefix;

        Family(String prefix) {
            this.prefix = prefix;
        }

        public boolean isCurrent() {
            return System.getProperty("os.name").startsWith(prefix);
        }
    }

    private final Family family;
    private final boolean isArm;

    Host(Family family, boolean isArm) {
        this.family = family;
        this.isArm = isArm;
    }

    /** The processor is the one that Java was built for, which an emulator lets differ from the machine's. */
    public static Optional<Host> current() {
        return of(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    static Optional<Host> of(String system, String architecture) {
        return Arrays.stream(values())
                .filter(host -> system.startsWith(host.family.prefix)
                        && architecture.matches(host.isArm ? "aarch64|arm64" : "amd64|x86_64"))
                .findFirst();
    }

    public Family family() {
        return family;
    }

    /** As in the names of the released files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Where the jar keeps this system's native libraries. */
    public String nativesFolder() {
        return "natives/" + id() + "/";
    }
}

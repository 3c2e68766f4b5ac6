package org.relscope.internal.host;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Optional;
import org.relscope.internal.core.support.InputException;

/** Makes JavaFX ready to start on this computer, or says in one sentence why it cannot. */
public final class JavaFx {
    private static final int OLDEST = 21;
    private static final int FIRST_JAVA_THAT_WARNS = 24;

    private JavaFx() {}

    public static void prepare() {
        Optional<Module> builtIn = ModuleLayer.boot().findModule("javafx.graphics");
        if (builtIn.isPresent()) {
            requireRecent(builtIn.get());
        } else if (NativeLibraries.arePacked()) {
            try {
                NativeLibraries.provide(Host.current().orElseThrow(JavaFx::unknownSystem), name -> true);
            } catch (IOException failure) {
                throw InputException.of(
                        "the window's libraries fit in neither the home nor the temporary folder", failure);
            }
        }
        if (Runtime.version().feature() >= FIRST_JAVA_THAT_WARNS) {
            silenceUnsafeWarning();
        }
    }

    /** Some Javas come with a JavaFX of their own, which hides the one in the jar. */
    private static void requireRecent(Module builtIn) {
        String version = builtIn.getDescriptor().rawVersion().orElse("").replaceFirst("\\D.*", "");
        if (!version.isEmpty() && Integer.parseInt(version) < OLDEST) {
            throw new InputException("this Java has its own JavaFX " + version + ", which is too old for the window; "
                    + "start it with java --limit-modules java.se,jdk.charsets,jdk.unsupported -jar relscope.jar");
        }
    }

    private static InputException unknownSystem() {
        return new InputException("the window needs a 64-bit Java for Windows (x64), macOS or Linux (x64 or ARM); "
                + "this one is for " + System.getProperty("os.name") + " on " + System.getProperty("os.arch")
                + ", where only the commands in 'relscope --help' work");
    }

    /**
     * JavaFX 21 draws with {@code sun.misc.Unsafe}, about which newer Javas print four lines that a user can do nothing
     * about. A jar cannot carry the option that stops them, so the warning is marked as given.
     */
    private static void silenceUnsafeWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException changed) {
            // Then the warning is printed, and nothing else differs.
        }
    }
}

package org.relscope.bench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.commons.ClassRemapper;
import net.bytebuddy.jar.asm.commons.Remapper;

/**
 * Loads one release of Relscope, with a {@link LoadedContender} that is linked to it. An older jar sees nothing of this code,
 * so a class that it lacks is an error, and the code is never timed against itself.
 */
final class ReleaseLoader extends URLClassLoader {
    private static final String INTERNAL = "org/relscope/internal/";

    /** The internal classes of an older jar; none for this code. */
    private final List<String> internals;

    private ReleaseLoader(URL[] path, List<String> internals) {
        super(path, ClassLoader.getPlatformClassLoader());
        this.internals = internals;
    }

    static ClassLoader of(Optional<Path> jar) throws IOException {
        if (jar.isPresent()) {
            try (ZipFile zip = new ZipFile(jar.get().toFile())) {
                return new ReleaseLoader(
                        new URL[] {jar.get().toUri().toURL()},
                        zip.stream()
                                .map(ZipEntry::getName)
                                .filter(name -> name.startsWith(INTERNAL) && name.endsWith(".class"))
                                .map(name -> name.substring(0, name.lastIndexOf('.')))
                                .toList());
            }
        }
        String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
        URL[] path = new URL[entries.length];
        for (int i = 0; i < path.length; i++) {
            path[i] = Path.of(entries[i]).toUri().toURL();
        }
        return new ReleaseLoader(path, List.of());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.equals(Contender.class.getName()) || name.startsWith("org.openjdk.jol.")) {
            return Contender.class.getClassLoader().loadClass(name);
        }
        return name.equals(LoadedContender.class.getName()) ? linkedContender() : super.findClass(name);
    }

    private Class<?> linkedContender() throws ClassNotFoundException {
        try (InputStream code = LoadedContender.class.getResourceAsStream("LoadedContender.class")) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(code.readAllBytes())
                    .accept(
                            new ClassRemapper(writer, new Remapper() {
                                @Override
                                public String map(String type) {
                                    return inThisRelease(type);
                                }
                            }),
                            0);
            byte[] linked = writer.toByteArray();
            return defineClass(LoadedContender.class.getName(), linked, 0, linked.length);
        } catch (IOException failure) {
            throw new ClassNotFoundException(LoadedContender.class.getName(), failure);
        }
    }

    /** Internal packages move between releases, so a class is known by its own name and that of its folder. */
    private String inThisRelease(String type) {
        if (!type.startsWith(INTERNAL)) {
            return type;
        }
        String ending = type.substring(type.lastIndexOf('/', type.lastIndexOf('/') - 1));
        return internals.stream()
                .filter(name -> name.endsWith(ending))
                .findFirst()
                .orElse(type);
    }
}

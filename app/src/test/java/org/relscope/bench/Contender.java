package org.relscope.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One structure of one release of Relscope. Each lives in a class loader of its own, so that two releases can run side by side,
 * and so that what the JIT compiler learns from one structure does not slow another.
 */
public interface Contender {
    /** Makes the relation of this many copies of a square graph along the diagonal. */
    void load(long[] pairs, int nodes, int copies);

    /** Builds the structure from all pairs at once. */
    void build(String spec);

    /** As {@link #build}, but a dynamic structure takes the pairs one by one, in the order given. */
    void grow(String spec, long[] pairs);

    /** Asks for the successors or the predecessors of nodes[from..to−1], and returns a checksum of the answers. */
    long neighbours(boolean successors, long[] nodes, int from, int to);

    /** Builds the structure through the library, for {@link #answer}. */
    void open(String spec);

    /** Returns a checksum of the answers. A refusal counts as one. */
    long answer(List<String> queries);

    /** The bits of the arrays, the bits with directories, and the bits on the heap as JOL finds them. */
    long[] sizes();

    /** A checksum of the arrays that {@code layout} prints. */
    long arrays();

    /** Reads a file, and returns the number of its pairs. */
    long read(Path file);

    /** Of an older release's jar, or else of this code. */
    static Contender of(Optional<Path> jar) {
        try {
            return ReleaseLoader.of(jar)
                    .loadClass(LoadedContender.class.getName())
                    .asSubclass(Contender.class)
                    .getConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot load " + jar, failure);
        }
    }
}

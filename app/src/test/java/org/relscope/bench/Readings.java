package org.relscope.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.relscope.internal.formats.RelationReader;
import org.relscope.internal.formats.RelationWriter;
import org.relscope.internal.generate.Generator;
import org.relscope.internal.support.OutputFile;
import org.relscope.internal.support.Progress;

/** The time and the memory to read random graphs of growing size. */
final class Readings {
    private Readings() {}

    static void print() {
        try {
            for (String extension : List.of("edges", "mtx")) {
                Path file = Files.createTempFile("relscope", "." + extension);
                for (int millions : new int[] {3, 10, 32}) {
                    RelationWriter.write(
                            Generator.RANDOM.generate(2_000_000, millions * 1_000_000L, 1, Progress.NONE), file);
                    measure(file, millions);
                }
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void measure(Path file, int millions) throws IOException {
        // The old generation holds the arrays of pairs; the young one fills with short-lived lines whatever the size.
        MemoryPoolMXBean old = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .findFirst()
                .orElseThrow();
        System.gc();
        old.resetPeakUsage();
        long start = System.nanoTime();
        long pairs = RelationReader.read(file, null, Progress.NONE).relation().pairs();
        double nanos = (double) (System.nanoTime() - start);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d million | %d MB | %.1f s | %.0f ns | %.0f bytes |%n",
                OutputFile.extension(file),
                millions,
                Files.size(file) / 1_000_000,
                nanos / 1e9,
                nanos / (double) pairs,
                (double) old.getPeakUsage().getUsed() / (double) pairs);
    }
}

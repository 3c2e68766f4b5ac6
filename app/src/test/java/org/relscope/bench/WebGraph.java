package org.relscope.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.library.RelationFiles;
import org.relscope.relation.Relation;

/** cnr-2000, and structures built on it. */
final class WebGraph {
    private WebGraph() {}

    static Path file() {
        return Path.of(System.getProperty("relscope.data", ""), "cnr-2000.graph");
    }

    static Relation read() {
        return RelationReader.read(file(), null, Progress.NONE).relation();
    }

    /** A temporary edge list of this many copies of the graph along the diagonal. */
    static Path copies(int count) throws IOException {
        Relation graph = read();
        Path file = Files.createTempFile("cnr-2000-times-" + count + "-", ".edges");
        file.toFile().deleteOnExit();
        RelationFiles.write(LoadedContender.copies(Keys.of(graph), graph.rows(), count), file);
        return file;
    }

    /** In a seeded random order. */
    static long[] shuffledPairs(Relation relation) {
        LongList list = new LongList();
        relation.forEach((row, column) -> list.add(PairKeys.of(row, column)));
        return shuffled(list.toArray());
    }

    static long[] shuffled(long[] values) {
        Random random = new Random(1);
        for (int i = values.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            long kept = values[i];
            values[i] = values[other];
            values[other] = kept;
        }
        return values;
    }

    /**
     * A dynamic structure is built by single insertions in random order, and a static one from all pairs at once.
     *
     * @param spec such as "dk2 leaf=4"
     */
    static Structure build(Relation relation, String spec) {
        Structure empty =
                Catalogue.spec(spec).build(Relation.empty(relation.rows(), relation.columns()), Progress.NONE);
        return empty instanceof DynamicStructure dynamic
                ? filled(dynamic, shuffledPairs(relation))
                : Catalogue.spec(spec).build(relation, Progress.NONE);
    }

    static DynamicStructure filled(DynamicStructure structure, long[] pairs) {
        for (long pair : pairs) {
            structure.set(PairKeys.row(pair), PairKeys.column(pair), true, Probe.NONE);
        }
        return structure;
    }
}

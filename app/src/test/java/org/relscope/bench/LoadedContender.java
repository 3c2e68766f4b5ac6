package org.relscope.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import org.openjdk.jol.info.GraphStats;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.library.CompactRelation;
import org.relscope.library.RelationFiles;
import org.relscope.relation.Relation;

/** The side of a {@link Contender} that is linked with a release. It may only use what every release since 1.1.0 has. */
public final class LoadedContender implements Contender {
    private Relation relation = Relation.empty(1, 1);
    private Structure structure;
    private CompactRelation opened;
    private long checksum;

    @Override
    public void load(long[] pairs, int nodes, int copies) {
        relation = copies(pairs, nodes, copies);
    }

    static Relation copies(long[] pairs, int nodes, int copies) {
        Relation.Builder builder = Relation.builder();
        for (int offset = 0; offset < copies * nodes; offset += nodes) {
            for (long pair : pairs) {
                builder.add(offset + PairKeys.row(pair), offset + PairKeys.column(pair));
            }
        }
        return builder.build(copies * nodes, copies * nodes);
    }

    @Override
    public void build(String spec) {
        structure = built(spec, relation);
    }

    @Override
    public void grow(String spec, long[] pairs) {
        if (built(spec, Relation.empty(relation.rows(), relation.columns())) instanceof DynamicStructure dynamic) {
            for (long pair : pairs) {
                dynamic.set(PairKeys.row(pair), PairKeys.column(pair), true, Probe.NONE);
            }
            structure = dynamic;
        } else {
            build(spec);
        }
    }

    @Override
    public long neighbours(boolean successors, long[] nodes, int from, int to) {
        Axis axis = successors ? Axis.ROWS : Axis.COLUMNS;
        IntConsumer found = index -> checksum += index + 1;
        checksum = 0;
        for (int i = from; i < to; i++) {
            structure.neighbours(axis, (int) nodes[i], found, Probe.NONE);
            checksum *= 31;
        }
        return checksum;
    }

    @Override
    public void open(String spec) {
        opened = CompactRelation.of(relation, spec);
    }

    @Override
    public long answer(List<String> queries) {
        checksum = 0;
        for (String query : queries) {
            try {
                checksum = 31 * checksum + opened.answer(query).hashCode();
            } catch (IllegalArgumentException refusal) {
                checksum++;
            }
        }
        return checksum;
    }

    @Override
    public long[] sizes() {
        Layout layout = structure.layout();
        return new long[] {
            layout.dataBits(),
            layout.sizeBits(),
            Byte.SIZE * GraphStats.parseInstance(structure).totalSize()
        };
    }

    @Override
    public long arrays() {
        checksum = 0;
        structure.layout().forEachNamedArray(array -> {
            for (long i = 0; i < array.length(); i++) {
                checksum = 31 * checksum + array.get(i) + 1;
            }
        });
        return checksum;
    }

    @Override
    public long read(Path file) {
        return RelationFiles.read(file).pairs();
    }

    private static Structure built(String spec, Relation pairs) {
        try {
            return Catalogue.spec(spec).build(pairs, Progress.NONE);
        } catch (InputException refusal) {
            throw new UnsupportedOperationException(refusal);
        }
    }
}

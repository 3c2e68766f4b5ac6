package org.relscope.internal.core.structure;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

/**
 * Where a structure's bits go.
 *
 * @param arrays what the papers count
 * @param directories what grows with the arrays: directories, counters, pointers and spare room
 * @param overhead what the structure takes besides its arrays even for a small, empty matrix
 */
public record SizeSplit(long arrays, long directories, long overhead) {
    private static final int LARGEST_EMPTY_SIDE = 32;
    private static final Map<List<Object>, Long> OVERHEADS = new ConcurrentHashMap<>();

    public static SizeSplit of(StructureSpec spec, Relation relation, Layout layout) {
        int rows = Math.min(LARGEST_EMPTY_SIDE, relation.rows());
        int columns = Math.min(LARGEST_EMPTY_SIDE, relation.columns());
        SubjectKind subject = spec.type().subject();
        long ofEmpty = OVERHEADS.computeIfAbsent(
                List.of(spec, rows, columns),
                unknown -> extraOf(spec.build(
                                subject == SubjectKind.RELATION ? Relation.empty(rows, columns) : subject.least(),
                                Progress.NONE)
                        .layout()));
        long overhead = layout.directoryArrays() > 0 ? 0 : Math.min(extraOf(layout), ofEmpty);
        return new SizeSplit(layout.dataBits(), extraOf(layout) - overhead, overhead);
    }

    public long total() {
        return arrays + directories + overhead;
    }

    private static long extraOf(Layout layout) {
        return Math.max(0, layout.sizeBits() - layout.dataBits());
    }
}

package org.relscope.internal.debug.check;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.dump.DecodedSegment;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.support.LongList;
import org.relscope.relation.Region;

/** What each entry of a bitmap's or a string's right arrays stands for. */
record SequenceEntries(Instance right, SequenceNotation notation) {
    /** Empty beyond the right arrays. */
    Optional<String> placeOf(Position position) {
        return Optional.of(position).filter(right.structure().layout()::holds).map(at -> notation.placeOf(at, right));
    }

    Optional<NodeId> nodeAt(Position position) {
        TreeShape tree = right.structure().tree();
        return Optional.of(position)
                .filter(right.structure().layout()::holds)
                .map(at -> new NodeId(
                        tree.nodeAt(at).map(node -> node.id().level()).orElse(0),
                        tree.cellsOf(at).orElse(right.relation().bounds())));
    }

    /** How a segment is drawn, such as block by block. */
    int groupSizeOf(DecodedSegment segment) {
        return right.structure()
                .layout()
                .array(segment.array())
                .orElseThrow()
                .segmentAt(segment.start())
                .groupSize();
    }

    /** Each is one group, whose key is its start. */
    List<DecodedSegment> segmentsOf(String array) {
        DecodedSegment.Owner owner = new DecodedSegment.Owner() {
            @Override
            public Region cells(long key, int member) {
                return nodeAt(new Position(array, key + member)).orElseThrow().region();
            }

            @Override
            public Optional<String> place(long key, int member) {
                return placeOf(new Position(array, key + member));
            }
        };
        return right.structure().layout().array(array).map(StoredArray::segments).orElse(List.of()).stream()
                .filter(segment -> segment.length() > 0)
                .map(segment -> {
                    LongList start = new LongList(1);
                    start.add(segment.start());
                    return new DecodedSegment(
                            array,
                            segment.title(),
                            segment.level(),
                            segment.start(),
                            (int) segment.length(),
                            start,
                            Long::compare,
                            owner);
                })
                .toList();
    }
}

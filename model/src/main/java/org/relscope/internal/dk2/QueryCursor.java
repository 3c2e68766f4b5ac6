package org.relscope.internal.dk2;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.bits.Bits;
import org.relscope.internal.bits.WordRun;
import org.relscope.internal.k2.K2Cursor;

/**
 * Reads Ttree and Ltree for queries. A depth-first search hops between levels, and so between far-apart blocks, but
 * within one level it moves little. So each level remembers its last block, and only leaving that costs a findLeaf*.
 */
final class QueryCursor implements K2Cursor {
    /** Not the thread itself, which a structure must not keep alive. */
    private final long thread = Thread.currentThread().getId();

    private final BitGroups nodes;
    private final Groups leaves;
    private final Geometry geometry;
    private final Dk2Observer observer;
    private final Place[] places;

    private static final class Place {
        private @Nullable WordRun run;
        private Block block;
        private long start;
        private long end;
        private long onesBefore;

        Place(Block block) {
            this.block = block;
        }
    }

    QueryCursor(Dk2Tree tree, Dk2Observer observer) {
        this.observer = observer;
        nodes = tree.nodes().reader();
        leaves = tree.leaves().reader();
        geometry = nodes.tree().geometry();
        Block none = Block.of(this, geometry, 0, words -> {});
        places = Stream.generate(() -> new Place(none))
                .limit(tree.levels().height())
                .toArray(Place[]::new);
    }

    /** Only the thread that made a cursor may use it. It holds nothing but caches, so that thread's queries may nest. */
    boolean belongsToThisThread() {
        return thread == Thread.currentThread().getId();
    }

    @Override
    public boolean node(int level, long position) {
        Place place = placeOf(level, position);
        return place.block.get((int) (position - place.start));
    }

    @Override
    public long rank(int level, long position) {
        Place place = placeOf(level, position);
        return place.onesBefore + place.block.rank(geometry, (int) (position - place.start));
    }

    @Override
    public @Nullable WordRun wordsAt(int level, long position) {
        return placeOf(level, position).run;
    }

    @Override
    public long nodes(int level, long first, int count) {
        Place place = placeOf(level, first);
        return Bits.read(place.block.words, first - place.start, count);
    }

    @Override
    public long cells(long first, int count) {
        return leaves.readGroup(first, count, observer);
    }

    @Override
    public long select(long j) {
        Finger finger = nodes.tree().finger();
        finger.find(j - 1, true, observer.search(nodes, j - 1, true));
        return finger.select(j);
    }

    @Override
    public boolean leaf(long position) {
        return leaves.read(position, observer);
    }

    private Place placeOf(int level, long position) {
        Place place = places[level];
        if (position < place.start || position >= place.end) {
            moveToBlock(place, position);
        }
        return place;
    }

    private void moveToBlock(Place place, long position) {
        Finger finger = nodes.seek(position, observer);
        place.block = finger.block();

        place.start = finger.blockStart();
        place.end = place.start + place.block.length;
        place.onesBefore = finger.onesBeforeBlock();
        place.run = place.block.run(geometry, place.start, place.onesBefore);
    }
}

package org.relscope.internal.dk2;

import java.util.stream.Stream;
import org.relscope.internal.bits.Bits;
import org.relscope.internal.k2.K2Cursor;

/**
 * Reads Ttree and Ltree for queries. A depth-first search hops between levels, and so between far-apart blocks, but
 * within one level it moves little. So each level remembers its last block, and only leaving that costs a findLeaf*.
 */
final class QueryCursor implements K2Cursor {
    private final Thread thread = Thread.currentThread();
    private final BitGroups nodes;
    private final Groups leaves;
    private final Geometry geometry;
    private final Dk2Observer observer;
    private final Place[] places;

    private static final class Place {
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
    @SuppressWarnings("ReferenceEquality") // A thread is nothing but an identity.
    boolean belongsToThisThread() {
        return thread == Thread.currentThread();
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
    public void readGroups(int level, long[] positions, int count, int size, long[] siblings, long[] onesBefore) {
        for (int group = 0; group < count; ) {
            Place place = placeOf(level, positions[group]);
            long[] words = place.block.words;
            long start = place.start;
            long end = place.end;
            int word = 0;
            long onesBeforeWord = place.onesBefore;
            for (; group < count && positions[group] < end; group++) {
                int offset = (int) (positions[group] - start);
                // The next group usually lies in the same word or the one after, and then needs no sample.
                int ahead = (offset >>> 6) - word;
                if (ahead <= 1) {
                    onesBeforeWord += Long.bitCount(words[word]) & -ahead;
                } else {
                    onesBeforeWord = place.onesBefore + place.block.rank(geometry, (offset & -Long.SIZE) - 1);
                }
                word += ahead;
                siblings[group] = Bits.read(words, offset, size);
                onesBefore[group] = onesBeforeWord + Long.bitCount(words[word] & ~(-1L << offset));
            }
        }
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
    }
}

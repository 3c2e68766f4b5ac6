package org.relscope.internal.structures.dk2;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.WordRun;
import org.relscope.internal.structures.dk2.counted.Block;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.counted.Geometry;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.groups.Dk2Observer;
import org.relscope.internal.structures.dk2.groups.Groups;
import org.relscope.internal.structures.k2.levels.K2Cursor;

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
    /** The same for scans, which nobody watches. Ltree's is at 0. */
    private final @Nullable WordRun[] runs;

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
        runs = new WordRun[places.length];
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
    public WordRun wordsAt(int level, long position) {
        return runOf(nodes, level, position);
    }

    @Override
    public long nodes(int level, long first, int count) {
        Place place = placeOf(level, first);
        return Bits.read(place.block.words, first - place.start, count);
    }

    @Override
    public long cells(long first, int count) {
        if (observer.equals(Dk2Observer.NONE) && leaves instanceof BitGroups plain) {
            WordRun run = runOf(plain, 0, first);
            return Bits.read(run.words, first - run.start, count);
        }
        return leaves.readGroup(first, count, observer);
    }

    @Override
    public long select(long j) {
        Finger finger = nodes.tree().finger();
        finger.findLeafStar(j - 1, Finger.By.ONES, observer.search(nodes, j - 1, Finger.By.ONES));
        return finger.select(j);
    }

    @Override
    public boolean leaf(long position) {
        return leaves.read(position, observer);
    }

    /** A scan leaves a block for one far away, so a search from the root is quicker than keeping the finger's path. */
    private WordRun runOf(BitGroups groups, int level, long position) {
        WordRun run = runs[level];
        if (run == null || position < run.start || position >= run.end) {
            run = groups.tree().findLeaf(position);
            runs[level] = run;
        }
        return run;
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

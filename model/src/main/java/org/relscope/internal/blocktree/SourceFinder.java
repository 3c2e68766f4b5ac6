package org.relscope.internal.blocktree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relscope.internal.support.LongList;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * Turns the blocks of one level into pointers to their first occurrences.
 *
 * <p>A source must not touch a pointer of this level or above, or a query could go round in circles. The paper leaves
 * two cases open, and here both are passed over for the next occurrence: a source whose top left block comes later in T
 * than the target, so that every distance is positive; and one whose top left block has no node.
 */
final class SourceFinder implements WindowSweep.Listener {
    private final Relation relation;
    private final LevelDraft draft;
    private final Settings settings;
    private final BuildObserver observer;
    private final long side;
    private final int[] targets;
    private final TargetTable table;

    SourceFinder(Relation relation, LevelDraft draft, Settings settings, BuildObserver observer) {
        this.relation = relation;
        this.draft = draft;
        this.settings = settings;
        this.observer = observer;
        side = draft.side();
        targets = IntStream.range(0, draft.blocks())
                .filter(block -> settings.takesEveryRepeat() || draft.subtreeBits(block) > draft.pointerBits())
                .toArray();
        table = new TargetTable(targets.length, settings.fingerprintBits());
    }

    /** Takes the pairs that are under no pointer yet, in row-major order, and returns those that still are under none. */
    long[] run(long[] uncopied, Progress progress) {
        observer.level(draft);
        if (targets.length == 0) {
            return uncopied;
        }
        Arrays.stream(targets).forEach(this::addTarget);
        new WindowSweep(uncopied, side, draft.order().subdivision().side(0), this).run(progress);
        long[] copied = draft.copiedPairs();
        long[] rest = new long[uncopied.length - copied.length];
        for (int i = 0, skipped = 0; i < uncopied.length; i++) {
            if (skipped < copied.length && uncopied[i] == copied[skipped]) {
                skipped++;
            } else {
                rest[i - skipped] = uncopied[i];
            }
        }
        return rest;
    }

    @Override
    public boolean mayWant(long fingerprint) {
        return table.mayHold(fingerprint);
    }

    @Override
    public void found(long fingerprint, int anchorRow, int anchorColumn, Region corners) {
        for (Twins twins = table.chainOf(fingerprint); twins != null; twins = twins.next) {
            long top = (long) anchorRow - twins.anchorRow;
            long left = (long) anchorColumn - twins.anchorColumn;
            if (top >= corners.firstRow()
                    && top <= corners.lastRow()
                    && left >= corners.firstColumn()
                    && left <= corners.lastColumn()) {
                offer(twins, top, left);
                if (twins.isSettled()) {
                    table.remove(fingerprint, twins);
                }
            }
        }
    }

    private void addTarget(int block) {
        TreeOrder order = draft.order();
        long sum = 0;
        int anchor = draft.from(block);
        for (int pair = anchor; pair < draft.end(block); pair++) {
            sum += Fingerprints.term(order.row(pair), order.column(pair));
            // Within one column, the order of the tree runs downwards.
            anchor = order.column(pair) <= order.column(anchor) ? pair : anchor;
        }
        long fingerprint = sum * Fingerprints.inverseTerm(order.row(anchor), order.column(anchor));
        observer.target(draft, block, Fingerprints.keep(fingerprint, settings.fingerprintBits()));
        table.add(
                fingerprint,
                (int) (order.row(anchor) % side),
                (int) (order.column(anchor) % side),
                draft.position(block));
    }

    /** Makes the window at a corner the source of those twins that it can serve. */
    private void offer(Twins twins, long top, long left) {
        long first = draft.positionOver(top, left);
        if (first < 0 || !twins.waitsAfter(first) || draft.isCopied(first)) {
            return;
        }
        long[] under = {
            first,
            draft.positionOver(top, left + side - 1),
            draft.positionOver(top + side - 1, left),
            draft.positionOver(top + side - 1, left + side - 1)
        };
        if (draft.isCopied(under[1]) || draft.isCopied(under[2]) || draft.isCopied(under[3])) {
            return;
        }
        LongList inWindow = new LongList();
        relation.forEachIn(
                Region.square(top, left, side),
                (row, column) -> inWindow.add(PairKeys.of((int) (row - top), (int) (column - left))));
        long[] window = inWindow.toArray();
        twins.settleAfter(
                first,
                position -> draft.isSource(draft.blockAt(position)) || point(position, top, left, under, window));
    }

    private boolean point(long position, long top, long left, long[] under, long[] window) {
        if (position == under[1] || position == under[2] || position == under[3]) {
            return false;
        }
        int block = draft.blockAt(position);
        LevelDraft.Copy copy = new LevelDraft.Copy(draft.level(), draft.top(block), draft.left(block), top, left);
        boolean equal = holds(block, copy, window);
        observer.compared(copy, equal);
        if (equal) {
            Arrays.stream(under).forEach(draft::markAsSource);
            draft.decide(copy);
            observer.decided(copy);
        }
        return equal;
    }

    private boolean holds(int block, LevelDraft.Copy copy, long[] window) {
        long corner = PairKeys.of((int) copy.top(), (int) copy.left());
        return window.length == draft.end(block) - draft.from(block)
                && IntStream.range(draft.from(block), draft.end(block))
                        .allMatch(pair ->
                                Arrays.binarySearch(window, draft.order().key(pair) - corner) >= 0);
    }
}

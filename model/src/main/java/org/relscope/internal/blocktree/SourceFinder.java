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
    private final Tier tier;
    private final Settings settings;
    private final BuildObserver observer;
    private final long side;
    private final int[] targets;
    private final TargetTable table;

    SourceFinder(Relation relation, Tier tier, Settings settings, BuildObserver observer) {
        this.relation = relation;
        this.tier = tier;
        this.settings = settings;
        this.observer = observer;
        side = tier.side();
        targets = IntStream.range(0, tier.blocks())
                .filter(block -> settings.takesEveryRepeat() || tier.subtreeBits(block) > tier.pointerBits())
                .toArray();
        table = new TargetTable(targets.length, settings.fingerprintBits());
    }

    /** Takes the pairs that are under no pointer yet, in row-major order, and returns those that still are under none. */
    long[] run(long[] uncopied, Progress progress) {
        observer.level(tier);
        if (targets.length == 0) {
            return uncopied;
        }
        Arrays.stream(targets).forEach(this::addTarget);
        new WindowSweep(uncopied, side, tier.order().subdivision().side(0), this).run(progress);
        long[] copied = tier.copiedPairs();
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
        TreeOrder order = tier.order();
        long sum = 0;
        int anchor = tier.from(block);
        for (int pair = anchor; pair < tier.end(block); pair++) {
            sum += Fingerprints.term(order.row(pair), order.column(pair));
            // Within one column, the order of the tree runs downwards.
            anchor = order.column(pair) <= order.column(anchor) ? pair : anchor;
        }
        long fingerprint = sum * Fingerprints.inverseTerm(order.row(anchor), order.column(anchor));
        observer.target(tier, block, Fingerprints.keep(fingerprint, settings.fingerprintBits()));
        table.add(
                fingerprint,
                (int) (order.row(anchor) % side),
                (int) (order.column(anchor) % side),
                tier.position(block));
    }

    /** Makes the window at a corner the source of those twins that it can serve. */
    private void offer(Twins twins, long top, long left) {
        long first = tier.positionOver(top, left);
        if (first < 0 || !twins.waitsAfter(first) || tier.isCopied(first)) {
            return;
        }
        long[] under = {
            first,
            tier.positionOver(top, left + side - 1),
            tier.positionOver(top + side - 1, left),
            tier.positionOver(top + side - 1, left + side - 1)
        };
        if (tier.isCopied(under[1]) || tier.isCopied(under[2]) || tier.isCopied(under[3])) {
            return;
        }
        LongList inWindow = new LongList();
        relation.forEachIn(
                Region.square(top, left, side),
                (row, column) -> inWindow.add(PairKeys.of((int) (row - top), (int) (column - left))));
        long[] window = inWindow.toArray();
        twins.settleAfter(
                first, position -> tier.isSource(tier.blockAt(position)) || point(position, top, left, under, window));
    }

    private boolean point(long position, long top, long left, long[] under, long[] window) {
        if (position == under[1] || position == under[2] || position == under[3]) {
            return false;
        }
        int block = tier.blockAt(position);
        Tier.Copy copy = new Tier.Copy(tier.level(), tier.top(block), tier.left(block), top, left);
        boolean equal = holds(block, copy, window);
        observer.compared(copy, equal);
        if (equal) {
            Arrays.stream(under).forEach(tier::markAsSource);
            tier.decide(copy);
            observer.decided(copy);
        }
        return equal;
    }

    private boolean holds(int block, Tier.Copy copy, long[] window) {
        long corner = PairKeys.of((int) copy.top(), (int) copy.left());
        return window.length == tier.end(block) - tier.from(block)
                && IntStream.range(tier.from(block), tier.end(block))
                        .allMatch(
                                pair -> Arrays.binarySearch(window, tier.order().key(pair) - corner) >= 0);
    }
}

package org.relscope.internal.structures.blocktree.sources;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.Cores;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * Turns the blocks of one level into pointers to their first occurrences.
 *
 * <p>A source must not touch a pointer of this level or above, or a query could go round in circles. The paper leaves
 * two cases open, and here both are passed over for the next occurrence: a source whose top left block comes later in T
 * than the target, so that every distance is positive; and one whose top left block has no node.
 */
public final class SourceFinder implements WindowSweep.Listener {
    private static final int TARGETS_PER_TASK = 1 << 9;

    private final Relation relation;
    private final LevelDraft draft;
    private final Settings settings;
    private final BuildObserver observer;
    private final long side;
    private final int[] targets;
    private final TargetTable table;

    public SourceFinder(Relation relation, LevelDraft draft, Settings settings, BuildObserver observer) {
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
    public long[] run(long[] uncopied, Progress progress) {
        observer.level(draft);
        if (targets.length == 0) {
            return uncopied;
        }
        addTargets();
        new WindowSweep(uncopied, side, draft.order().subdivision().side(0), table).run(this, progress);
        return draft.withoutCopies(uncopied);
    }

    private void addTargets() {
        BlockPrint[] prints = new BlockPrint[targets.length];
        Cores.forEach(targets.length / TARGETS_PER_TASK + 1, task -> {
            for (int i = task * TARGETS_PER_TASK; i < Math.min(targets.length, (task + 1L) * TARGETS_PER_TASK); i++) {
                prints[i] = BlockPrint.of(draft.pairsOf(targets[i]));
            }
        });
        for (int i = 0; i < targets.length; i++) {
            observer.target(draft, targets[i], Fingerprints.keep(prints[i].fingerprint(), settings.fingerprintBits()));
            table.add(prints[i], draft.position(targets[i]));
        }
    }

    @Override
    public void reached(long top) {
        table.seekFrom(draft.lastPositionBefore(top));
    }

    @Override
    public void found(WindowSweep.Match match) {
        for (Twins twins = table.chainOf(match.fingerprint()); twins != null; twins = twins.next) {
            if (match.fits(twins)) {
                offer(
                        twins,
                        (long) match.anchorRow() - twins.anchorRow,
                        (long) match.anchorColumn() - twins.anchorColumn);
                if (twins.isSettled()) {
                    table.remove(match.fingerprint(), twins);
                }
            }
        }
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
        boolean equal = holds(block, window);
        observer.compared(copy, equal);
        if (equal) {
            Arrays.stream(under).forEach(draft::markAsSource);
            draft.decide(copy);
            observer.decided(copy);
        }
        return equal;
    }

    private boolean holds(int block, long[] window) {
        long[] pairs = draft.pairsOf(block);
        Arrays.sort(pairs);
        return Arrays.equals(pairs, window);
    }
}

package org.relscope.internal.structures.brwt.algebra;

import java.util.ArrayDeque;
import java.util.Queue;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.structures.wavelet.WaveletStructure;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.Rows;

/**
 * The breadth-first union of Quijada-Fuentes et al. (algorithm 1). For each entry of the result, Ql holds two flags: whether
 * A has that entry, and whether B has; ⟨0, 0⟩ closes a node. A node's left bitmap moves its flags from Ql to Qr, and its right
 * bitmap uses them up. One pointer into each tree is enough, as both are read from start to end.
 */
public final class BrwtUnion {
    private static final int NODES_PER_PROGRESS_REPORT = 1 << 10;
    private static final int IN_A = 0b01;
    private static final int IN_B = 0b10;
    private static final int END_OF_NODE = 0;

    /** Hears of each move, and may look at the queues and the pointers. */
    interface Observer {
        Observer NONE = new Observer() {};

        default void seeded() {}

        /** The next flags of a left or right bitmap have been taken, and the bits that they call for read. */
        default void read(int child, int flags, int bits) {}

        default void written(int bits, boolean queued) {}

        default void closed() {}
    }

    final FlagQueue leftQueue = new FlagQueue();
    final FlagQueue rightQueue = new FlagQueue();
    long pointerA;
    long pointerB;

    private final Bitmap first;
    private final Bitmap second;
    private final RowTree shape;
    private final BitString.Builder result = new BitString.Builder();

    /** The rows of the nodes in Ql, which stand for the paper's isLeaf. */
    private final Queue<Rows> nodes = new ArrayDeque<>();

    private Observer observer = Observer.NONE;

    private BrwtUnion(WaveletStructure first, WaveletStructure second) {
        this.first = first.levels.bits();
        this.second = second.levels.bits();
        shape = first.levels.shape();
    }

    public static BitString run(Combiner.Task task, JointProbe probe, Progress progress) {
        BrwtUnion union = new BrwtUnion((WaveletStructure) task.first(), (WaveletStructure) task.second());
        if (probe.isListening()) {
            union.observer = new UnionNarrator(union, new JointBitmaps(task, probe));
        }
        return union.unite(task.frame().columns(), progress);
    }

    private BitString unite(int columns, Progress progress) {
        for (int column = 0; column < columns; column++) {
            leftQueue.add(IN_A | IN_B);
        }
        close(shape.all());
        observer.seeded();
        for (long done = 0; !nodes.isEmpty(); done++) {
            if (done % NODES_PER_PROGRESS_REPORT == 0) {
                progress.report("Combining", pointerA + pointerB, first.length() + second.length());
            }
            Rows rows = nodes.remove();
            for (int child = 0; child < shape.childCount(rows); child++) {
                uniteBitmap(child, shape.child(rows, child));
            }
        }
        return result.build();
    }

    private void uniteBitmap(int child, Rows half) {
        boolean hasChildren = false;
        for (int flags = take(child); flags != END_OF_NODE; flags = take(child)) {
            int bits = ((flags & IN_A) != 0 && first.get(pointerA) ? IN_A : 0)
                    | ((flags & IN_B) != 0 && second.get(pointerB) ? IN_B : 0);
            observer.read(child, flags, bits);
            boolean queued = bits != 0 && half.size() > 1;
            if (queued) {
                leftQueue.add(bits);
                hasChildren = true;
            }
            result.add(bits != 0);
            pointerA += flags & IN_A;
            pointerB += flags >>> 1;
            observer.written(bits, queued);
        }
        if (hasChildren) {
            close(half);
            observer.closed();
        }
    }

    private int take(int child) {
        if (child > 0) {
            return rightQueue.isEmpty() ? END_OF_NODE : rightQueue.remove();
        }
        int flags = leftQueue.remove();
        if (flags != END_OF_NODE) {
            rightQueue.add(flags);
        }
        return flags;
    }

    private void close(Rows rows) {
        leftQueue.add(END_OF_NODE);
        nodes.add(rows);
    }
}

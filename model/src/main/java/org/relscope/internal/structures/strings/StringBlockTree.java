package org.relscope.internal.structures.strings;

import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.strings.shapes.BlockTreeShape;
import org.relscope.internal.structures.strings.steps.BlockTreeBuildNarrator;
import org.relscope.internal.structures.strings.steps.BlockTreeNarrator;
import org.relscope.internal.structures.strings.steps.BlockTreeObserver;
import org.relscope.internal.structures.strings.stored.BlockLevels;
import org.relscope.internal.structures.strings.stored.StringBlock;
import org.relscope.relation.Relation;

/**
 * The block tree of Belazzougui et al. A block is either marked, and cut into smaller ones, or a copy of its leftmost
 * occurrence, which lies in one or two marked blocks of its level. So a query jumps at most once on each level.
 */
final class StringBlockTree implements SequenceStructure {
    private final Alphabet alphabet;
    private final BlockLevels tree;
    private final BlockTreeShape shape;

    StringBlockTree(Relation relation, StructureSpec spec, Progress progress) {
        alphabet = Sequences.in(relation).orElseThrow().alphabet();
        tree = new StringBlockTreeBuilder(relation, spec).build(progress);
        shape = new BlockTreeShape(tree, alphabet, relation.bounds(), position -> access(position, Probe.NONE));
    }

    @Override
    public int access(int position, Probe probe) {
        BlockTreeObserver steps = BlockTreeNarrator.of(probe, shape, tree, 0);
        steps.access(position);
        int i = position;
        int marked = 0;
        for (int level = 1; level <= tree.height(); level++) {
            int size = tree.level(level).size();
            StringBlock block = tree.block(level, marked * tree.arity() + i / size);
            i %= size;
            steps.entered(block, i);
            if (!isMarked(block, steps)) {
                i += block.offset();
                block = jump(block, steps);
                block = i < size ? block : block.next();
                i %= size;
                steps.landed(block, i);
            }
            marked = numberAmongMarked(block, steps);
        }
        long entry = leafStart(marked) + i;
        int symbol = (int) tree.leaves().get(entry);
        steps.readLeaf(entry, symbol);
        return symbol;
    }

    @Override
    public int rank(int symbol, int position, Probe probe) {
        BlockTreeObserver steps = BlockTreeNarrator.of(probe, shape, tree, symbol);
        steps.rank(position);
        int counter = tree.symbols().indexOf(symbol);
        if (counter < 0) {
            steps.absent();
            return 0;
        }
        int i = position;
        int rank = 0;
        int marked = 0;
        for (int level = 1; level <= tree.height(); level++) {
            int size = tree.level(level).size();
            StringBlock block = tree.block(level, marked * tree.arity());
            for (; i >= size; i -= size, block = block.next()) {
                rank += count(block, counter, false, steps);
            }
            steps.entered(block, i);
            if (!isMarked(block, steps)) {
                StringBlock copy = block;
                i += copy.offset();
                block = jump(copy, steps);
                rank -= skipped(copy, counter, steps);
                if (i >= size) {
                    rank += count(block, counter, true, steps);
                    block = block.next();
                    i -= size;
                }
                steps.landed(block, i);
            }
            marked = numberAmongMarked(block, steps);
        }
        int found = 0;
        for (int at = 0; at <= i; at++) {
            found += tree.leaves().get(leafStart(marked) + at) == symbol ? 1 : 0;
        }
        steps.scanned(leafStart(marked), i + 1, found, rank + found);
        return rank + found;
    }

    @Override
    public int select(int symbol, long ordinal, Probe probe) {
        BlockTreeObserver steps = BlockTreeNarrator.of(probe, shape, tree, symbol);
        steps.select(ordinal);
        int counter = tree.symbols().indexOf(symbol);
        if (counter < 0) {
            steps.absent();
            return -1;
        }
        long j = ordinal;
        // Where the current block would start, if it stood in the place of the copies that led to it.
        long start = 0;
        int marked = 0;
        for (int level = 1; level <= tree.height(); level++) {
            int size = tree.level(level).size();
            StringBlock block = tree.block(level, marked * tree.arity());
            for (int count; j > (count = count(block, counter, false, steps)); block = block.next()) {
                j -= count;
                start += size;
                if (block.index() == block.stored().blocks() - 1) {
                    steps.tooFew(ordinal - j);
                    return -1;
                }
            }
            steps.entered(block, j);
            if (!isMarked(block, steps)) {
                StringBlock copy = block;
                block = jump(copy, steps);
                j += skipped(copy, counter, steps);
                start -= copy.offset();
                int count = count(block, counter, true, steps);
                if (j > count) {
                    j -= count;
                    start += size;
                    block = block.next();
                }
                steps.landed(block, j);
            }
            marked = numberAmongMarked(block, steps);
        }
        int scanned = 0;
        for (long left = j; left > 0; scanned++) {
            left -= tree.leaves().get(leafStart(marked) + scanned) == symbol ? 1 : 0;
        }
        int position = (int) start + scanned - 1;
        steps.scanned(leafStart(marked), scanned, (int) j, position);
        return position;
    }

    private static boolean isMarked(StringBlock block, BlockTreeObserver steps) {
        steps.readMark(block);
        return block.isMarked();
    }

    private static StringBlock jump(StringBlock copy, BlockTreeObserver steps) {
        steps.jumped(copy);
        return copy.source();
    }

    /** Only marked blocks have children or symbols, so this says where a block's are. */
    private static int numberAmongMarked(StringBlock block, BlockTreeObserver steps) {
        steps.rankedMark(block);
        return block.rank() - 1;
    }

    private int count(StringBlock block, int counter, boolean isSource, BlockTreeObserver steps) {
        long entry = (long) block.index() * tree.symbols().size() + counter;
        int count = (int) block.stored().counts().get(entry);
        steps.readCount(block, isSource, entry, count);
        return count;
    }

    private int skipped(StringBlock copy, int counter, BlockTreeObserver steps) {
        long entry = (copy.rank() - 1L) * tree.symbols().size() + counter;
        int count = (int) copy.stored().skipped().get(entry);
        steps.readSkipped(copy, entry, count);
        return count;
    }

    private long leafStart(int marked) {
        return (long) marked * tree.level(tree.height()).size();
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        new BlockTreeBuildNarrator(this, tree, shape, probe).tell();
    }

    @Override
    public String leafArray() {
        return BlockLevels.LEAVES;
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int length() {
        return tree.length();
    }

    @Override
    public Layout layout() {
        return shape.layout();
    }

    @Override
    public TreeShape tree() {
        return shape;
    }
}

package org.relscope.internal.structures.blocktree;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.blocktree.sources.BuildObserver;
import org.relscope.internal.structures.blocktree.sources.Settings;
import org.relscope.internal.structures.blocktree.sources.TreeOrder;
import org.relscope.internal.structures.blocktree.steps.BlockWording;
import org.relscope.internal.structures.blocktree.steps.BuildNarrator;
import org.relscope.internal.structures.blocktree.steps.JumpNarrator;
import org.relscope.internal.structures.blocktree.steps.JumpObserver;
import org.relscope.internal.structures.blocktree.tuned.SourceScan;
import org.relscope.internal.structures.k2.K2Tree;
import org.relscope.internal.structures.k2.levels.CodedLeaves;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.SideArrays;
import org.relscope.internal.structures.k2.steps.K2Narrator;
import org.relscope.internal.structures.k2.steps.K2Observer;
import org.relscope.internal.structures.k2.steps.K2Wording;
import org.relscope.internal.structures.k2.tuned.LineScan;
import org.relscope.relation.Relation;

/** A k²-tree in which a block that has occurred before, at any offset, is a leaf that points to that occurrence. */
final class BlockTree extends K2Tree implements SideArrays {

    private final Pointers pointers;
    private final Settings settings;

    BlockTree(Levels levels, BitString nodes, BitString leaves, Pointers pointers, Settings settings) {
        super(levels, nodes, leaves, BitmapCoding.PLAIN, settings.codesLeaves());
        this.pointers = pointers;
        this.settings = settings;
    }

    Pointers pointers() {
        return pointers;
    }

    Bitmap nodes() {
        return tree;
    }

    /** The bit of N for a position of T that is a pointer. */
    OptionalLong pointerFlag(int level, long position) {
        return pointers.existAt(level)
                        && !tree.get(position)
                        && pointers.flags().get(position - tree.rank1(position))
                ? OptionalLong.of(position - tree.rank1(position))
                : OptionalLong.empty();
    }

    Link linkOf(int level, long position) {
        long index = pointers.indexOf(level, pointerFlag(level, position).orElseThrow());
        Pointers.Source source = pointers.sourceOf(level, position, index);
        return new Link(nodeAt(source.position()), source.rowOffset(), source.columnOffset());
    }

    private NodeId nodeAt(long position) {
        return walk(null).locate(position);
    }

    @Override
    public Zeros zeros() {
        return Zeros.EMPTY_OR_COPY;
    }

    @Override
    protected K2Wording wording() {
        return new BlockWording(this, pointers, hasVocabulary());
    }

    @Override
    protected BlockWalk walk(@Nullable K2Narrator narrator) {
        return narrator == null
                ? new BlockWalk(this, cursor(), K2Observer.NONE, JumpObserver.NONE)
                : new BlockWalk(
                        this,
                        cursor(narrator),
                        narrator,
                        new JumpNarrator(narrator, rankedT(), pointers, this::nodeAt));
    }

    @Override
    protected void scanLine(Axis axis, int index, IntConsumer found) {
        SourceScan sources = new SourceScan(levels(), tree, leaves, pointers, axis, index, found);
        LineScan.run(levels(), cursor(), axis == Axis.ROWS, index, found, sources);
    }

    @Override
    public List<Span> spansOf(int level, long position) {
        if (level == levels().height()) {
            return coded == null ? List.of() : coded.spansOf(level, position);
        }
        if (tree.get(position)) {
            return List.of();
        }
        List<Span> spans = new ArrayList<>(List.of(new Span(Pointers.N, tree.rank(false, position) - 1, 1)));
        pointerFlag(level, position).ifPresent(flag -> {
            long index = pointers.indexOf(level, flag);
            spans.add(new Span(Pointers.distancesName(level), index, 1));
            spans.add(new Span(Pointers.offsetsName(level), 2 * index, 2));
        });
        return spans;
    }

    @Override
    public OptionalLong ownerOf(Position entry) {
        if (coded != null && CodedLeaves.has(entry.array())) {
            return coded.ownerOf(entry);
        }
        if (entry.array().equals(Pointers.D)) {
            return OptionalLong.empty();
        }
        long flag = entry.index();
        if (!entry.array().equals(Pointers.N)) {
            int depth = Integer.parseInt(entry.array().substring(1));
            long index = entry.array().equals(Pointers.offsetsName(depth)) ? entry.index() / 2 : entry.index();
            flag = pointers.flags().select(true, pointers.above(depth) + index + 1);
        }
        return OptionalLong.of(tree.select(false, flag + 1));
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        TreeOrder order = new TreeOrder(relation, levels().subdivision(), settings.codesLeaves(), Progress.NONE);
        BuildObserver narrator = new BuildNarrator(
                order.subdivision(), settings, copies -> BlockTreeBuilder.withCopies(order, settings, copies), probe);
        BlockTreeBuilder.build(relation, order, settings, narrator, Progress.NONE);
    }

    @Override
    public TreeShape tree() {
        return new BlockShape(this);
    }

    @Override
    public Layout layout() {
        Bitmap flags = pointers.flags();
        LongPredicate isPointer = zero -> zero < flags.length() && flags.get(zero);
        List<StoredArray> arrays = new ArrayList<>(pointers.tables());
        arrays.add(
                0,
                StoredArray.ofBits(Pointers.N, "1 = pointer", tree.count(false), isPointer, segmentsOfZeros())
                        .partlyImplied(true));
        return layoutWith(arrays, pointers.dataBits(), pointers.sizeBits());
    }
}

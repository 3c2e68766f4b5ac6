package org.relscope.internal.structures.blocktree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.PackedInts;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.blocktree.sources.BuildObserver;
import org.relscope.internal.structures.blocktree.sources.LevelDraft;
import org.relscope.internal.structures.blocktree.sources.Settings;
import org.relscope.internal.structures.blocktree.sources.SourceFinder;
import org.relscope.internal.structures.blocktree.sources.TreeOrder;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Relation;

/** Builds the tree from the top, one level at a time, leaving it to another to choose each level's pointers. */
final class BlockTreeBuilder {
    private BlockTreeBuilder() {}

    /** Seeks the sources of each level that may have pointers. */
    static BlockTree build(
            Relation relation, TreeOrder order, Settings settings, BuildObserver observer, Progress progress) {
        long[][] uncopied = {Keys.of(relation)};
        return build(order, settings, draft -> {
            progress.report("Building", draft.level(), order.subdivision().height());
            // A coded leaf is itself a pointer into the vocabulary.
            boolean isCodedLeaf = settings.codesLeaves()
                    && draft.level() == order.subdivision().height() - 1;
            if (settings.allows(draft.side()) && (settings.takesEveryRepeat() || !isCodedLeaf)) {
                uncopied[0] = new SourceFinder(relation, draft, settings, observer).run(uncopied[0], progress);
            }
        });
    }

    /** With these pointers only, and k²-subtrees elsewhere. */
    static BlockTree withCopies(TreeOrder order, Settings settings, List<LevelDraft.Copy> copies) {
        return build(
                order,
                settings,
                draft -> copies.stream()
                        .filter(copy -> copy.level() == draft.level())
                        .forEach(draft::decide));
    }

    static BlockTree build(TreeOrder order, Settings settings, Consumer<LevelDraft> choosePointers) {
        Subdivision subdivision = order.subdivision();
        List<LevelDraft.Finished> finished = new ArrayList<>();
        long[] groups = new long[subdivision.height()];
        LongList parents = new LongList();
        parents.add(PairKeys.of(0, order.size()));
        while (true) {
            groups[finished.size()] = parents.size();
            LevelDraft draft = new LevelDraft(order, finished, parents);
            if (draft.level() == subdivision.height()) {
                return assemble(
                        new Levels(subdivision, groups),
                        finished,
                        draft.occupied().bits(),
                        settings);
            }
            choosePointers.accept(draft);
            parents = draft.internalRuns();
            finished.add(draft.finish());
        }
    }

    private static BlockTree assemble(
            Levels levels, List<LevelDraft.Finished> finished, BitString leaves, Settings settings) {
        BitString.Builder tree = new BitString.Builder();
        BitString.Builder isPointer = new BitString.Builder();
        List<Pointers.Depth> depths = new ArrayList<>();
        for (LevelDraft.Finished level : finished) {
            tree.addAll(level.internal().bits());
            if (finished.subList(depths.size(), finished.size()).stream()
                    .anyMatch(below -> below.distances().size() > 0)) {
                isPointer.addAll(level.isPointer());
            }
            long[] distances = level.distances().toArray();
            depths.add(new Pointers.Depth(
                    PackedInts.of(
                            distances,
                            Bits.widthOf(Arrays.stream(distances).max().orElse(0))),
                    PackedInts.of(
                            level.offsets().toArray(),
                            Bits.widthOf(levels.subdivision().side(depths.size() + 1) - 1))));
        }
        return new BlockTree(
                levels,
                tree.build(),
                leaves,
                new Pointers(
                        (settings.codesLeaves() ? BitmapCoding.RRR : BitmapCoding.PLAIN).ranked(isPointer.build()),
                        depths),
                settings);
    }
}

package org.relscope.internal.structures.blocktree;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitSource;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.k2.CodedLeaves;
import org.relscope.internal.structures.k2.FlaggedZeros;
import org.relscope.internal.structures.k2.K2Cursor;
import org.relscope.internal.structures.k2.K2Listings;
import org.relscope.internal.structures.k2.K2Narrator;
import org.relscope.internal.structures.k2.K2Observer;
import org.relscope.internal.structures.k2.Levels;
import org.relscope.internal.structures.k2.StaticK2Structure;
import org.relscope.relation.Relation;

/** A k²-tree in which a block that has occurred before, at any offset, is a leaf that points to that occurrence. */
final class BlockTree extends StaticK2Structure {
    private static final String ACCESS = """
              access(all of it, the root) #start
            access(R, p)
              {word}
              if p ≥ |T|: take it if L[p − |T|] = 1 #leaf #report #best
              else if T[p] = 1 #read
                j ← rank₁(T, p) #rank
            {inside}
                access(R ∩ c, c), for each child c #descend
              else if N[rank₀(T, p) − 1] = 1 #zero #flag
                q ← rank₁(N, there) − D[d] − 1 #index
                p ← p − P[q] #pointer
                R ← R + (O[2q], O[2q + 1]) #offsets
            {known}
                access(R, back(p)) #jump
            back(p)
              while R ⊄ p: p ← select₁(T, p div k²) #climb
            """;

    private static final String INSIDE = """
            if p ⊂ R, and rank finds no copy below #inside
              add the ones of L[its run] #popcount
        """;

    private final BitSource leaves;

    /** The same leaves, if they are coded. */
    private final @Nullable CodedLeaves coded;

    private final Pointers pointers;
    private final Settings settings;

    private final K2Cursor cursor;

    BlockTree(Levels levels, BitString nodes, BitString leaves, Pointers pointers, Settings settings) {
        super(levels, new BitVector(nodes));
        coded = settings.codesLeaves() ? new CodedLeaves(levels, leaves) : null;
        this.leaves = coded == null ? leaves : coded;
        cursor = new PlainCursor(this.leaves);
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
        Pointers.Depth depth = pointers.at(level);
        return new Link(
                walk(null).locate(position - depth.distances().get(index)),
                depth.offsets().get(2 * index + 1),
                depth.offsets().get(2 * index));
    }

    @Override
    protected K2Cursor cursor(@Nullable K2Narrator narrator) {
        return coded == null ? cursor : new PlainCursor(coded.reader(narrator));
    }

    @Override
    protected boolean hasVocabulary() {
        return coded != null;
    }

    @Override
    protected FlaggedZeros flaggedZeros(Axis axis, int index, IntConsumer found) {
        return new SourceScan(this, leaves, axis, index, found);
    }

    @Override
    protected BlockWalk walk(@Nullable K2Narrator narrator) {
        return narrator == null
                ? new BlockWalk(this, cursor(narrator), K2Observer.NONE, BlockWalk.JumpObserver.NONE)
                : new BlockWalk(this, cursor(narrator), narrator, new JumpNarrator(this, narrator));
    }

    @Override
    protected boolean leavesHoldAllPairs() {
        return false;
    }

    @Override
    protected String meaningOfZero(int level) {
        return pointers.existAt(level) ? "is either empty or a copy" : "is empty, as this level has no pointers";
    }

    @Override
    protected Pseudocode searchListing(String generic) {
        boolean counts = generic.contains("{inside}");
        return K2Listings.fit(
                generic.lines().findFirst().orElseThrow() + "\n"
                        + ACCESS.replace("{inside}", counts ? INSIDE : "")
                                .replace("{known}", counts ? "    if its source was counted: add that #known" : ""),
                this);
    }

    @Override
    protected List<Span> furtherSpans(int level, long position) {
        if (level == levels().height()) {
            return coded == null ? List.of() : coded.spansOf(position);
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
    protected OptionalLong ownerOf(Position entry) {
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
        BuildNarrator.retrace(relation, levels().subdivision(), settings, probe);
    }

    @Override
    public TreeShape tree() {
        return new BlockShape(this, super.tree());
    }

    @Override
    public Layout layout() {
        List<StoredArray> arrays = new ArrayList<>(List.of(
                treeArray(tree::get),
                leavesArray(leaves::get),
                StoredArray.ofBits(
                                Pointers.N,
                                "1 = pointer",
                                tree.count(false),
                                zero -> zero < pointers.flags().length()
                                        && pointers.flags().get(zero),
                                segmentsOfZeros())
                        .partlyImplied(true)));
        arrays.addAll(pointers.tables());
        arrays.addAll(coded == null ? List.of() : coded.arrays());
        return new Layout(
                arrays,
                coded == null ? List.of() : List.of(coded.table()),
                tree.dataBits() + leaves.dataBits() + pointers.dataBits(),
                treeSizeBits() + leaves.sizeBits() + pointers.sizeBits());
    }
}

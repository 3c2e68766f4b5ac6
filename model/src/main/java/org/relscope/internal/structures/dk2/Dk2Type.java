package org.relscope.internal.structures.dk2;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.relscope.internal.core.bits.Etdc;
import org.relscope.internal.core.bits.WordRun;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Geometry;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.groups.CodedGroups;
import org.relscope.internal.structures.dk2.groups.Groups;
import org.relscope.internal.structures.k2.K2Builder;
import org.relscope.internal.structures.k2.algebra.JointWalk;
import org.relscope.internal.structures.k2.algebra.QuadrantProduct;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.notation.K2Notation;
import org.relscope.relation.Relation;

/** The catalogue entry of the dk²-tree, and what "auto" means for each of its parameters. */
public final class Dk2Type {
    private static final Parameter BLOCK =
            Parameter.number("block", "B, the bits in a block of class 0", 4, 16_384, Parameter.AUTO);
    public static final Parameter EXPANSIONS =
            Parameter.number("expansions", "e, how often a block grows before it splits", 0, 15, Parameter.AUTO);
    private static final Parameter SAMPLE =
            Parameter.number("sample", "s, the bits between rank samples; a power of two", 2, 16_384, Parameter.AUTO);
    public static final Parameter FANOUT =
            Parameter.number("fanout", "the most entries in an internal node", 3, 256, Parameter.AUTO);
    private static final Parameter CHUNK =
            Parameter.number("chunk", "with leaf: the bits in an ETDC chunk; 2, 4 or 8", 2, 8, Parameter.AUTO);
    private static final Parameter EVERY = Parameter.number(
            "every", "with leaf: rebuild the vocabulary every p updates", 1, 1_000_000_000 - 1, Parameter.OFF);
    private static final Parameter WASTE = Parameter.number(
            "waste", "with leaf: rebuild when this many percent above the optimum; 0 not to track it", 0, 1000, "20");

    private static final Parameter FLOOR = Parameter.number(
            "floor",
            "with waste: the bytes that Ltree must reach before it is rebuilt",
            0,
            1_000_000_000 - 1,
            Parameter.AUTO);

    public static final StructureType DK2 = new StructureType(
                    "dk2",
                    "dk²-tree",
                    "a k²-tree that takes updates, its bitmaps held in balanced trees",
                    List.of(
                            Subdivision.K,
                            Subdivision.LEAF,
                            BLOCK,
                            EXPANSIONS,
                            SAMPLE,
                            FANOUT,
                            CHUNK,
                            EVERY,
                            WASTE,
                            FLOOR),
                    Repertoire.standard()
                            .costingAll(
                                    "O(C log(n / C))", "C is the static k²-tree's cost, n the length of the bitmaps")
                            .combining(JointWalk.combiner(
                                    (bitmaps, task) -> load(() -> bitmaps, task.frame(), task.spec())))
                            .multiplying(QuadrantProduct.multiplier(
                                    (bitmaps, task) -> load(() -> bitmaps, task.frame(), task.spec()))),
                    (relation, spec, progress) -> load(
                            () -> K2Builder.build(relation, Subdivision.of(spec, relation.bounds()), progress),
                            relation,
                            spec))
            .dumpedAs(new K2Notation(false));

    /** Up to this side, blocks are so small that a few edits split one. */
    private static final int LARGEST_CLASSROOM_SIDE = 64;

    /**
     * The paper has B = 512 bytes, e = 3 and s = 128 bytes. A Java object's header makes a block cost more, so ours are twice as
     * large, with as many bits between two classes. The room that this saves pays for four times as many samples.
     */
    public static final Geometry LARGE = new Geometry(8192, 7, WordRun.QUICK_SHIFT, 32, -1L);

    private static final int PAPER_FLOOR_BYTES = 100 * 1024;

    private Dk2Type() {}

    /** The bitmaps are asked for only once the settings have been found to agree. */
    private static Structure load(Supplier<K2Bitmaps> source, Relation relation, StructureSpec spec) {
        boolean classroom = Math.max(relation.rows(), relation.columns()) <= LARGEST_CLASSROOM_SIDE;
        Geometry geometry = geometry(spec, classroom);
        Optional<CodedGroups.Coding> coding = coding(spec, classroom);
        K2Bitmaps bitmaps = source.get();
        Levels levels = bitmaps.levels();
        BitGroups nodes =
                new BitGroups(K2Bits.T, CountedTree.of(geometry, bitmaps.tree(), BitGroups.groupStarts(levels, false)));
        Groups leaves = coding.isPresent()
                ? CodedGroups.of(bitmaps.leaves(), geometry, coding.get())
                : new BitGroups(
                        K2Bits.L,
                        CountedTree.of(geometry.counting(0), bitmaps.leaves(), BitGroups.groupStarts(levels, true)));
        return new Dk2Tree(levels, nodes, leaves, spec.numbers(Subdivision.K).get(0), OptionalLong.empty());
    }

    private static Geometry geometry(StructureSpec spec, boolean classroom) {
        int k = Collections.max(spec.numbers(Subdivision.K));
        Geometry usual = classroom ? new Geometry(2 * k * k, 1, 2, 4, -1L) : LARGE;
        int base = spec.number(BLOCK).orElse(usual.base());
        if (base < k * k) {
            throw new InputException("block must be from " + k * k + " to " + BLOCK.max() + " when k is " + k
                    + ", as siblings stay in one block, not " + base);
        }
        int sample = spec.number(SAMPLE).orElse(1 << usual.sampleShift());
        if (Integer.bitCount(sample) != 1) {
            throw new InputException(
                    "sample must be a power of two from " + SAMPLE.min() + " to " + SAMPLE.max() + ", not " + sample);
        }
        return new Geometry(
                base,
                spec.number(EXPANSIONS).orElse(usual.expansions()),
                Integer.numberOfTrailingZeros(sample),
                spec.number(FANOUT).orElse(usual.fanout()),
                -1L);
    }

    private static Optional<CodedGroups.Coding> coding(StructureSpec spec, boolean classroom) {
        int chunk = spec.number(CHUNK).orElse(classroom ? 2 : 4);
        if (Integer.bitCount(chunk) != 1) {
            throw new InputException("chunk must be 2, 4 or 8, not " + chunk);
        }
        return spec.number(Subdivision.LEAF).stream()
                .mapToObj(side -> new CodedGroups.Coding(
                        side,
                        new Etdc(chunk),
                        spec.number(EVERY).orElse(0),
                        spec.number(WASTE).orElseThrow(),
                        spec.number(FLOOR).orElse(classroom ? 0 : PAPER_FLOOR_BYTES)))
                .findFirst();
    }
}

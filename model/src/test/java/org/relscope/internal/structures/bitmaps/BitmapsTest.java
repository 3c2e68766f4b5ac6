package org.relscope.internal.structures.bitmaps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.structure.SizeSplit;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

/** The arrays and steps of one example, worked out from the definitions. */
class BitmapsTest {
    private static final String BITS = "011010001010010111001011";
    private static final Relation EXAMPLE = bitmap(BITS.length(), position -> BITS.charAt(position) == '1');

    @ParameterizedTest
    @CsvSource({
        "bitmap, superblocks, 5, 0 7",
        "bitmap, blocks, 4, 0 2 3 5 0 2",
        "bitmap, select1, 5, 1 10 17",
        "bitmap, select0, 5, 0 7 14",
        "bitmap block=3 superblock=9, superblocks, 5, 0 4 9",
        "bitmap block=3 superblock=9, blocks, 3, 0 2 3 0 1 2 0 1",
        "bitmap superblock=9, blocks, 3, 0 2 3 0 1 2 0 1",
        "bitmap block=3, superblocks, 5, 0 5",
        "rrr block=4, classes, 3, 2 1 2 2 2 3",
        // The offsets 2, 3, 4, 1, 5 and 1, each with its lowest bit first.
        "rrr block=4, offsets, 1, 010 11 001 100 101 10",
        "rrr block=4, counts, 4, 0 7",
        "rrr block=4, pointers, 5, 0 11",
        "elias-fano, high, 1, 10 10 10 0 10 10 10 10 110 0 10 110",
        "elias-fano, low, 1, 1 0 0 0 0 1 1 0 1 0 0 1"
    })
    void theArraysAreTheTextbooks(String spec, String name, int width, String entries) {
        Structure structure = Fixtures.instance(EXAMPLE, spec).structure();
        StoredArray array = structure.layout().array(name).orElseThrow();
        boolean isBits = array.kind() == StoredArray.Kind.BITS;
        assertThat(LongStream.range(0, array.length())
                        .mapToObj(array::text)
                        .collect(Collectors.joining(isBits ? "" : " ")))
                .isEqualTo(isBits ? entries.replace(" ", "") : entries);
        assertThat(array.width()).isEqualTo(width);
        assertThat(Fixtures.bits(structure, "B")).isEqualTo(BITS);
    }

    @ParameterizedTest
    @CsvSource({
        "bitmap, 88, 6",
        "bitmap select=search, 58, 6",
        "bitmap select=search block=1 superblock=4, 102, 3",
        "bitmap select=search block=12 superblock=24, 37, 14"
    })
    void largerBlocksMakeASmallerDirectoryAndADearerRank(String spec, long bits, long reads) {
        Instance instance = Fixtures.instance(EXAMPLE, spec);
        assertThat(SizeSplit.of(instance.spec(), EXAMPLE, instance.structure().layout()))
                .isEqualTo(new SizeSplit(24, bits - 24, 0));
        assertThat(Fixtures.trace(instance, "rank 1 23").last().cost().reads()).isEqualTo(reads);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "bitmap; rank 0 21; superblocks[1] = 7|blocks[5] = 2: 7 + 2 = 9|7 + 2 + 1 = 10|22 − 10 = 12",
                "bitmap; select 1 7; select1[1] = 10|4 + 3 = 7 at 15",
                "bitmap select=search; select 0 7; 9 ≥ 7|superblock 0: 0|0 + 5 < 7|0 + 7 ≥ 7|block 2: 0 + 5 = 5|0 + 5 + 2 = 7 at 11",
                "rrr block=4; rank 1 21; counts[1] = 7|pointers[1] = 11|class 2: 7 + 2 = 9|classes[5] = 3|offset 1|1 ≥ 1: a 1|0 < 1: a 0|9 + 1 = 10",
                "elias-fano; select 1 9; select₁(high, 9) = 16|low[8] = 1|8 · 2 + 1 = 17",
                "elias-fano; rank 1 16; 16 = 8 · 2 + 0|select₀(high, 8) = 14|select₀(high, 9) = 17|low[8] = 1|low[7] = 0|8 ones up to 16"
            })
    void theStepsBuildUpTheAnswer(String spec, String query, String briefs) {
        List<Frame> frames =
                Fixtures.trace(Fixtures.instance(EXAMPLE, spec), query).frames();
        assertThat(frames.subList(1, frames.size() - 1))
                .map(frame -> frame.step().brief())
                .containsExactly(briefs.split("\\|", -1));
    }

    @Test
    void aSuperblockMustBeWholeBlocks() {
        assertThatThrownBy(() -> Fixtures.instance(EXAMPLE, "bitmap block=3 superblock=10"))
                .isInstanceOf(InputException.class)
                .hasMessage("superblock must be a multiple of block, which is 3, such as 9 or 12, not 10");
    }

    @Test
    void blocksThatWouldNotFitInMemoryAreRefusedBeforehand() {
        Relation zeros = bitmap(20_000_000, position -> false);
        assertThatThrownBy(() -> Fixtures.instance(zeros, "dynamic-bitmap block=4"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(
                        "as Dynamic bitmap (block = 4), a bitmap of 20,000,000 positions needs at least 620 MB");
    }

    @Test
    void aDynamicBitmapsBlocksExpandSplitAndMerge() {
        Instance instance = Fixtures.instance(EXAMPLE, "dynamic-bitmap");
        assertThat(blocks(instance)).containsExactly("01101000:3", "10100101:4", "11001011:5");
        List<String> reshapes = new ArrayList<>();
        instance = repeat(instance, "insert-at 0 1", 5, reshapes);
        assertThat(blocks(instance)).containsExactly("111110:5", "1101000:3", "10100101:4", "11001011:5");
        instance = repeat(instance, "delete-at 0", 3, reshapes);
        instance = repeat(instance, "insert 0 2", 1, reshapes);
        assertThat(blocks(instance)).containsExactly("1111101000:6", "10100101:4", "11001011:5");
        assertThat(reshapes).containsExactly("expand", "split", "merge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bitmap", "rrr block=4", "elias-fano", "dynamic-bitmap"})
    void aConstructionWritesEveryArrayByItsOwnSteps(String spec) {
        Instance instance = Fixtures.instance(EXAMPLE, spec);
        List<Frame> frames = Fixtures.trace(instance, "build").frames();
        assertThat(frames.get(0).structure().layout().dataBits()).isLessThanOrEqualTo(spec.startsWith("dyn") ? 0 : 24);
        assertThat(Fixtures.arrays(frames.get(frames.size() - 2).structure()))
                .isEqualTo(Fixtures.arrays(instance.structure()));
        assertThat(Fixtures.trace(Fixtures.instance(bitmap(5000, position -> false), spec), "build")
                        .first()
                        .step()
                        .caption())
                .endsWith("up to 4096 positions, and this bitmap has 5000.");
    }

    /** Runs of every length up to 2¹³ make the gaps across which select goes by the other value's samples. */
    @ParameterizedTest
    @ValueSource(strings = {"bitmap", "bitmap select=search", "rrr", "elias-fano", "dynamic-bitmap"})
    void everyPositionOfLongRunsIsFound(String spec) {
        IntPredicate isOne = position -> Integer.numberOfLeadingZeros(position % 16_384) % 2 == 0;
        SequenceStructure bitmap = (SequenceStructure)
                Fixtures.instance(bitmap(33_000, isOne), spec).structure();
        int[] counts = new int[2];
        List<Integer> wrong = new ArrayList<>();
        for (int position = 0; position < bitmap.length(); position++) {
            int bit = isOne.test(position) ? 1 : 0;
            counts[bit]++;
            if (bitmap.access(position, Probe.NONE) != bit
                    || bitmap.rank(bit, position, Probe.NONE) != counts[bit]
                    || bitmap.select(bit, counts[bit], Probe.NONE) != position) {
                wrong.add(position);
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static Instance repeat(Instance start, String query, int times, List<String> reshapes) {
        Instance instance = start;
        for (int i = 0; i < times; i++) {
            Fixtures.trace(instance, query).frames().stream()
                    .map(frame -> frame.step().action())
                    .filter(Action.Reshape.class::isInstance)
                    .forEach(action -> reshapes.add(action.kind()));
            instance = Fixtures.run(instance, query).after();
        }
        return instance;
    }

    /** Each block's bits, with its o counter. */
    private static List<String> blocks(Instance instance) {
        Exhibit.BlockTrees exhibit =
                (Exhibit.BlockTrees) instance.structure().layout().exhibits().get(0);
        return exhibit.trees().get(0).root().children().stream()
                .map(block -> block.contents(64) + ":" + block.ones())
                .toList();
    }

    private static Relation bitmap(int length, IntPredicate isOne) {
        return Sequences.relationOf(Sequence.of(Alphabet.BITS, length, position -> isOne.test(position) ? 1 : 0));
    }
}

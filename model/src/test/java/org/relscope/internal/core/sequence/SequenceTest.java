package org.relscope.internal.core.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.PlainScan;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class SequenceTest {
    @Property(seed = "1", tries = 20)
    void editsSplitAndDropChunksWithoutLosingASymbol(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> expected = new ArrayList<>(
                random.ints(4090 + 4096L * random.nextInt(3), 0, 3).boxed().toList());
        Sequence sequence =
                Sequence.ofNumbers(expected.stream().mapToInt(Integer::intValue).toArray());
        for (int edit = 0; edit < 300; edit++) {
            int position = random.nextBoolean() ? expected.size() - 1 : random.nextInt(expected.size());
            if (edit < 100 || random.nextInt(9) == 0) {
                int symbol = random.nextInt(1 + edit);
                sequence = sequence.inserted(position + 1, Integer.toString(symbol));
                expected.add(position + 1, symbol);
            } else {
                sequence = sequence.removed(position);
                expected.remove(position);
            }
        }
        assertThat(Arrays.stream(sequence.toArray()).boxed().toList()).isEqualTo(expected);
        assertThat(sequence.alphabet().size()).isEqualTo(Collections.max(expected) + 1);
    }

    @Property(seed = "2", tries = 60)
    void itsRelationActsAsOneOfTheSamePairs(@ForAll long seed) {
        Random random = new Random(seed);
        Sequence sequence =
                PlainScan.random(random, random.nextBoolean() ? SubjectKind.BITMAP : SubjectKind.STRING, 9000);
        Relation packed = Sequences.relationOf(sequence);
        Relation.Builder pairs = Relation.builder();
        for (int position = 0; position < sequence.length(); position++) {
            if (!sequence.isBitmap() || sequence.get(position) == 1) {
                pairs.add(sequence.isBitmap() ? 0 : sequence.get(position), position);
            }
        }
        Relation listed = pairs.build(packed.rows(), packed.columns());
        Region region = Fixtures.randomRegion(random, packed.rows(), packed.columns());
        int row = (int) region.firstRow();
        int column = (int) region.lastColumn();
        Function<Relation, List<String>> observe = relation -> {
            Relation edited = relation.with(row, column, !relation.contains(row, column));
            List<String> seen = new ArrayList<>(List.of(
                    Fixtures.pairs(relation),
                    Fixtures.pairs(edited),
                    Fixtures.pairs(relation.without(region)),
                    "" + edited.pairs()));
            relation.forEachIn(region, (r, c) -> seen.add(r + "," + c));
            edited.forEachDifference(relation, (r, c) -> seen.add("differs " + r + "," + c));
            return seen;
        };
        assertThat(observe.apply(packed)).isEqualTo(observe.apply(listed));
    }

    @Example
    void abracadabraHasFiveSymbolsAndTwoBitsOfEntropyForEach() {
        Sequence text = Sequence.ofCharacters("abracadabra".codePoints().toArray());
        assertThat(text.alphabet().names()).containsExactly("a", "b", "c", "d", "r");
        assertThat(text.entropyBits() / text.length()).isBetween(2.040, 2.041);
        assertThat(text.removed(4).alphabet().names()).containsExactly("a", "b", "d", "r");
        assertThat(text.inserted(0, "e").toArray()).startsWith(4, 0, 1, 5);
    }
}

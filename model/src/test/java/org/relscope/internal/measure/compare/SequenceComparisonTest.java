package org.relscope.internal.measure.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

class SequenceComparisonTest {
    private static final Relation MAGIC = Sequences.relationOf(
            Sequence.ofCharacters("abracadabra".codePoints().toArray()));

    @Test
    void aStringIsHeldAgainstItsEntropyAndAskedItsOwnOperations() {
        List<Setup> setups = Stream.concat(Setup.usualFor(MAGIC).stream(), Stream.of(Setup.parse("k2")))
                .toList();
        Comparison comparison = Comparer.run(
                Plan.of(MAGIC, setups, TimedTask.usualFor(MAGIC), Effort.FIRST_LOOK)
                        .onlyCounting(),
                Progress.NONE,
                soFar -> {});

        // 5 lg(11/5) + 2 · 2 lg(11/2) + 2 lg 11, and 11 lg 5.
        assertThat(comparison.baselines().get(0).bits()).isCloseTo(22.444, within(0.001));
        assertThat(comparison.baselines().get(1).bits()).isCloseTo(25.541, within(0.001));
        assertThat(comparison.measurements())
                .hasSizeGreaterThan(1)
                .allSatisfy(each -> assertThat(each.counts())
                        .containsOnlyKeys(
                                TimedTask.ACCESS,
                                TimedTask.RANK,
                                TimedTask.SELECT,
                                TimedTask.COUNT,
                                TimedTask.QUANTILE));
        assertThat(comparison
                        .measurements()
                        .get(0)
                        .counts()
                        .get(TimedTask.SELECT)
                        .selects())
                .isBetween(2.0, 3.0);
    }

    @Test
    void aBitmapIsMeasuredByItsLengthAndNotByItsOnes() {
        Relation bitmap = Sequences.relationOf(Sequence.of(Alphabet.BITS, 8, position -> position < 2 ? 1 : 0));
        Comparison comparison =
                Comparison.pending(Plan.of(bitmap, Setup.usualFor(bitmap), List.of(), Effort.FIRST_LOOK));

        assertThat(comparison.perUnit(comparison.baselines().get(0))).isCloseTo(0.8113, within(0.0001));
        assertThat(comparison.perUnit(comparison.baselines().get(1))).isEqualTo(1);
    }

    @Test
    void aRelationThatIsNeitherHasNoRank() {
        assertThatThrownBy(
                        () -> Plan.of(Relation.empty(3, 3), Setup.usual(), List.of(TimedTask.RANK), Effort.FIRST_LOOK))
                .hasMessageContaining("This relation is neither");
    }
}

package org.relscope.relation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.testing.Fixtures;

class RelationTest {
    @Property(seed = "1")
    void editsAndRegionsAgreeWithASet(@ForAll long seed) {
        Random random = new Random(seed);
        Relation original = Fixtures.randomRelation(random, 30);
        Set<Region> expected = cells(original::forEach);
        Relation edited = original;
        for (int i = 0; i < 40; i++) {
            Region region = Fixtures.randomRegion(random, original.rows(), original.columns());
            Region cell = Region.cell(region.firstRow(), region.firstColumn());
            if (i % 10 == 0) {
                edited = edited.without(region);
                expected.removeIf(region::contains);
            } else {
                boolean related = expected.add(cell) || !expected.remove(cell);
                edited = edited.with((int) cell.firstRow(), (int) cell.firstColumn(), related);
            }
        }
        Relation result = edited;
        Region window = Fixtures.randomRegion(random, original.rows(), original.columns());
        assertThat(result.pairs()).isEqualTo(expected.size());
        assertThat(cells(action -> result.forEachIn(window, action)))
                .containsExactlyElementsOf(expected.stream()
                        .filter(window::contains)
                        .sorted(Comparator.comparingLong(Region::firstRow).thenComparingLong(Region::firstColumn))
                        .toList());

        Set<Region> differing = cells(original::forEach);
        expected.stream().filter(cell -> !differing.add(cell)).toList().forEach(differing::remove);
        assertThat(cells(action -> result.forEachDifference(original, action))).isEqualTo(differing);
    }

    @Example
    void aBuilderGoesOnAfterBuildingAndLeavesWhatItBuiltAlone() {
        Relation.Builder builder = Relation.builder();
        for (int cell = 99_999; cell >= 0; cell--) {
            builder.add(cell % 1000, 1 + cell / 1000);
        }
        Relation first = builder.build(1000, 101);
        Relation second = builder.add(0, 0).add(5, 5).build(1000, 101);
        assertThat(first.pairs()).isEqualTo(100_000);
        assertThat(cells(action -> first.forEachDifference(second, action))).containsExactly(Region.cell(0, 0));
    }

    @Example
    void manyEditsAreMergedWithoutLoss() {
        Relation relation = Relation.empty(100, 100);
        for (int cell = 0; cell < 9000; cell++) {
            relation = relation.with(cell % 100, cell / 100, true);
        }
        Relation filled = relation;
        assertThat(cells(filled::forEach)).hasSize(9000).allMatch(cell -> cell.firstColumn() < 90);
        assertThat(cells(action -> filled.forEachDifference(Relation.empty(100, 100), action)))
                .hasSize(9000);
    }

    @Example
    void columnAfterColumnIsRemovedAmongOtherEdits() {
        Random random = new Random(1);
        Relation relation = Fixtures.uniform(300, 12_000, 1);
        Set<Region> expected = cells(relation::forEach);
        for (int column = 0; column < 200; column++) {
            Region cell = Region.cell(random.nextInt(300), column + random.nextInt(3));
            boolean related = expected.add(cell) || !expected.remove(cell);
            Region removed = new Region(column % 2 * 100L, 299, column, column);
            relation = relation.with((int) cell.firstRow(), (int) cell.firstColumn(), related)
                    .without(removed);
            expected.removeIf(removed::contains);
        }
        assertThat(relation.pairs()).isEqualTo(expected.size());
        assertThat(cells(relation::forEach).equals(expected)).isTrue();
    }

    @Example
    void aNameIsFoundAtItsFirstIndexThatStillHasIt() {
        // "Aa" and "BB" have the same hash code.
        Labels labels = Labels.of(List.of("Aa", "", "BB", "Aa"));
        assertThat(labels.indexOf("BB")).hasValue(2);
        assertThat(labels.indexOf("")).isEmpty();
        assertThat(labels.without(0).indexOf("Aa")).hasValue(3);
        assertThat(labels.without(0).without(3).indexOf("Aa")).isEmpty();
        assertThat(labels.without(0).nameOf(0)).isEmpty();
        assertThat(labels.indexOf("Aa")).hasValue(0);
        assertThat(Labels.NONE.indexOf("Aa")).isEmpty();
    }

    @Example
    void entropyIsTheLogarithmOfABinomial() {
        assertThat(Fixtures.grid("11", "00").entropyBits()).isCloseTo(Math.log(6) / Math.log(2), within(1e-9));
        assertThat(Fixtures.grid("11", "11").entropyBits()).isZero();

        Relation large = Fixtures.sample("java-base");
        double cells = (double) large.rows() * large.columns();
        double sum = IntStream.range(0, (int) large.pairs())
                .mapToDouble(i -> Math.log((cells - i) / (i + 1)))
                .sum();
        assertThat(large.entropyBits()).isCloseTo(sum / Math.log(2), within(1e-6));
    }

    @Example
    void refusesAPairOutsideItsSize() {
        assertThatThrownBy(() -> Relation.builder().add(3, 0).build(3, 3))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    private static Set<Region> cells(Consumer<PairConsumer> source) {
        Set<Region> cells = new LinkedHashSet<>();
        source.accept((row, column) -> cells.add(Region.cell(row, column)));
        return cells;
    }
}

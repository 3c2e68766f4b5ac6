package org.relscope.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.generate.Generator;
import org.relscope.internal.layout.Layout;
import org.relscope.internal.structure.StructureType;
import org.relscope.internal.support.Progress;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class ComparerTest {
    @Property(seed = "1", tries = 30)
    void theSplitsByArrayAndByLevelAddUpToTheSize(@ForAll long seed) {
        for (StructureType type : Catalogue.all()) {
            Random random = new Random(seed);
            Layout layout = Fixtures.randomInstance(random, type, Fixtures.randomRelation(random, 40))
                    .structure()
                    .layout();
            Measurement measurement = Measurement.of(type, layout, Map.of(), "");
            for (Map<?, Long> split : List.of(measurement.bitsByArray(), measurement.bitsByLevel())) {
                assertThat(split.values().stream().mapToLong(Long::longValue).sum())
                        .as(type.id())
                        .isEqualTo(layout.sizeBits());
            }
        }
    }

    @Example
    void aStructureThatDoesNotFitIsNotedAndTheRestGoOn() {
        Relation huge = Relation.builder().add(5, 1_999_999_999).build(2_000_000_000, 2_000_000_000);
        List<Measurement> measurements =
                Comparer.run(huge, 1, Progress.NONE, soFar -> {}).measurements();
        assertThat(measurements)
                .filteredOn(Measurement::wasBuilt)
                .extracting(each -> each.type().id())
                .containsExactly("k2", "k2ones", "dk2", "bt2d");
        assertThat(measurements.get(3).note()).contains("needs at least");
    }

    @Example
    void theStudysRandomGraphTakesWithinThreePercentOfItsK2Tree() {
        Relation graph = Generator.RANDOM.generate(1_000_000, 2_240_877, 1, Progress.NONE);
        assertThat(Fixtures.instance(graph, "k2").structure().layout().sizeBits() / 8)
                .isLessThan(10_724_430L * 103 / 100);
    }
}

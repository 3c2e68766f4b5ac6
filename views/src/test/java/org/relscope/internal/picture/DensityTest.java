package org.relscope.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class DensityTest {
    @Property(seed = "1")
    void countsEveryBlockAsAScanDoesAlsoAfterEdits(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(300);
        int columns = 1 + random.nextInt(300);
        Relation.Builder builder = Relation.builder();
        IntStream.range(0, random.nextInt(3000))
                .forEach(i -> builder.add(random.nextInt(rows), random.nextInt(columns)));
        Relation relation = builder.build(rows, columns);
        Density density = new Density(relation, Progress.NONE);
        for (int i = 0; i < 20; i++) {
            relation = relation.with(random.nextInt(rows), random.nextInt(columns), random.nextBoolean());
        }
        assertThat(density.updatedFor(relation, Progress.NONE)).isSameAs(density);

        int shift = random.nextInt(10);
        Region blocks = new Region(random.nextInt(rows) >> shift, rows >> shift, 0, random.nextInt(columns) >> shift);
        Map<Region, Integer> expected = new HashMap<>();
        relation.forEach((row, column) -> expected.merge(Region.cell(row >> shift, column >> shift), 1, Integer::sum));
        expected.keySet().removeIf(block -> !blocks.contains(block));
        Map<Region, Integer> actual = new HashMap<>();
        density.forEachBlock(
                relation,
                shift,
                blocks,
                (row, column, pairs) -> actual.merge(Region.cell(row, column), pairs, Integer::sum));
        actual.values().removeIf(pairs -> pairs == 0);
        assertThat(actual).isEqualTo(expected);
    }
}

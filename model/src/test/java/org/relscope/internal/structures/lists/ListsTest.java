package org.relscope.internal.structures.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.testing.Fixtures.bits;
import static org.relscope.internal.testing.Fixtures.grid;
import static org.relscope.internal.testing.Fixtures.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.core.layout.Annotation;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class ListsTest {
    @Example
    void riceRunsCodesGapsAndRuns() {
        // b = 1; the gap 3 is 01 0; the gap 1 is 1 0, and its run of 3 is 01 1; the gap 6 is 001 1.
        Structure structure = instance(grid("001111000001"), "rice").structure();
        assertThat(bits(structure, "code")).isEqualTo("10000" + "010" + "10" + "011" + "0011");
        assertThat(labels(structure)).containsExactly("row 0", "b = 1", "gap 3", "gap 1", "run 3", "gap 6");
    }

    @Example
    void qmxPacksGapsBehindSelectors() {
        Relation.Builder pairs = Relation.builder().add(0, 600).add(0, 70_000);
        IntStream.range(0, 512).forEach(column -> pairs.add(0, column));
        assertThat(labels(instance(pairs.build(1, 70_001), "qmx").structure()))
                .containsExactly("row 0", "selector 256×0 ×2", "selector 4×32", "gap 89", "gap 69400", "padding");
    }

    private static List<String> labels(Structure structure) {
        StoredArray code = structure.layout().array("code").orElseThrow();
        return code.annotations().over(0, code.length() - 1).stream()
                .map(Annotation::text)
                .toList();
    }

    @Property(seed = "1")
    void longRowsWithGapsOfEveryWidthComeBack(@ForAll long seed) {
        Random random = new Random(seed);
        Relation.Builder pairs = Relation.builder();
        long column = -1;
        for (int stretch = 0; stretch < 8; stretch++) {
            int width = random.nextInt(31);
            for (int i = random.nextInt(width < 12 ? 5000 : 20);
                    i >= 0 && column < Integer.MAX_VALUE - 1L - (1 << width);
                    i--) {
                column += 1 + random.nextInt(1 << width);
                pairs.add(1, (int) column);
            }
        }
        Relation relation = pairs.build(3, Integer.MAX_VALUE);
        for (String id : List.of("lists", "qmx", "rice")) {
            LongList found = new LongList();
            instance(relation, id)
                    .structure()
                    .range(relation.bounds(), (row, at) -> found.add(PairKeys.of(row, at)), Probe.NONE);
            assertThat(Arrays.equals(found.toArray(), Keys.of(relation))).as(id).isTrue();
        }
    }

    @Example
    void predecessorsReadEveryRow() {
        Trace trace = Fixtures.trace(instance(Fixtures.sample("brwt-8x9"), "rice"), "predecessors 0");
        assertThat(trace.frames().stream().map(frame -> frame.step().brief()).filter(brief -> brief.startsWith("row ")))
                .hasSize(8);
    }
}

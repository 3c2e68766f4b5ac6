package org.relscope.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongListTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 20, 50, 63})
    void sortsManyValuesOfAnyRangeOnAllCores(int unusedBits) {
        long[] values = new Random(unusedBits)
                .longs(ParallelSort.FEWEST_VALUES + 99)
                .map(value -> value >> unusedBits)
                .toArray();
        LongList list = new LongList();
        Arrays.stream(values).forEach(list::add);
        assertThat(list.toSortedSet())
                .isEqualTo(Arrays.stream(values).sorted().distinct().toArray());
    }
}

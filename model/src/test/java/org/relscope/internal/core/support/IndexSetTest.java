package org.relscope.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IndexSetTest {
    @Property(seed = "1")
    void agreesWithATreeSetAndLeavesOlderSetsAlone(@ForAll long seed) {
        Random random = new Random(seed);
        TreeSet<Integer> expected = new TreeSet<>();
        IndexSet set = IndexSet.EMPTY;
        for (int change = 0; change < 60; change++) {
            int index = random.nextBoolean() ? random.nextInt(12) : Integer.MAX_VALUE - random.nextInt(4);
            boolean isMember = random.nextBoolean();
            List<Integer> before = List.copyOf(expected);
            IndexSet old = set;
            set = set.with(index, isMember);
            assertThat(!set.equals(old)).isEqualTo(isMember ? expected.add(index) : expected.remove(index));
            assertThat(List.copyOf(set)).isEqualTo(List.copyOf(expected));
            assertThat(List.copyOf(old)).isEqualTo(before);
        }
    }
}

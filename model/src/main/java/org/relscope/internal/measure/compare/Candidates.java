package org.relscope.internal.measure.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.algebra.combine.Combination;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.relation.Relation;

/** The values that are worth trying, for the window's suggestions and for the search for the best. */
public final class Candidates {
    /** A parameter that is not here gets powers of four. */
    private static final Map<String, String> USUAL = Map.of(
            "k", "2 3 4 8 4,2 4,4,2 4,4,4,4,4,2",
            "leaf", "off 2 3 4 8",
            "block", "512 1024 4096 16384",
            "expansions", "0 1 3 7",
            "sample", "128 256 1024 4096",
            "fanout", "8 32 128",
            "chunk", "2 4 8",
            "arity", "2 4 8 16",
            "smallest", "2 4 8 16",
            "largest", "8 32 128 512");

    private static final int STEPS = 5;

    private Candidates() {}

    /** For one of a set-up's {@link Setup#names}. */
    public static List<String> of(Setup setup, String name) {
        if (name.equals(Setup.METHOD)) {
            return Combination.methodsOf(setup.type()).stream()
                    .map(Combiner::name)
                    .toList();
        }
        if (name.equals(Setup.BUILD)) {
            return List.of(Setup.AT_ONCE, Setup.BY_INSERTIONS);
        }
        Parameter parameter = setup.type().parameter(name).orElseThrow();
        Stream<String> values = parameter.min() == parameter.max()
                ? Stream.of(parameter.fallback(), parameter.on())
                : USUAL.containsKey(name)
                        ? Arrays.stream(USUAL.getOrDefault(name, "").split(" "))
                        : LongStream.iterate(4, value -> 4 * value)
                                .limit(STEPS)
                                .filter(value -> value <= parameter.max())
                                .mapToObj(Long::toString);
        return values.filter(value -> parameter.perLevel() || !value.contains(","))
                .toList();
    }

    /** Whether it bears on size or speed, and is not there to be watched or to tune a long run of updates. */
    static boolean isSearched(String name) {
        return USUAL.containsKey(name) || name.equals(Parameter.BITMAPS.name());
    }

    /** A sweep that suits these set-ups and this relation. */
    public static Sweep sweep(String name, List<Setup> setups, Relation relation) {
        int side = Math.max(relation.rows(), relation.columns());
        double density = (double) Math.max(1, relation.pairs()) / relation.rows() / relation.columns();
        Stream<String> values = switch (name) {
            case Sweep.NODES -> halvings(side, 1);
            case Sweep.RANGE -> halvings(Math.min(side, 1 << 12), side > 1 << 8 ? 2 : 1);
            case Sweep.DENSITY ->
                DoubleStream.of(0.125, 0.25, 0.5, 1, 2)
                        .mapToObj(factor -> BigDecimal.valueOf(Math.min(1, factor * density))
                                .round(new MathContext(2))
                                .stripTrailingZeros()
                                .toString());
            case Sweep.ORDER -> orders().stream();
            default ->
                setups.stream()
                        .filter(setup -> setup.names().contains(name))
                        .flatMap(setup -> of(setup, name).stream())
                        .filter(value -> !value.contains(","));
        };
        return new Sweep(name, values.distinct().toList());
    }

    static List<String> orders() {
        return Stream.concat(
                        Stream.of(Sweep.GIVEN_ORDER),
                        Arrays.stream(Reordering.values()).map(Reordering::word))
                .toList();
    }

    private static Stream<String> halvings(int largest, int perStep) {
        return IntStream.range(0, STEPS)
                .mapToObj(step -> Integer.toString(Math.max(1, largest >> (perStep * (STEPS - 1 - step)))));
    }
}

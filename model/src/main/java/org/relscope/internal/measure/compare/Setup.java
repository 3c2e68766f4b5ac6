package org.relscope.internal.measure.compare;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.algebra.combine.Combination;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/**
 * One row of a comparison: a structure with its parameters, the method of its set operations, and how it is built.
 *
 * @param byInsertions whether it starts empty and takes the pairs one by one, which only a dynamic structure can
 */
public record Setup(StructureSpec spec, Combiner method, boolean byInsertions) {
    public static final String METHOD = "method";
    public static final String BUILD = "build";
    static final String AT_ONCE = "bulk";
    static final String BY_INSERTIONS = "insertions";

    public static Setup of(StructureSpec spec) {
        return new Setup(spec, Combination.methodsOf(spec.type()).get(0), false);
    }

    /** Every structure with its defaults. */
    public static List<Setup> usual() {
        return withDefaults(Catalogue.ofRelations());
    }

    /** For what was opened as a bitmap or a string, only those that are made for it. */
    public static List<Setup> usualFor(Relation relation) {
        return withDefaults(Catalogue.madeFor(Catalogue.standardFor(relation).subject()));
    }

    private static List<Setup> withDefaults(List<StructureType> types) {
        return types.stream().map(StructureSpec::of).map(Setup::of).toList();
    }

    /** From a line such as "k2 leaf=4", "brwt method=rank" or "dk2 build=insertions". */
    public static Setup parse(String line) {
        List<String> words =
                List.of(line.strip().replaceAll("\\s*([=,])\\s*", "$1").split("\\s+"));
        Setup setup = of(StructureSpec.of(Catalogue.named(words.get(0))));
        for (String setting : words.subList(1, words.size())) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new InputException("a parameter is written NAME=VALUE, not " + Words.quote(setting));
            }
            setup = setup.with(setting.substring(0, equals), setting.substring(equals + 1));
        }
        // Only a construction finds out whether the parameters contradict each other.
        setup.build(setup.type().subject().least(), Progress.NONE);
        return setup;
    }

    public StructureType type() {
        return spec.type();
    }

    /** The names that {@link #with} can usefully change. */
    public List<String> names() {
        List<String> names = new ArrayList<>(
                type().parameters().stream().map(Parameter::name).toList());
        if (Combination.methodsOf(type()).size() > 1) {
            names.add(METHOD);
        }
        if (isDynamic()) {
            names.add(BUILD);
        }
        return names;
    }

    public Setup with(String name, String value) {
        if (name.equals(METHOD)) {
            return new Setup(spec, Combination.method(type(), value), byInsertions);
        }
        if (!name.equals(BUILD)) {
            return new Setup(spec.with(name, value), method, byInsertions);
        }
        if (!List.of(AT_ONCE, BY_INSERTIONS).contains(value)) {
            throw new InputException("build must be bulk or insertions, not " + Words.quote(value));
        }
        if (value.equals(BY_INSERTIONS) && !isDynamic()) {
            throw new InputException(type().id() + " is static, so it cannot be built by insertions");
        }
        return new Setup(spec, method, value.equals(BY_INSERTIONS));
    }

    /** The setting of one of the {@link #names}, given or by default. */
    public String value(String name) {
        return switch (name) {
            case METHOD -> method.name();
            case BUILD -> byInsertions ? BY_INSERTIONS : AT_ONCE;
            default -> spec.text(type().parameter(name).orElseThrow());
        };
    }

    /** With one of the {@link #names} back at its default. */
    public Setup without(String name) {
        return with(name, of(StructureSpec.of(type())).value(name));
    }

    /** As {@link #parse} reads it. */
    public String line() {
        return spec.line()
                + (hasUsualMethod() ? "" : " method=" + method.name())
                + (byInsertions ? " build=insertions" : "");
    }

    /** Such as "k²-tree leaf=4". */
    public String title() {
        return type().title() + line().substring(type().id().length());
    }

    boolean hasUsualMethod() {
        return method.equals(of(spec).method());
    }

    /** Insertions come in row-major order, as from adjacency lists. */
    Structure build(Relation relation, Progress progress) {
        if (!byInsertions || !type().holds(relation)) {
            return spec.build(relation, progress);
        }
        DynamicStructure growing =
                (DynamicStructure) spec.build(Relation.empty(relation.rows(), relation.columns()), progress);
        long[] inserted = {0};
        relation.forEach((row, column) -> {
            growing.set(row, column, true, Probe.NONE);
            if (++inserted[0] % (1 << 14) == 0) {
                progress.report("Inserting", inserted[0], relation.pairs());
            }
        });
        return growing;
    }

    private boolean isDynamic() {
        return StructureSpec.of(type()).build(type().subject().least(), Progress.NONE) instanceof DynamicStructure;
    }
}

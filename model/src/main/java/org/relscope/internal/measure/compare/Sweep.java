package org.relscope.internal.measure.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.algebra.generate.Variations;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/**
 * One thing that takes several values: a parameter, or something about the relation or the queries.
 *
 * @param name a parameter's, or one of {@link #OF_THE_SUBJECT}
 */
public record Sweep(String name, List<String> values) {
    public static final String NODES = "nodes";
    public static final String DENSITY = "density";
    public static final String RANGE = "range";
    public static final String ORDER = "order";
    public static final List<String> OF_THE_SUBJECT = List.of(NODES, DENSITY, RANGE, ORDER);
    static final String GIVEN_ORDER = "given";

    /** From a text such as "k=2,3,4". As commas part the values, one k for each level is written 4:4:2. */
    public static Sweep parse(String text) {
        int equals = text.indexOf('=');
        List<String> values = Arrays.stream(text.substring(equals + 1).split("[,\\s]+"))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        if (equals <= 0 || values.isEmpty()) {
            throw new InputException("a sweep is written NAME=VALUE,VALUE, such as k=2,4,8, not " + Words.quote(text));
        }
        return new Sweep(text.substring(0, equals).strip(), values);
    }

    /** What can be swept on these set-ups. */
    public static List<String> namesFor(List<Setup> setups) {
        return Stream.concat(
                        setups.stream().flatMap(setup -> setup.names().stream()),
                        OF_THE_SUBJECT.stream().filter(name -> holdAnyRelation(setups)))
                .distinct()
                .toList();
    }

    /** Whether it changes anything about this set-up's figures. */
    public boolean appliesTo(Setup setup) {
        return OF_THE_SUBJECT.contains(name) || !variantsOf(setup).isEmpty();
    }

    /** Each trial at every value. One that lacks the parameter stays as it is, to hold the others against. */
    public Plan over(Plan plan, Progress progress) {
        List<Setup> setups = plan.trials().stream().map(Trial::setup).toList();
        check(setups);
        Map<String, Subject> subjects = new HashMap<>();
        List<Trial> trials = new ArrayList<>();
        for (Trial trial : plan.trials()) {
            Setup setup = trial.setup();
            if (OF_THE_SUBJECT.contains(name)) {
                for (String value : values) {
                    Subject subject =
                            subjects.computeIfAbsent(value, unused -> subjectAt(plan.relation(), value, progress));
                    trials.add(Trial.of(setup, subject).at(name, value));
                }
            } else if (appliesTo(setup)) {
                variantsOf(setup)
                        .forEach((value, variant) -> trials.add(Trial.of(variant, trial.subject())
                                .named(setup.without(name).title())
                                .at(name, value)));
            } else {
                trials.add(trial);
            }
        }
        return plan.with(trials.stream().distinct().toList());
    }

    /** Refuses a name, or a parameter's value, that none of the set-ups takes. */
    public void check(List<Setup> setups) {
        if (OF_THE_SUBJECT.contains(name) && holdAnyRelation(setups)) {
            return;
        }
        List<Setup> having =
                setups.stream().filter(setup -> setup.names().contains(name)).toList();
        if (having.isEmpty()) {
            throw new InputException("there is no " + Words.quote(name) + " to sweep; with these set-ups there are "
                    + String.join(", ", namesFor(setups)));
        }
        for (String value : values) {
            if (having.stream().noneMatch(setup -> variantsOf(setup).containsKey(value))) {
                // It says what is wrong with the value.
                variant(having.get(0), value);
            }
        }
    }

    /** A value may suit only some structures, as a method does. */
    /** Sweeping the subject makes relations, which need not be bitmaps or strings. */
    private static boolean holdAnyRelation(List<Setup> setups) {
        return setups.stream().allMatch(setup -> setup.type().subject() == SubjectKind.RELATION);
    }

    private Map<String, Setup> variantsOf(Setup setup) {
        Map<String, Setup> variants = new LinkedHashMap<>();
        for (String value : setup.names().contains(name) ? values : List.<String>of()) {
            Comparer.attempt(() -> variants.put(value, variant(setup, value)), reason -> {});
        }
        return variants;
    }

    private Setup variant(Setup setup, String value) {
        return setup.with(name, value.replace(':', ','));
    }

    private Subject subjectAt(Relation relation, String value, Progress progress) {
        progress.report("Preparing " + name + "=" + value, 0, 0);
        int side = Math.max(relation.rows(), relation.columns());
        return switch (name) {
            case NODES -> Subject.of(Variations.firstNodes(relation, wholeNumber(value, side)));
            case RANGE -> Subject.of(relation).withRange(wholeNumber(value, side));
            case DENSITY ->
                Subject.of(Variations.withPairs(
                        relation, Math.round(share(value) * relation.rows() * relation.columns()), progress));
            default ->
                Subject.of(value.equals(GIVEN_ORDER) ? relation : order(value).apply(relation, 1));
        };
    }

    private int wholeNumber(String value, int side) {
        if (!value.matches("[0-9]{1,10}") || Long.parseLong(value) < 1 || Long.parseLong(value) > side) {
            throw new InputException(name + " must be a whole number from 1 to " + side + ", the matrix's side, not "
                    + Words.quote(value));
        }
        return Integer.parseInt(value);
    }

    private static double share(String value) {
        return new Trial.Setting(DENSITY, value)
                .number().stream()
                        .filter(share -> share <= 1)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "density is the share of cells that are pairs, from 0 to 1, such as 0.01 or 1%, not "
                                        + Words.quote(value)));
    }

    private static Reordering order(String value) {
        return Arrays.stream(Reordering.values())
                .filter(order -> order.word().equals(value))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no order " + Words.quote(value) + "; they are "
                        + String.join(", ", Candidates.orders())));
    }
}

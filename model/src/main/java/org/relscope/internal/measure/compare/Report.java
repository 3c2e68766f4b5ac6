package org.relscope.internal.measure.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A comparison with whatever is to be said about it.
 *
 * @param preface what was done, if it was more than measuring the set-ups that the user chose
 * @param plots an experiment's own; other reports are charted by task
 */
public record Report(
        Comparison comparison, String preface, List<Plot> plots, List<Finding> findings, Optional<Setup> winner) {

    public static Report of(Comparison comparison) {
        return new Report(comparison, "", List.of(), List.of(), Optional.empty());
    }

    /** With the counts of another run of the same trials, and all else as it is. */
    public Report withCountsOf(Comparison other) {
        return new Report(comparison.withCountsOf(other), preface, plots, findings, winner);
    }

    /** What goes under a figure: the preface, the findings and the method. */
    public List<String> paragraphs() {
        return Stream.of(
                        Stream.of(preface),
                        findings.stream().map(Finding::toString),
                        Stream.of(comparison.plan().method()))
                .flatMap(Function.identity())
                .filter(text -> !text.isEmpty())
                .toList();
    }
}

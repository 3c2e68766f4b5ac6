package org.relscope.internal.measure.experiments;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relscope.internal.core.support.Choices;
import org.relscope.internal.measure.compare.Comparer;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Finding;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Report;

/**
 * One figure of a paper, redone at a size that ends within a minute.
 *
 * @param id its name on the command line
 * @param source such as "Figure 7 of the dk²-tree paper"
 * @param takesGraph whether the paper used web graphs, for which any relation can stand in
 * @param method what is done, and how that differs from the paper
 */
public record Experiment(
        String id,
        String source,
        String title,
        boolean takesGraph,
        String method,
        Function<Material, Plan> plan,
        Function<Results, List<Plot>> plots,
        List<Claim> claims) {

    public static List<Experiment> all() {
        return Stream.of(Dk2Experiments.ALL, PracticeExperiments.ALL, BlockTreeExperiments.ALL)
                .flatMap(List::stream)
                .toList();
    }

    public static Experiment named(String id) {
        return Choices.named(id, all(), Experiment::id, "there is no experiment %s; they are %s");
    }

    /** The listener hears of the curves as they fill in. Only the last report says whether the run agrees. */
    public Report run(Material material, Consumer<Report> listener) {
        Plan planned = plan.apply(material);
        String preface = source + ": " + title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1) + ". "
                + method + (takesGraph ? " " + material.describe(planned.relation()) : "");
        Comparison done = Comparer.run(
                planned,
                material.progress(),
                soFar -> listener.accept(report(soFar, preface, claim -> claim.unknown(""))));
        return report(done, preface, claim -> claim.judge(new Results(done.measurements())));
    }

    private Report report(Comparison comparison, String preface, Function<Claim, Finding> finding) {
        return new Report(
                comparison,
                preface,
                plots.apply(new Results(comparison.measurements())),
                claims.stream().map(finding).toList(),
                Optional.empty());
    }
}

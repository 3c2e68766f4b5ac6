package org.relscope.internal.measure.experiments;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Timing;
import org.relscope.internal.measure.compare.Trial;

/** Some of an experiment's measurements, in the order of their trials, with the ways to pick among them. */
public record Results(List<Measurement> all) {
    static final ToDoubleFunction<Measurement> SIZE = Measurement::bitsPerUnit;

    static ToDoubleFunction<Measurement> time(TimedTask task) {
        return measurement -> measurement.nanos(task);
    }

    Results of(String... series) {
        return where(trial -> List.of(series).contains(trial.series()));
    }

    Results sweeping(String name) {
        return where(trial ->
                trial.setting().filter(setting -> setting.name().equals(name)).isPresent());
    }

    Results at(Object value) {
        return where(trial -> trial.setting()
                .filter(setting -> setting.value().equals(value.toString()))
                .isPresent());
    }

    Results timedBy(ToDoubleFunction<Timing> figure) {
        return new Results(all.stream().map(each -> each.timedBy(figure)).toList());
    }

    /** Those at the last value of the sweep. */
    Results atTheEnd() {
        return at(all.get(all.size() - 1).trial().setting().orElseThrow().value());
    }

    double first(ToDoubleFunction<Measurement> quantity) {
        return quantity.applyAsDouble(all.get(0));
    }

    double last(ToDoubleFunction<Measurement> quantity) {
        return quantity.applyAsDouble(all.get(all.size() - 1));
    }

    /** The last over the first. */
    double growth(ToDoubleFunction<Measurement> quantity) {
        return last(quantity) / first(quantity);
    }

    DoubleSummaryStatistics range(ToDoubleFunction<Measurement> quantity) {
        return all.stream().mapToDouble(quantity).summaryStatistics();
    }

    /** Each of these over the one at the same place of the others. */
    DoubleSummaryStatistics over(Results others, ToDoubleFunction<Measurement> quantity) {
        return IntStream.range(0, all.size())
                .mapToDouble(i -> quantity.applyAsDouble(all.get(i)) / quantity.applyAsDouble(others.all.get(i)))
                .summaryStatistics();
    }

    /** The names of the series, from the least to the most. */
    List<String> ranking(ToDoubleFunction<Measurement> quantity) {
        return all.stream()
                .sorted(Comparator.comparingDouble(quantity))
                .map(each -> each.trial().series())
                .toList();
    }

    /** Why nothing can be concluded, if a structure could not be built or timed. */
    Optional<String> gap() {
        return all.stream()
                .filter(each -> !each.note().isEmpty())
                .findFirst()
                .map(each -> each.trial().title() + " is missing: " + each.note() + ".");
    }

    private Results where(Predicate<Trial> wanted) {
        return new Results(
                all.stream().filter(each -> wanted.test(each.trial())).toList());
    }
}

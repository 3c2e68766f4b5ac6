package org.relscope.internal.charts;

import java.util.Comparator;
import java.util.List;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Trial;

/**
 * Places the values of a sweep from left to right: numbers by their size, on a logarithmic scale if they grow by factors,
 * and anything else at even steps.
 */
record SweptAxis(List<Trial.Setting> settings, double left, double right) {
    private static final double LEAST_LOGARITHMIC_SPAN = 8;

    static SweptAxis of(Plot plot, double left, double right) {
        List<Trial.Setting> settings = plot.settings();
        boolean numeric = settings.stream().allMatch(setting -> setting.number().isPresent());
        return new SweptAxis(
                numeric
                        ? settings.stream()
                                .sorted(Comparator.comparingDouble(SweptAxis::number))
                                .toList()
                        : settings,
                left,
                right);
    }

    double at(Trial.Setting setting) {
        double first = measure(settings.get(0));
        double span = measure(settings.get(settings.size() - 1)) - first;
        return left + (right - left) * (span == 0 ? 0.5 : (measure(setting) - first) / span);
    }

    boolean isLogarithmic() {
        if (!isNumeric() || settings.size() < 3) {
            return false;
        }
        double least = number(settings.get(0));
        double most = number(settings.get(settings.size() - 1));
        double middle = number(settings.get(settings.size() / 2));
        return least > 0 && most >= LEAST_LOGARITHMIC_SPAN * least && middle < 0.51 * most;
    }

    private boolean isNumeric() {
        return settings.stream().allMatch(setting -> setting.number().isPresent());
    }

    private double measure(Trial.Setting setting) {
        return isLogarithmic() ? Math.log(number(setting)) : isNumeric() ? number(setting) : settings.indexOf(setting);
    }

    private static double number(Trial.Setting setting) {
        return setting.number().orElseThrow();
    }
}

package org.relscope.internal.charts;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.Words;

/** Maps values to pixels, on a linear scale from 0 or a logarithmic one between powers of ten. */
record Scale(double least, double most, boolean isLogarithmic, double start, double end) {
    static Scale linear(double most, double start, double end) {
        return new Scale(0, Math.max(1e-9, most), false, start, end);
    }

    static Scale logarithmic(DoubleSummaryStatistics values, double start, double end) {
        double least =
                Math.pow(10, Math.floor(Math.log10(values.getCount() == 0 ? 1 : Math.max(1, values.getMin() * 0.8))));
        return new Scale(least, Math.max(10 * least, values.getMax() * 1.3), true, start, end);
    }

    double at(double value) {
        double share = isLogarithmic ? Math.log(Math.max(least, value) / least) / Math.log(most / least) : value / most;
        return start + share * (end - start);
    }

    /** Round values, at least this many pixels apart. */
    double[] ticks(double pixels) {
        double length = Math.abs(end - start);
        if (isLogarithmic) {
            double factor = Math.pow(10, Math.max(1, Math.ceil(Math.log10(most / least) * pixels / length)));
            return DoubleStream.iterate(least, value -> value <= most, value -> value * factor)
                    .toArray();
        }
        double rough = most * pixels / Math.max(pixels, length);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(multiple -> multiple * power)
                .filter(value -> value >= rough)
                .findFirst()
                .orElseThrow();
        return IntStream.rangeClosed(0, (int) (most / step))
                .mapToDouble(i -> i * step)
                .toArray();
    }

    static String time(double nanos) {
        return nanos == 0 ? "0" : Words.duration(nanos).replace(".0", "");
    }

    static String number(double value) {
        return value >= 1e6
                ? String.format(Locale.ROOT, "%.1e", value)
                : Words.decimal(value, value == Math.rint(value) || value >= 100 ? 0 : value >= 10 ? 1 : 2);
    }
}

package org.relscope.internal.measure.experiments;

import java.util.Formatter;
import java.util.Locale;
import java.util.function.Function;
import org.relscope.internal.measure.compare.Finding;

/** What a paper found, in our words, and the test of a run against it. */
public record Claim(String paper, Function<Results, Evidence> test) {

    /** Whether the claim holds, and the figures that decide it. */
    public record Evidence(boolean holds, String figures) {}

    /** Takes a format whose numbers have no locale. */
    static Evidence evidence(boolean holds, String format, Object... figures) {
        return new Evidence(
                holds, new Formatter(Locale.ROOT).format(format, figures).toString());
    }

    Finding open() {
        return new Finding(paper, "", Finding.Agreement.UNKNOWN);
    }

    Finding judge(Results results) {
        return results.gap()
                .map(gap -> new Finding(paper, gap, Finding.Agreement.UNKNOWN))
                .orElseGet(() -> {
                    Evidence evidence = test.apply(results);
                    return new Finding(
                            paper,
                            evidence.figures(),
                            evidence.holds() ? Finding.Agreement.AGREES : Finding.Agreement.DIFFERS);
                });
    }
}

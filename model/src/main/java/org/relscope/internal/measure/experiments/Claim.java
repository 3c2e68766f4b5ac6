package org.relscope.internal.measure.experiments;

import java.util.Formatter;
import java.util.Locale;
import java.util.function.Function;
import org.relscope.internal.measure.compare.Finding;
import org.relscope.internal.measure.compare.Timing;

/** What a paper found, in our words, and the test of a run against it. */
public record Claim(String paper, Function<Results, Evidence> test) {

    /** Whether the claim holds, and the figures that decide it. */
    public record Evidence(boolean holds, String figures) {}

    /** Takes a format whose numbers have no locale. */
    static Evidence evidence(boolean holds, String format, Object... figures) {
        return new Evidence(
                holds, new Formatter(Locale.ROOT).format(format, figures).toString());
    }

    Finding unknown(String why) {
        return new Finding(paper, why, Finding.Agreement.UNKNOWN);
    }

    /** A verdict on times must hold for each half of the rounds by itself. The halves are fixed, and none is run again. */
    Finding judge(Results results) {
        if (results.gap().isPresent()) {
            return unknown(results.gap().get());
        }
        Evidence evidence = test.apply(results);
        // The claim rests on an unconfirmed time if its figures change when those times are taken away.
        if (!evidence.equals(test.apply(results.timedBy(time -> time.isConfirmed() ? time.nanos() : Double.NaN)))) {
            return unknown(evidence.figures()
                    + " But a time was taken only once, or changed by more than a factor of 2 between"
                    + " the two halves of the run. Run it again when the machine is quiet.");
        }
        Evidence earlier = test.apply(results.timedBy(Timing::earlier));
        Evidence later = test.apply(results.timedBy(Timing::later));
        if (earlier.holds() != evidence.holds() || later.holds() != evidence.holds()) {
            return unknown("Its two halves do not settle it. First half: " + earlier.figures() + " Second half: "
                    + later.figures());
        }
        return new Finding(
                paper, evidence.figures(), evidence.holds() ? Finding.Agreement.AGREES : Finding.Agreement.DIFFERS);
    }
}

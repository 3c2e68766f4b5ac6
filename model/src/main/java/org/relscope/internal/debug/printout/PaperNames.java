package org.relscope.internal.debug.printout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;
import org.relscope.internal.debug.check.ExpectedArrays;

/** Reads a text whose arrays are named as {@code layout --paper} names them, such as "A-D" or "1-4" for "0-3". */
record PaperNames(String source, String text) implements Dump.Guesser {
    /** A key of JSON, or the first word of a line that assigns. */
    private static final Pattern NAME =
            Pattern.compile("(?m)\"((?:[^\"\\\\]|\\\\.){1,40})\"(?= ?:)|^(\\S{1,40})(?= {1,40}=)");

    @Override
    public void guess(ExpectedArrays expected, Progress progress, Predicate<DumpReading> wanted) {
        Numbering paper = expected.spec().followingPaper(true).numbering(expected.matrix());
        Map<String, String> unseen = new HashMap<>();
        expected.right().names().forEach(name -> unseen.put(paper.array(name), name));
        if (expected.right().names().equals(unseen.keySet())) {
            return;
        }
        String renamed = NAME.matcher(text).replaceAll(name -> {
            String stored = unseen.remove(
                    name.group(1) == null ? name.group(2) : name.group(1).replaceAll("\\\\(.)", "$1"));
            return Matcher.quoteReplacement(stored == null ? name.group() : stored);
        });
        if (expected.needed().stream().anyMatch(unseen::containsValue)) {
            return;
        }
        try {
            boolean unusedWantsMore = DumpText.parse(source, renamed).statedReadings().apply(expected.spec()).stream()
                    .map(reading -> DumpReading.guessed(
                            reading.arrays(),
                            DumpReading.Basis.CERTAIN,
                            "arrays with the paper's names, whose rows and positions are counted from 0 here",
                            List.of()))
                    .allMatch(wanted);
        } catch (InputException unusedMisfit) {
            // The names were not the paper's after all, and other guesses follow.
        }
    }
}

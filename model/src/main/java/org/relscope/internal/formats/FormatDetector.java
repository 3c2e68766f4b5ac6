package org.relscope.internal.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.io.Input;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Request;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;

/** Asks every format how well it explains an input, as extensions cannot be trusted, and takes a clear winner. */
public final class FormatDetector {
    private FormatDetector() {}

    public static Format detect(Input input) {
        try {
            return detect(new Request(input, ReadOptions.NONE, Progress.NONE));
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }

    /** @throws AmbiguousFormatException if the best two are close */
    static Format detect(Request request) throws IOException {
        Map<Format, Fit> fits = new EnumMap<>(Format.class);
        // Any text is a table of some kind, so tables are looked at only if no signature is found.
        for (Format format : Stream.of(Format.values())
                .sorted(Comparator.comparing(Format::isPlainTable))
                .toList()) {
            Fit fit = fitOf(format, request);
            if (fit.grade() == Fit.Grade.CERTAIN && fit.misfit().isEmpty()) {
                return format;
            }
            fits.put(format, fit);
        }
        Fit.Grade top = fits.values().stream()
                .map(Fit::grade)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (top.compareTo(Fit.Grade.NAMED) < 0) {
            ForeignFormats.refuse(request.input());
        }
        List<Format> best = fits.keySet().stream()
                .filter(format -> requireNonNull(fits.get(format)).grade() == top)
                .toList();
        List<Format> whole = best.stream()
                .filter(format -> requireNonNull(fits.get(format)).misfit().isEmpty())
                .toList();
        if (whole.isEmpty()) {
            throw requireNonNull(fits.get(best.get(0))).misfit().orElseThrow();
        }
        if (whole.size() > 1) {
            throw new AmbiguousFormatException(
                    request.input().source() + ": this can be "
                            + whole.stream().map(FormatDetector::noun).collect(Collectors.joining(" or ")),
                    whole.stream()
                            .map(format -> new AmbiguousFormatException.Candidate(
                                    format.title(),
                                    "--format " + format.id(),
                                    request.options().withFormat(format.id())))
                            .toList());
        }
        return whole.get(0);
    }

    private static Fit fitOf(Format format, Request request) throws IOException {
        try {
            return format.reader().fit(request);
        } catch (InputException misfit) {
            return new Fit(Fit.Grade.POSSIBLE, Optional.of(misfit));
        }
    }

    /** Such as "an edge list". */
    private static String noun(Format format) {
        String title = format == Format.GRID ? "Grid" : format.title();
        String words = Character.isLowerCase(title.charAt(1)) ? title.toLowerCase(Locale.ROOT) : title;
        return ("aeiou".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words;
    }
}

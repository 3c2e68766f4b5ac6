package org.relscope.internal.files.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.UndecodableTextException;

/** Asks every format how well it explains an input, as extensions cannot be trusted, and takes a clear winner. */
final class FormatDetector {
    /** Any text is a table of some kind, so tables are looked at only if no signature is found. */
    private static final List<Format> ORDER = Stream.of(Format.values())
            .sorted(Comparator.comparing(Format::isPlainTable))
            .toList();

    private FormatDetector() {}

    /** @param hasLooked false if the format failed before it could grade the input */
    private record Verdict(Format format, Fit fit, boolean hasLooked) {
        boolean explainsAll() {
            return fit.grade() != Fit.Grade.NONE && fit.misfit().isEmpty();
        }
    }

    /** @throws AmbiguousFormatException if the best two are close, or if even the best is only possible */
    static Format detect(Request request) throws IOException {
        List<Verdict> verdicts = new ArrayList<>();
        for (Format format : ORDER) {
            Verdict verdict = ask(format, request);
            if (verdict.fit().grade() == Fit.Grade.CERTAIN) {
                return format;
            }
            verdicts.add(verdict);
        }
        Fit.Grade top = verdicts.stream()
                .map(verdict -> verdict.fit().grade())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (top != Fit.Grade.NAMED) {
            ForeignFormats.refuse(request.input());
        }
        if (top == Fit.Grade.NONE) {
            throw request.input().error("there is no data in it");
        }
        verdicts.sort(Comparator.comparing(Verdict::format));
        List<Verdict> best = verdicts.stream()
                .filter(verdict -> verdict.fit().grade() == top)
                .toList();
        List<Format> whole =
                best.stream().filter(Verdict::explainsAll).map(Verdict::format).toList();
        if (whole.isEmpty()) {
            throw furthestMisfit(best, verdicts);
        }
        if (whole.size() > 1 || top == Fit.Grade.POSSIBLE) {
            throw doubt(request, whole, top != Fit.Grade.POSSIBLE);
        }
        return whole.get(0);
    }

    /** Whether the input looks like some format, even if a line of it is wrong. */
    static boolean isLikely(Request request) throws IOException {
        for (Format format : ORDER) {
            if (ask(format, request).fit().grade().compareTo(Fit.Grade.LIKELY) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static Verdict ask(Format format, Request request) throws IOException {
        try {
            return new Verdict(format, format.reader().fit(request), true);
        } catch (UndecodableTextException failure) {
            throw failure;
        } catch (InputException misfit) {
            return new Verdict(format, new Fit(Fit.Grade.POSSIBLE, Optional.of(misfit)), false);
        }
    }

    private static InputException furthestMisfit(List<Verdict> best, List<Verdict> all) {
        // What a binary format says of its own damaged file matters more than that the file is no text.
        Verdict furthest = best.stream()
                .max(Comparator.comparing((Verdict verdict) ->
                                verdict.hasLooked() || !verdict.format().isPlainTable())
                        .thenComparing(
                                verdict -> verdict.fit().misfit().orElseThrow().line()))
                .orElseThrow();
        InputException misfit = furthest.fit().misfit().orElseThrow();
        if (!furthest.hasLooked()) {
            return misfit;
        }
        boolean isUnexplained = furthest.fit().grade() == Fit.Grade.POSSIBLE;
        return misfit.adding(
                (isUnexplained ? "; no format explains the text, and the nearest is " : "; otherwise it looks like ")
                        + furthest.format().noun()
                        + all.stream()
                                .filter(other -> other.explainsAll() && other.format() != Format.GRID)
                                .findFirst()
                                .map(other -> ". If it is " + other.format().noun() + ", say so with --format "
                                        + other.format().id())
                                .orElse(
                                        isUnexplained
                                                ? ". If it is a string, say so with --format text, words or numbers"
                                                : ""));
    }

    private static AmbiguousFormatException doubt(Request request, List<Format> formats, boolean areLikely) {
        String nouns = formats.stream().map(Format::noun).collect(Collectors.joining(" or "));
        return new AmbiguousFormatException(
                request.input().source()
                        + (areLikely
                                ? ": this can be " + nouns
                                : ": this does not look like any format, though it could be " + nouns),
                formats.stream()
                        .map(format -> new AmbiguousFormatException.Candidate(
                                format.title(),
                                "--format " + format.id(),
                                request.options().withFormat(format.id())))
                        .toList());
    }
}

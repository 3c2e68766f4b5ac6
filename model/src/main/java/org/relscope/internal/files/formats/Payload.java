package org.relscope.internal.files.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.archives.Archive;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;

/**
 * The bytes that hold the relation: the file itself, or the entry or sheet of it that was named or stands out. */
public record Payload(Input input, List<String> notes) {
    private static final int MOST_PARTS_TRIED = 12;
    private static final int MOST_PARTS_NAMED = 8;

    /**
     * Goes into archives and workbooks as far as they go.
     *
     * @throws AmbiguousFormatException if several parts could be meant */
    public static Payload of(Input file, ReadOptions options, Progress progress) {
        try {
            return unpack(file, options, progress);
        } catch (IOException failure) {
            throw InputException.of(file.source(), failure);
        }
    }

    /** The sheets or entries of a file; none if it is no archive. */
    public static List<String> partsOf(Input file, Progress progress) {
        try {
            return Archive.of(file, progress).map(Archive::parts).orElse(List.of());
        } catch (IOException failure) {
            throw InputException.of(file.source(), failure);
        }
    }

    private static Payload unpack(Input file, ReadOptions options, Progress progress) throws IOException {
        Input input = file;
        List<String> parts = List.of();

        Optional<String> wanted = options.part();
        List<String> notes = new ArrayList<>();
        boolean isSheet = false;
        for (int layers = 0; !isSheet; layers++) {
            Optional<Archive> opened = Archive.of(input, progress);
            if (opened.isEmpty()) {
                break;
            }
            Archive archive = opened.get();
            if (archive.parts().isEmpty() || layers == Limits.MOST_PACKING_LAYERS) {
                throw input.error(
                        layers == Limits.MOST_PACKING_LAYERS
                                ? "the archives are nested more than " + layers + " deep"
                                : "there is no data in it");
            }
            Optional<String> named = wanted.flatMap(name -> find(name, archive.parts()));
            if (named.isEmpty()
                    && wanted.isPresent()
                    && (archive.isWorkbook() || archive.likelyParts(file.name()).size() > 1)) {
                throw noSuchPart(input, wanted.get(), archive.parts());
            }
            String name = named.isPresent() ? named.get() : choose(archive, input, options, progress);
            if (named.isPresent()) {
                wanted = Optional.empty();
            } else if (archive.parts().size() > 1) {
                notes.add("of its " + Words.count(archive.parts().size(), archive.isWorkbook() ? "sheet" : "file")
                        + ", " + Words.quote(name) + " was read; choose another with --part");
            }
            parts = archive.parts();
            input = archive.part(name);
            isSheet = archive.isWorkbook();
        }
        if (wanted.isPresent()) {
            throw parts.isEmpty()
                    ? file.error("it has no sheets or entries for --part to name")
                    : noSuchPart(file, wanted.get(), parts);
        }
        return new Payload(isSheet ? input : options.encoding().map(input::in).orElse(input), notes);
    }

    /** By its whole name or, if that tells it from the others, without its folder, its extension or its case. */
    private static Optional<String> find(String name, List<String> parts) {
        String wanted = name.replace('\\', '/').replaceFirst("^\\./", "");
        return Stream.<Predicate<String>>of(
                        wanted::equals,
                        wanted::equalsIgnoreCase,
                        part -> part.replaceFirst(".*/", "").equalsIgnoreCase(wanted),
                        part -> part.replaceFirst(".*/", "")
                                .replaceFirst("\\..*", "")
                                .equalsIgnoreCase(wanted))
                .map(test -> parts.stream().filter(test).toList())
                .filter(found -> found.size() == 1)
                .findFirst()
                .map(found -> found.get(0));
    }

    private static String choose(Archive archive, Input input, ReadOptions options, Progress progress)
            throws IOException {
        List<String> likely = archive.likelyParts(input.name());
        List<String> candidates = new ArrayList<>();
        for (String name : likely) {
            if (likely.size() == 1
                    || likely.size() > MOST_PARTS_TRIED
                    || mayHoldRelation(archive, name, options, progress)) {
                candidates.add(name);
            }
        }
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        List<String> offered = candidates.isEmpty() ? likely : candidates;
        throw new AmbiguousFormatException(
                input.source() + ": it has " + Words.count(offered.size(), archive.isWorkbook() ? "sheet" : "file")
                        + " that could be meant",
                offered.stream()
                        .limit(MOST_PARTS_NAMED)
                        .map(name -> new AmbiguousFormatException.Candidate(
                                name,
                                "--part " + (name.matches("[\\w./-]+") ? name : '"' + name + '"'),
                                options.withPart(name)))
                        .toList());
    }

    /** A part with one wrong line still counts, or else a fault in the right sheet would bring up the wrong one. */
    private static boolean mayHoldRelation(Archive archive, String name, ReadOptions options, Progress progress)
            throws IOException {
        try {
            Input part = archive.part(name);
            return Archive.of(part, progress).isPresent()
                    || FormatDetector.isLikely(new Request(part, options, progress));
        } catch (InputException unreadable) {
            return true;
        }
    }

    private static InputException noSuchPart(Input input, String name, List<String> parts) {
        return input.error("it has no one part " + Words.quote(name) + "; it has "
                + parts.stream()
                        .limit(MOST_PARTS_NAMED)
                        .map(part -> '"' + part + '"')
                        .collect(Collectors.joining(", "))
                + (parts.size() > MOST_PARTS_NAMED
                        ? " and " + Words.number(parts.size() - MOST_PARTS_NAMED) + " more"
                        : ""));
    }
}

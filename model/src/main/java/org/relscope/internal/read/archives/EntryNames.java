package org.relscope.internal.read.archives;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;

/** What the names in a download tell of where its relation is. */
final class EntryNames {
    private static final Pattern SYSTEM = Pattern.compile("(.*/)?(__MACOSX/.*|\\.[^/]*|Thumbs\\.db|desktop\\.ini)");
    private static final Pattern PAPERWORK = Pattern.compile(
            "(read_?me|licen[sc]e|copying|citation|changelog|notice)\\b.*|meta\\..*|.*\\.(html?|pdf|md|bib|jpe?g|docx?|py|m|r|sh)");

    /** KONECT's, Network Repository's and Gephi's, MovieLens's. */
    private static final Pattern PAIRS =
            Pattern.compile("out\\..*|(.*[-_. ])?edges?(_?list)?(\\.\\w+)*|ratings\\..*|u\\.data");

    private EntryNames() {}

    static List<String> likely(List<String> entries, String archiveName) {
        List<String> data = narrowed(
                narrowed(entries, entry -> !SYSTEM.matcher(entry).matches()),
                entry -> !PAPERWORK.matcher(fileName(entry)).matches());
        // SuiteSparse gives the matrix its folder's name, and puts right-hand sides and coordinates beside it.
        return narrowed(
                narrowed(
                        data,
                        entry -> stem(entry).equals(stem(archiveName))
                                || stem(entry).equals(stem(folder(entry)))),
                entry -> PAIRS.matcher(fileName(entry)).matches());
    }

    /** Those that pass, unless none does. */
    private static List<String> narrowed(List<String> entries, Predicate<String> test) {
        List<String> passing = entries.stream().filter(test).toList();
        return passing.isEmpty() ? entries : passing;
    }

    private static String fileName(String entry) {
        return entry.substring(entry.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }

    private static String folder(String entry) {
        return entry.substring(0, Math.max(0, entry.lastIndexOf('/')));
    }

    private static String stem(String entry) {
        return fileName(entry).replaceFirst("\\.(gz|bz2)$", "").replaceFirst("\\.[a-z]\\w*$", "");
    }

    /** With forward slashes, and fit to be shown. */
    static String tidied(String entry) {
        return entry.replace('\\', '/').replaceFirst("^(\\./)+", "").replaceAll("\\p{Cntrl}", "?");
    }

    static void requireWithinLimit(Input archive, int entries) {
        if (entries > Limits.MOST_ARCHIVE_ENTRIES) {
            throw archive.error(
                    "the archive has more than " + Words.count(Limits.MOST_ARCHIVE_ENTRIES, "entry", "entries"));
        }
    }
}

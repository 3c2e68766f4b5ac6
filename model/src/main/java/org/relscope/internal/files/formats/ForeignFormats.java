package org.relscope.internal.files.formats;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relscope.internal.read.io.Input;

/** Formats that are not read. Naming one tells the user more than a complaint about its first line would. */
final class ForeignFormats {
    /** By the first bytes, read as Latin-1. */
    private static final Map<String, Pattern> BINARY = patterns(
            "an Excel .xls workbook; save the sheet as CSV",
            "\\xd0\\xcf\\x11\\xe0",
            "packed with xz; unpack it, or use gzip",
            "\\xfd7zXZ",
            "packed with Zstandard; unpack it, or use gzip",
            "\\x28\\xb5\\x2f\\xfd",
            "a 7-Zip archive; unpack it first",
            "7z\\xbc\\xaf",
            "a RAR archive; unpack it first",
            "Rar!\\x1a",
            "a PDF document",
            "%PDF-",
            "a JPEG image; save it as PNG",
            "\\xff\\xd8\\xff",
            "a GIF image; save it as PNG",
            "GIF8[79]a",
            "a TIFF image; save it as PNG",
            "II\\*\\x00|MM\\x00\\*",
            "a BMP image; save it as PNG",
            "(?s)BM.{4}\\x00{4}",
            "a grey or colour Netpbm image; save it as PBM or PNG",
            "P[2356][\\r\\n]",
            "a MATLAB file; write the matrix with mmwrite",
            "MATLAB [57]",
            "an HDF5 file; write the matrix as Matrix Market",
            "\\x89HDF",
            "a Parquet table; save it as CSV",
            "PAR1[\\x00-\\x1f]",
            "an SQLite database; export the table as CSV",
            "SQLite format 3",
            "an HDT file; convert it to N-Triples",
            "\\$HDT");

    private static final Map<String, Pattern> TEXT = patterns(
            "GEXF; export it as GraphML", "(?s).{0,2000}?<gexf\\b",
            "an HTML page", "(?i)<(!doctype html|html)\\b",
            "a DIMACS formula, not a graph", "(c.*\\n){0,200}p cnf ",
            "a LEDA graph; convert it to an edge list", "LEDA\\.GRAPH",
            "UCINET DL; export it as Pajek", "(?i)dl[\\s,]+n[rcm]?\\s*=",
            "a Harwell-Boeing or Rutherford-Boeing matrix; convert it to Matrix Market",
                    "(?i).*\\n[ 0-9]+\\n[RCPI][SUHZR][AE] +[0-9]+ +[0-9]+");

    private ForeignFormats() {}

    static void refuse(Input input) {
        String bytes = new String(input.head(), StandardCharsets.ISO_8859_1);
        Stream.concat(matching(BINARY, bytes), matching(TEXT, input.start().body()))
                .findFirst()
                .ifPresent(what -> {
                    throw input.error("Relscope does not read this format, which is " + what);
                });
        if (input.start().isXml()) {
            throw input.error("this is XML, but neither GraphML nor RDF/XML");
        }
    }

    private static Stream<String> matching(Map<String, Pattern> known, String start) {
        return known.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(start).lookingAt())
                .map(Map.Entry::getKey);
    }

    private static Map<String, Pattern> patterns(String... namesAndPatterns) {
        Map<String, Pattern> patterns = new LinkedHashMap<>();
        for (int i = 0; i < namesAndPatterns.length; i += 2) {
            patterns.put(namesAndPatterns[i], Pattern.compile(namesAndPatterns[i + 1]));
        }
        return patterns;
    }
}

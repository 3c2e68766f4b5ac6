package org.relscope.internal.teach.exercise;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Words;

/** The files of the worksheets of some consecutive seeds. */
public record SheetFiles(Path file, SheetFormat format, long firstSeed, int count) {
    public static final int MOST_SHEETS = 1000;

    public SheetFiles {
        if (count < 1 || count > MOST_SHEETS) {
            throw new InputException("the number of sheets must be from 1 to " + MOST_SHEETS + ", not " + count);
        }
    }

    /** Each printed sheet comes before its key. With several, a name ends in its seed. */
    public List<Path> all() {
        return !format.isPrinted()
                ? List.of(file)
                : IntStream.range(0, count)
                        .mapToObj(i -> count == 1 ? file : suffixed(file, "-" + (firstSeed + i)))
                        .flatMap(sheet -> Stream.of(sheet, suffixed(sheet, "-key")))
                        .toList();
    }

    /** Returns what was written, in words. */
    public String write(LongFunction<Worksheet> sheets) {
        if (format.isPrinted()) {
            return print(sheets);
        }
        List<Worksheet.Variant> variants = IntStream.range(0, count)
                .mapToObj(i -> sheets.apply(firstSeed + i).variant())
                .toList();
        OutputFile.writeText(file, out -> {
            if (format == SheetFormat.MOODLE) {
                MoodleBank.write(variants, out);
            } else {
                CheckingPage.write(variants, out);
            }
        });
        return file + ", with " + Words.count(count, "variant") + " of each of "
                + variants.get(0).tasks().size() + " tasks";
    }

    private String print(LongFunction<Worksheet> sheets) {
        List<Path> files = all();
        for (int i = 0; i < count; i++) {
            Worksheet sheet = sheets.apply(firstSeed + i);
            print(sheet, files.get(2 * i), false);
            print(sheet, files.get(2 * i + 1), true);
        }
        return count == 1
                ? file + " and its key, " + files.get(1).getFileName()
                : count + " sheets and their keys, from " + files.get(0) + " to "
                        + files.get(files.size() - 1).getFileName();
    }

    private void print(Worksheet sheet, Path target, boolean isKey) {
        Typesetter typesetter = format == SheetFormat.LATEX ? new LatexTypesetter() : new HtmlTypesetter();
        String text = new SheetWriter(sheet, typesetter, isKey).text();
        OutputFile.writeText(target, out -> out.write(text));
    }

    private static Path suffixed(Path file, String suffix) {
        String name = String.valueOf(file.getFileName());
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        return file.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
    }
}

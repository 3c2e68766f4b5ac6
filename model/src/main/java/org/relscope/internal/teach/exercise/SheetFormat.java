package org.relscope.internal.teach.exercise;

import java.nio.file.Path;
import java.util.Arrays;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;

/** What worksheets are written as. */
public enum SheetFormat {
    HTML("HTML, to print from a browser", "html"),
    LATEX("LaTeX, to print", "tex"),
    PAGE("A web page that checks itself", "html"),
    MOODLE("A question bank for Moodle", "xml");

    private final String title;
    private final String extension;

    SheetFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    /** The one that a file's name asks for. */
    public static SheetFormat of(Path file, boolean isInteractive) {
        return Arrays.stream(values())
                .filter(format ->
                        format.extension.equals(OutputFile.extension(file)) && isInteractive == (format == PAGE))
                .findFirst()
                .orElseThrow(() -> new InputException(file
                        + (isInteractive
                                ? ": the name of a page that checks itself must end in .html"
                                : ": the name must end in .html or .tex, or in .xml for Moodle")));
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Whether each variant has a file of its own, and another for its key. */
    public boolean isPrinted() {
        return this == HTML || this == LATEX;
    }
}

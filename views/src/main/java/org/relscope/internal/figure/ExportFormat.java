package org.relscope.internal.figure;

import java.nio.file.Path;
import java.util.Arrays;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;

/** The kinds of file that a figure or a trace becomes. */
public enum ExportFormat {
    SVG("SVG", "svg", "one step, as vector graphics"),
    PNG("PNG", "png", "one step, as an image"),
    TIKZ("TikZ", "tex", "one step, for LaTeX"),
    BEAMER("Beamer frames", "tex", "a slide for each step"),
    HTML("HTML page", "html", "steps with the arrow keys, and needs no network");

    private final String title;
    private final String extension;
    private final String summary;

    ExportFormat(String title, String extension, String summary) {
        this.title = title;
        this.extension = extension;
        this.summary = summary;
    }

    /** A name that ends in .tex means TikZ. */
    public static ExportFormat of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.extension.equals(OutputFile.extension(file)))
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": the name must end in .svg, .png, .tex or .html"));
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    public String summary() {
        return summary;
    }

    public boolean holdsSteps() {
        return this == BEAMER || this == HTML;
    }
}

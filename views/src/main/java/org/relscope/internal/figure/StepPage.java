package org.relscope.internal.figure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relscope.internal.core.support.Xml;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Typeface;

/** One HTML file that steps through a trace. It holds its own fonts, and its policy forbids loading anything else. */
final class StepPage {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final String title;
    private final int steps;
    private final int opening;
    private final Palette palette;
    private final StringBuilder figures = new StringBuilder();

    /** @param opening the step that shows first, if it is among those added */
    StepPage(String title, int steps, int opening, Palette palette) {
        this.title = title;
        this.steps = steps;
        this.opening = opening;
        this.palette = palette;
    }

    void add(int step, String svg, String caption) {
        figures.append("<figure hidden data-step=\"")
                .append(step + 1)
                .append("\">\n")
                .append(svg)
                .append("<figcaption>")
                .append(Xml.text(caption))
                .append("</figcaption>\n</figure>\n");
    }

    int length() {
        return figures.length();
    }

    String text() {
        Map<String, String> values = Map.of(
                "title",
                Xml.text(title),
                "steps",
                Integer.toString(steps),
                "opening",
                Integer.toString(opening + 1),
                "paper",
                palette.paper().hex(),
                "ink",
                palette.ink().hex(),
                "rule",
                palette.rule().hex(),
                "accent",
                palette.accent().hex(),
                "fonts",
                Arrays.stream(Typeface.values()).map(Typeface::fontFaceRule).collect(Collectors.joining("\n")),
                "figures",
                figures.toString());
        // In one pass, so that a label that looks like a slot is never filled in.
        return SLOT.matcher(template())
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(values.get(slot.group(1)))));
    }

    private static String template() {
        try (InputStream in = requireNonNull(StepPage.class.getResourceAsStream("steps.html"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

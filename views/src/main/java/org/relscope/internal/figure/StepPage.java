package org.relscope.internal.figure;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.relscope.internal.core.support.Resources;
import org.relscope.internal.core.support.Xml;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Typeface;

/** One HTML file that steps through a trace. It holds its own fonts, and its policy forbids loading anything else. */
final class StepPage {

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
        figures.append("<figure hidden data-step=\"" + (step + 1) + "\">\n" + svg + "<figcaption>" + Xml.text(caption)
                + "</figcaption>\n</figure>\n");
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
        return Resources.filled(StepPage.class, "steps.html", values);
    }
}

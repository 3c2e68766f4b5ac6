package org.relscope.internal.teach.lesson;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Input;

/**
 * Reads a lesson. "# " opens its title and "## " a page. In a page, a line that begins with @ is a setting, one that
 * begins with % is a comment, and the rest is text, in paragraphs. A matrix, a dump or a log that has no value takes the
 * lines up to the next blank one.
 */
public final class LessonReader {
    private static final int MOST_CHARACTERS = 1 << 20;

    private final Input input;
    private final List<String> lines;
    private final List<Page> pages = new ArrayList<>();
    private int next;

    private LessonReader(Input input, List<String> lines) {
        this.input = input;
        this.lines = lines;
    }

    public static Lesson read(Input input) {
        StringBuilder text = new StringBuilder();
        try (Reader reader = input.reader(Progress.NONE)) {
            for (int character = reader.read(); character >= 0; character = reader.read()) {
                if (text.append((char) character).length() > MOST_CHARACTERS) {
                    throw new InputException(
                            input.source() + ": a lesson has at most " + Words.count(MOST_CHARACTERS, "character"));
                }
            }
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
        return new LessonReader(
                        input,
                        text.toString()
                                .replace('\u00a0', ' ')
                                .lines()
                                .map(String::strip)
                                .toList())
                .lesson();
    }

    private Lesson lesson() {
        String title = heading("# ", "a lesson begins with its title, as in \"# Rank and select\"");
        do {
            page(heading("## ", "a page must begin here, as in \"## Counting ones\""));
        } while (next < lines.size());
        return new Lesson(title, List.copyOf(pages));
    }

    private String heading(String mark, String complaint) {
        while (next < lines.size()
                && (lines.get(next).isEmpty() || lines.get(next).startsWith("%"))) {
            next++;
        }
        if (next == lines.size() || !lines.get(next).startsWith(mark)) {
            throw InputException.at(input.source(), Math.max(1, Math.min(next + 1, lines.size())), complaint);
        }
        return lines.get(next++).substring(mark.length()).strip();
    }

    private void page(String title) {
        PageSettings settings = new PageSettings(input, title, next);
        StringBuilder text = new StringBuilder();
        while (next < lines.size() && !lines.get(next).startsWith("## ")) {
            String line = lines.get(next++);
            if (line.startsWith("@")) {
                setting(line.substring(1), settings);
            } else if (!line.startsWith("%")) {
                text.append(line.isEmpty() ? "\n" : line + " ");
            }
        }
        pages.add(settings.page(
                text.toString()
                        .lines()
                        .map(String::strip)
                        .filter(paragraph -> !paragraph.isEmpty())
                        .toList(),
                pages.stream().reduce((earlier, later) -> later)));
    }

    private void setting(String line, PageSettings settings) {
        List<String> halves = List.of(line.split("\\s+", 2));
        String name = halves.get(0).toLowerCase(Locale.ROOT);
        int number = next;
        List<String> block = new ArrayList<>();
        while (halves.size() == 1
                && PageSettings.takesBlock(name)
                && next < lines.size()
                && !lines.get(next).matches("|@.*|## .*")) {
            block.add(lines.get(next++));
        }
        settings.put(name, halves.size() == 1 ? "" : halves.get(1), block, number);
    }
}

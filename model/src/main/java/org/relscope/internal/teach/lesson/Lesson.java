package org.relscope.internal.teach.lesson;

import java.util.List;
import java.util.regex.Pattern;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.read.io.Input;

/** A title, and at least one page. */
public record Lesson(String title, List<Page> pages) {
    public static final String EXTENSION = "lesson";

    /** Lessons that ship with the program and belong together. */
    public record Group(String title, List<String> names) {}

    /** The index has a paragraph for each group: its title, and then a name on each line. */
    public static List<Group> shippedGroups() {
        return Pattern.compile("\r?\n\r?\n")
                .splitAsStream(text("index.txt"))
                .map(paragraph -> paragraph.lines().toList())
                .map(lines -> new Group(lines.get(0), lines.subList(1, lines.size())))
                .toList();
    }

    /** In the order of a course. */
    public static List<String> shippedNames() {
        return shippedGroups().stream().flatMap(group -> group.names().stream()).toList();
    }

    /** Reads no more than the first line. */
    public static String shippedTitle(String name) {
        return text(name + "." + EXTENSION).lines().findFirst().orElseThrow().substring(2);
    }

    public static Lesson shipped(String name) {
        String file = name + "." + EXTENSION;
        return LessonReader.read(Input.of(file, text(file)));
    }

    private static String text(String file) {
        return Sample.text("lessons/" + file);
    }
}

package org.relscope.internal.lesson;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.relscope.internal.io.Input;
import org.relscope.internal.samples.Sample;

/** A title, and at least one page. */
public record Lesson(String title, List<Page> pages) {
    public static final String EXTENSION = "lesson";

    /** The names of those that ship with the program, in the order of a course. */
    public static List<String> shippedNames() {
        return text("index.txt").lines().toList();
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
        return new String(Sample.resource("lessons/" + file).orElseThrow(), StandardCharsets.UTF_8);
    }
}

package org.relscope.internal.teach.exercise;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.support.Xml;

/**
 * A question bank in Moodle XML. Each task is an embedded-answer question with a mark for each blank, and each kind of
 * task has a category, from which a quiz draws a variant at random.
 *
 * <p>Moodle compares a short answer as text, and takes the first alternative that matches. Its one wildcard would match
 * bits as well as spaces, so the groupings that are allowed are listed one by one, and the question names them.
 */
final class MoodleBank {
    private static final Map<String, String> SYNONYMS = Map.of("true", "yes", "false", "no", "none", "empty");

    private MoodleBank() {}

    static void write(List<Worksheet.Variant> variants, Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
        Worksheet.Variant first = variants.get(0);
        for (int number = 0; number < first.tasks().size(); number++) {
            String kind = first.tasks().get(number).kind().title();
            out.write("<question type=\"category\">\n<category><text>"
                    + Xml.text("$course$/top/" + first.title() + "/" + (number + 1) + ". " + kind)
                    + "</text></category>\n</question>\n");
            for (Worksheet.Variant variant : variants) {
                out.write(question(
                        kind + ": " + variant.title() + ", variant " + variant.seed(),
                        variant.tasks().get(number)));
            }
        }
        out.write("</quiz>\n");
    }

    /** No text in a CDATA section can end it, as each of its closing angle brackets is an entity. */
    private static String question(String name, Task task) {
        List<Integer> groups = task.blanks().stream()
                .filter(Blank::isBits)
                .map(Blank::spacing)
                .distinct()
                .toList();
        TaskHtml html = new TaskHtml(task, blank -> embedded(blank, groups));
        return "<question type=\"cloze\">\n<name><text>" + Xml.text(name) + "</text></name>\n"
                + "<questiontext format=\"html\"><text><![CDATA[" + html.statement() + howToType(task, groups)
                + html.blanks() + "]]></text></questiontext>\n"
                + "<generalfeedback format=\"html\"><text><![CDATA[" + html.solution()
                + "]]></text></generalfeedback>\n"
                + "<penalty>0.3333333</penalty>\n<hidden>0</hidden>\n</question>\n";
    }

    private static String howToType(Task task, List<Integer> groups) {
        List<String> sentences = new ArrayList<>();
        if (task.isDrawn()) {
            sentences.add("Write each row as bits, with a 1 for each pair.");
        }
        if (!groups.isEmpty()) {
            sentences.add("Type bits without spaces, or with one space after every "
                    + groups.stream().map(String::valueOf).collect(Collectors.joining(" or every "))
                    + " bits. Zeros at either end count.");
        }
        if (task.blanks().stream().anyMatch(blank -> blank.question().form() == Question.Form.TEXT)) {
            sentences.add("Put one space between numbers.");
        }
        return "<p><em>" + String.join(" ", sentences) + "</em></p>\n";
    }

    /** Only a single number is compared by its value: as a number, 0011 would be 11. */
    private static String embedded(Blank blank, List<Integer> groups) {
        List<String> alternatives = new ArrayList<>();
        // A space after every bit, or after every byte, is accepted without being offered.
        spellings(
                        blank,
                        blank.key(),
                        Stream.concat(groups.stream(), Stream.of(1, Byte.SIZE)).toList())
                .forEach(right -> alternatives.add("=" + right));
        blank.slips()
                .forEach((slip, why) -> spellings(blank, slip, groups)
                        .forEach(wrong -> alternatives.add("%0%" + wrong + "#" + feedback(why))));
        alternatives.add("%0%*#" + feedback(blank.hint()));
        boolean isNumber = !blank.isBits() && blank.question().form() != Question.Form.TEXT;
        return "{1:" + (isNumber ? "NUMERICAL" : "SHORTANSWER") + ":" + String.join("~", alternatives) + "}";
    }

    private static List<String> spellings(Blank blank, String answer, List<Integer> groups) {
        Stream<String> others = blank.isBits()
                ? groups.stream().map(size -> Blank.spaced(answer, size))
                : Stream.of(answer.replace(" ", ", "), answer.replace(" ", ","), SYNONYMS.getOrDefault(answer, answer));
        // Letters may also run together.
        String joined = answer.matches("[a-z]( [a-z])+") ? answer.replace(" ", "") : answer;
        return Stream.concat(Stream.of(answer, joined), others).distinct().toList();
    }

    /** The importer decodes the entities of feedback once, and what is left is shown as HTML. */
    private static String feedback(String text) {
        return TaskHtml.text(text).replace("&", "&amp;");
    }
}

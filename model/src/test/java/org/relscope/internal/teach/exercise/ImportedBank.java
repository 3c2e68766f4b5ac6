package org.relscope.internal.teach.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A bank as Moodle would import and mark it. It knows Moodle's rules, and nothing of how the bank was written. */
final class ImportedBank {
    private static final Pattern EMBEDDED = Pattern.compile("\\{([0-9]*):([A-Z_]+):(.*?)(?<!\\\\)}", Pattern.DOTALL);
    private static final Pattern ALTERNATIVE = Pattern.compile("(=|%([0-9]+)%)?([^#]+)(?:#(.*))?");
    private static final Pattern ENTITY = Pattern.compile("&(amp|lt|gt|#[0-9]+);");

    /** {@code html} has no gaps left in it. */
    record Cloze(String category, String name, String html, List<Gap> gaps) {
        Gap gap(String label) {
            return gaps.stream()
                    .filter(gap -> gap.label().equals(label))
                    .findFirst()
                    .orElseThrow();
        }
    }

    record Alternative(int percent, String answer, String feedback) {}

    record Gap(String label, boolean isNumerical, List<Alternative> alternatives) {
        /** The first that matches counts, and a star stands for any text. */
        Alternative mark(String typed) {
            String response = typed.strip();
            return alternatives.stream()
                    .filter(each -> each.answer().equals("*")
                            || (isNumerical
                                    ? Double.parseDouble(each.answer()) == Double.parseDouble(response)
                                    : each.answer().equalsIgnoreCase(response)))
                    .findFirst()
                    .orElseThrow();
        }

        String key() {
            return alternatives.get(0).answer();
        }
    }

    private ImportedBank() {}

    static List<Cloze> read(Path file) throws Exception {
        assertThat(Files.readString(file)).startsWith("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        Element quiz = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertThat(quiz.getTagName()).isEqualTo("quiz");
        NodeList questions = quiz.getElementsByTagName("question");
        List<Element> all = IntStream.range(0, questions.getLength())
                .mapToObj(i -> (Element) questions.item(i))
                .toList();
        List<Cloze> found = new ArrayList<>();
        String category = "";
        for (Element question : all) {
            if (question.getAttribute("type").equals("category")) {
                category = textOf(question, "category");
            } else {
                assertThat(question.getAttribute("type")).isEqualTo("cloze");
                found.add(cloze(category, textOf(question, "name"), textOf(question, "questiontext")));
            }
        }
        return found;
    }

    private static String textOf(Element question, String part) {
        return ((Element) question.getElementsByTagName(part).item(0))
                .getElementsByTagName("text")
                .item(0)
                .getTextContent();
    }

    private static Cloze cloze(String category, String name, String text) {
        List<Gap> gaps = EMBEDDED.matcher(text)
                .results()
                .map(gap -> {
                    assertThat(gap.group(1)).isEqualTo("1");
                    assertThat(gap.group(2)).isIn("SHORTANSWER", "NUMERICAL");
                    int labelEnd = text.lastIndexOf("</th>", gap.start());
                    return new Gap(
                            decoded(text.substring(text.lastIndexOf('>', labelEnd) + 1, labelEnd)),
                            gap.group(2).equals("NUMERICAL"),
                            Arrays.stream(gap.group(3).split("~", -1))
                                    .map(ImportedBank::alternative)
                                    .toList());
                })
                .toList();
        return new Cloze(category, name, EMBEDDED.matcher(text).replaceAll(""), gaps);
    }

    /** Feedback is decoded by the importer, and again by the browser. */
    private static Alternative alternative(String text) {
        Matcher parts = ALTERNATIVE.matcher(text);
        if (!parts.matches() || parts.group(3).matches(".+\\*.*|\\*.+")) {
            throw new AssertionError(text);
        }
        return new Alternative(
                "=".equals(parts.group(1)) ? 100 : parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
                decoded(parts.group(3)),
                decoded(decoded(Objects.requireNonNullElse(parts.group(4), ""))));
    }

    static String decoded(String html) {
        return ENTITY.matcher(html)
                .replaceAll(entity -> Matcher.quoteReplacement(
                        switch (entity.group(1)) {
                            case "amp" -> "&";
                            case "lt" -> "<";
                            case "gt" -> ">";
                            default ->
                                Character.toString(
                                        Integer.parseInt(entity.group(1).substring(1)));
                        }));
    }
}

package org.relscope.internal.teach.exercise;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.Resources;
import org.relscope.internal.core.support.Words;

/** A page that checks its own answers and needs no network. It holds every variant, and shows one at a time. */
final class CheckingPage {
    private CheckingPage() {}

    static void write(List<Worksheet.Variant> variants, Writer out) throws IOException {
        String title = TaskHtml.text(variants.get(0).title() + ": practice");
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>" + title + "</title>\n<style>\n" + Resources.text(CheckingPage.class, "page.css")
                + "</style>\n</head>\n<body>\n"
                + "<header><h1>" + title + "</h1>\n<label>Variant <select id=\"variant\">");
        for (Worksheet.Variant variant : variants) {
            out.write("<option>" + variant.seed() + "</option>");
        }
        out.write("""
                </select></label> <output id="score"></output></header>
                <noscript>This page needs JavaScript to show and check its tasks.</noscript>
                <main></main>
                """);
        for (Worksheet.Variant variant : variants) {
            out.write("<template>\n");
            for (int number = 0; number < variant.tasks().size(); number++) {
                out.write(section(number + 1, variant.tasks().get(number)));
            }
            out.write("</template>\n");
        }
        out.write("<script>\n" + Resources.text(CheckingPage.class, "page.js") + "</script>\n</body>\n</html>\n");
    }

    private static String section(int number, Task task) {
        TaskHtml html = new TaskHtml(task, CheckingPage::field);
        return "<section><form>\n<h2>" + number + ". " + task.kind().title() + "</h2>\n" + html.statement()
                + (task.isDrawn() ? drawing(task) : html.blanks())
                + "<p class=\"buttons\"><button>Check</button> <output class=\"marks\"></output></p>\n"
                + "<details hidden><summary>Show the answer</summary>\n" + html.solution() + "</details>\n"
                + "</form></section>\n";
    }

    private static String field(Blank blank) {
        // A phone's pad of digits has no space, which only a list of numbers needs.
        String keyboard = blank.question().form() == Question.Form.TEXT ? "text" : "numeric";
        return "<div class=\"blank\"" + marking(blank) + "><input aria-label=\"" + TaskHtml.text(blank.label())
                + "\" inputmode=\"" + keyboard
                + "\" autocomplete=\"off\" autocapitalize=\"off\" spellcheck=\"false\"><output></output></div>";
    }

    /** A grid to tap, whose rows are the blanks. */
    private static String drawing(Task task) {
        return TaskHtml.grid(
                        task.figure().orElseThrow(),
                        (row, column) -> "<input type=\"checkbox\" name=\"row" + row + "\" aria-label=\""
                                + Words.cell(row, column) + "\">",
                        false)
                + IntStream.range(0, task.blanks().size())
                        .mapToObj(row -> "<div class=\"blank\" data-row=\"" + row + "\""
                                + marking(task.blanks().get(row)) + "><output></output></div>\n")
                        .collect(Collectors.joining());
    }

    /** The slips are lines, each with an equals sign between an answer and its explanation. */
    private static String marking(Blank blank) {
        return (blank.isBits() ? " data-group=\"" + blank.spacing() + "\"" : "") + " data-key=\"" + blank.key()
                + "\" data-hint=\"" + TaskHtml.text(blank.hint()) + "\" data-slips=\""
                + blank.slips().entrySet().stream()
                        .map(slip -> slip.getKey() + "=" + TaskHtml.text(slip.getValue()))
                        .collect(Collectors.joining("\n"))
                + "\"";
    }
}

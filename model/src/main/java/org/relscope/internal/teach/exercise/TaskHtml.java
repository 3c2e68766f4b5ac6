package org.relscope.internal.teach.exercise;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Xml;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * A task as HTML that needs no style sheet, as Moodle keeps none. It sets no colour of text or paper, so it suits any
 * theme.
 *
 * @param input gives the markup in which a blank is answered
 */
record TaskHtml(Task task, Function<Blank, String> input) {
    private static final String MONO = "font-family:monospace;font-size:1.1em";
    private static final String HEADING = "font-weight:normal;font-size:.75em;padding:0 .3em";

    /** Also hides from Moodle the characters with which its questions, its files and its formulas begin. */
    static String text(String text) {
        return Pattern.compile("[{}~#\\\\$@\"]")
                .matcher(Xml.text(text))
                .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";");
    }

    /** What is asked, and what is given. */
    String statement() {
        boolean asksSteps = task.kind() == Task.Kind.TRACE && task.blanks().size() > 1;
        return "<p><strong>" + text(task.text() + (asksSteps ? " Begin with some of its steps." : ""))
                + "</strong></p>\n<p>" + text(task.rules()) + "</p>\n"
                + arrays(task.given())
                + task.figure()
                        .filter(figure -> task.kind() != Task.Kind.DECODE)
                        .map(figure -> figure.sequence().map(TaskHtml::sequence).orElseGet(() -> matrix(figure)))
                        .orElse("");
    }

    String blanks() {
        return table("blanks", task.blanks(), input);
    }

    /** The key, with the way to it. */
    String solution() {
        return (task.isDrawn() ? matrix(task.figure().orElseThrow()) : arrays(task.blanks()))
                + (task.working().isEmpty()
                        ? ""
                        : task.working().stream()
                                .map(step -> "<li>" + text(step) + "</li>")
                                .collect(Collectors.joining("", "<ol>", "</ol>\n")));
    }

    private static String arrays(List<Blank> blanks) {
        return table("arrays", blanks, blank -> "<span style=\"" + MONO + "\">" + text(blank.spacedKey()) + "</span>");
    }

    private static String table(String name, List<Blank> blanks, Function<Blank, String> content) {
        return blanks.isEmpty()
                ? ""
                : blanks.stream()
                        .map(blank -> "<tr><th scope=\"row\" style=\"text-align:left;padding:.2em 1em .2em 0"
                                + (blank.label().endsWith("?") ? "" : ";white-space:nowrap") + "\">"
                                + text(blank.label()) + "</th><td>" + content.apply(blank) + "</td></tr>\n")
                        .collect(Collectors.joining(
                                "", "<table class=\"" + name + "\" style=\"margin:.6em 0\">\n", "</table>\n"));
    }

    /** Each symbol under its position. Groups of four flow like words, to fit any width. */
    static String sequence(Sequence sequence) {
        String group = "<span style=\"white-space:nowrap\">";
        return IntStream.range(0, sequence.length())
                .mapToObj(position -> (position > 0 && position % 4 == 0 ? "</span> " + group : "")
                        + "<span style=\"display:inline-block;text-align:center;margin:0 -1px .4em 0\"><span style=\""
                        + HEADING + "\">" + position
                        + "</span><span style=\"display:block;min-width:1.3em;padding:0 .2em;border:1px solid #999;"
                        + MONO + "\">"
                        + text(sequence.alphabet().label(sequence.get(position))) + "</span></span>")
                .collect(Collectors.joining("", "<p class=\"sequence nolink\">" + group, "</span></p>\n"));
    }

    private static String matrix(Task.Figure figure) {
        return grid(figure, (row, column) -> figure.relation().contains(row, column) ? "<b>1</b>" : "0", true);
    }

    /** With heavier lines where the root is cut. Only a grid that is filled in shows where the pairs are. */
    static String grid(Task.Figure figure, BiFunction<Integer, Integer, String> cell, boolean isFilled) {
        Relation matrix = figure.relation();
        TreeShape tree = figure.instance().structure().tree();
        List<Region> parts = tree.isFlat()
                ? List.of()
                : tree.children(tree.root()).stream().map(TreeNode::region).toList();
        StringBuilder html = new StringBuilder(
                "<div class=\"matrix nolink\" style=\"overflow-x:auto\"><table style=\"border-collapse:collapse;text-align:center;margin:.6em 0\">\n<tr><td></td>");
        for (String heading : SheetWriter.headings(Axis.COLUMNS, matrix)) {
            html.append("<th scope=\"col\" style=\"" + HEADING
                            + ";vertical-align:bottom;text-align:center;min-width:2.3em\">")
                    .append(
                            heading.length() > 2
                                    ? "<span style=\"writing-mode:vertical-rl;transform:rotate(180deg);white-space:nowrap\">"
                                            + text(heading) + "</span>"
                                    : text(heading))
                    .append("</th>");
        }
        List<String> rows = SheetWriter.headings(Axis.ROWS, matrix);
        for (int row = 0; row < matrix.rows(); row++) {
            html.append("</tr>\n<tr><th scope=\"row\" style=\"" + HEADING + ";text-align:right;white-space:nowrap\">")
                    .append(text(rows.get(row)))
                    .append("</th>");
            for (int column = 0; column < matrix.columns(); column++) {
                html.append("<td style=\"")
                        .append(styleOf(Region.cell(row, column), parts, figure.marked()))
                        .append(isFilled && matrix.contains(row, column) ? ";background:#69c6\">" : "\">")
                        .append(cell.apply(row, column))
                        .append("</td>");
            }
        }
        return html + "</tr>\n</table></div>\n";
    }

    private static String styleOf(Region cell, List<Region> parts, Optional<Region> marked) {
        if (marked.equals(Optional.of(cell))) {
            return "border:3px solid #d60";
        }
        boolean startsRows = parts.stream().anyMatch(part -> part.firstRow() == cell.firstRow());
        boolean startsColumns = parts.stream().anyMatch(part -> part.firstColumn() == cell.firstColumn());
        return "border:1px solid #999"
                + (startsRows && cell.firstRow() > 0 ? ";border-top:2px solid" : "")
                + (startsColumns && cell.firstColumn() > 0 ? ";border-left:2px solid" : "");
    }
}

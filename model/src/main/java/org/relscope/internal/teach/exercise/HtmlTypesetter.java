package org.relscope.internal.teach.exercise;

import java.util.List;
import java.util.Map;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Xml;

/** A page that needs nothing else, and prints well. */
final class HtmlTypesetter implements Typesetter {
    private static final String STYLE = """
            body { font: 11pt/1.4 Inter, Helvetica, Arial, sans-serif; color: #000; background: #fff; max-width: 46em; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 17pt; margin: 0 }
            h2 { font-size: 12pt; margin: 1.4em 0 0 }
            p { margin: .4em 0 }
            section { break-inside: avoid }
            table { border-collapse: collapse; margin: .6em 0 }
            .grid th { font-size: 8pt; font-weight: normal; text-align: right; padding: 0 .4em; white-space: pre }
            .grid tr:first-child th { text-align: center; vertical-align: bottom; padding: 0 }
            .grid .turned { writing-mode: vertical-rl; transform: rotate(180deg); display: inline-block }
            .grid td { border: 1px solid #888; width: 1.5em; height: 1.5em; padding: 0; text-align: center; color: #888 }
            .grid td.one { color: #000; font-weight: bold; background: #ddd; print-color-adjust: exact }
            .lines { width: 100% }
            .lines th { width: 1%; white-space: nowrap; text-align: right; padding-right: .8em; vertical-align: baseline }
            .lines td { font-family: "JetBrains Mono", Menlo, Consolas, monospace; vertical-align: baseline }
            .blank th { vertical-align: bottom }
            .blank td { border-bottom: 1px solid #aaa; height: 1.9em }
            ol { columns: 2; margin: .4em 0 }
            """;

    private final StringBuilder page = new StringBuilder();

    @Override
    public void begin(String title, String subtitle) {
        page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append(element("title", title))
                .append("<style>\n")
                .append(STYLE)
                .append("</style>\n</head>\n<body>\n<section>\n")
                .append(element("h1", title));
        paragraph(subtitle);
    }

    @Override
    public void task(String title, String text) {
        page.append("</section>\n<section>\n").append(element("h2", title));
        paragraph(text);
    }

    @Override
    public void paragraph(String text) {
        page.append(element("p", text));
    }

    @Override
    public void grid(List<String> rows, List<String> columns, List<List<String>> cells) {
        page.append("<table class=\"grid\">\n<tr><th></th>");
        columns.forEach(column -> page.append("<th><span")
                .append(column.length() > 2 ? " class=\"turned\">" : ">")
                .append(Xml.text(column))
                .append("</span></th>"));
        for (int row = 0; row < rows.size(); row++) {
            page.append("</tr>\n<tr>").append(element("th", rows.get(row)));
            cells.get(row)
                    .forEach(cell -> page.append(cell.equals("1") ? "<td class=\"one\">" : "<td>")
                            .append(cell)
                            .append("</td>"));
        }
        page.append("</tr>\n</table>\n");
    }

    @Override
    public void sequence(Sequence sequence) {
        page.append(TaskHtml.sequence(sequence));
    }

    @Override
    public void arrays(Map<String, List<String>> groups) {
        page.append("<table class=\"lines\">\n");
        groups.forEach((name, entries) -> line(name, String.join(" ", entries)));
        page.append("</table>\n");
    }

    @Override
    public void blanks(List<String> names) {
        page.append("<table class=\"lines blank\">\n");
        names.forEach(name -> line(name, ""));
        page.append("</table>\n");
    }

    @Override
    public void numbered(List<String> items) {
        page.append("<ol>\n");
        items.forEach(item -> page.append(element("li", item)));
        page.append("</ol>\n");
    }

    @Override
    public String end() {
        return page + "</section>\n</body>\n</html>\n";
    }

    private void line(String name, String text) {
        page.append("<tr>" + element("th", name) + element("td", text) + "</tr>\n");
    }

    private static String element(String name, String text) {
        return "<" + name + ">" + Xml.text(text) + "</" + name + ">\n";
    }
}

package org.relscope.internal.teach.exercise;

import java.util.List;
import java.util.Map;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Tex;

/** A document for pdflatex that uses only the packages of a basic installation. */
final class LatexTypesetter implements Typesetter {
    private static final String PREAMBLE = """
            \\documentclass[11pt,a4paper]{article}
            \\usepackage[margin=2cm]{geometry}
            \\usepackage{array,graphicx,multicol,color}
            \\renewcommand{\\familydefault}{\\sfdefault}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{4pt}
            \\newcommand{\\one}{\\textbf{1}}
            \\newcommand{\\zero}{\\textcolor[gray]{0.55}{0}}
            \\newcommand{\\named}[2]{\\hangindent=4.5em\\makebox[4.5em][r]{\\textbf{#1}\\quad}#2\\par}
            \\newcommand{\\blank}[1]{\\named{#1}{\\rule{0pt}{1.4em}\\dotfill}}
            \\begin{document}
            \\raggedright
            """;

    private final StringBuilder page = new StringBuilder(PREAMBLE);

    @Override
    public void begin(String title, String subtitle) {
        page.append("{\\Large\\bfseries ").append(Tex.text(title)).append("\\par}\n");
        paragraph(subtitle);
    }

    @Override
    public void task(String title, String text) {
        page.append("\n\\filbreak\n\\subsection*{").append(Tex.text(title)).append("}\n");
        paragraph(text);
    }

    @Override
    public void paragraph(String text) {
        page.append(Tex.text(text)).append("\\par\n");
    }

    @Override
    public void grid(List<String> rows, List<String> columns, List<List<String>> cells) {
        String rule = "\\\\\\cline{2-" + (columns.size() + 1) + "}\n";
        page.append(
                        "{\\setlength{\\tabcolsep}{0pt}\\renewcommand{\\arraystretch}{1.1}\n\\begin{tabular}{>{\\scriptsize}r<{\\ }|*{")
                .append(columns.size())
                .append("}{>{\\centering\\arraybackslash}p{1.4em}|}}\n\\multicolumn{1}{c}{}");
        columns.forEach(column -> page.append("&\\multicolumn{1}{c}{\\scriptsize"
                + (column.length() > 2 ? "\\rotatebox{90}{" : "{") + Tex.text(column) + "}}"));
        for (int row = 0; row < rows.size(); row++) {
            page.append(rule).append('{').append(Tex.text(rows.get(row))).append('}');
            cells.get(row).forEach(cell -> page.append(cell.isEmpty() ? "&" : cell.equals("1") ? "&\\one" : "&\\zero"));
        }
        page.append(rule).append("\\end{tabular}\\par}\\medskip\n");
    }

    @Override
    public void sequence(Sequence sequence) {
        page.append("{\\setlength{\\tabcolsep}{3pt}\\setlength{\\lineskip}{4pt}\n");
        sequence.forEach(
                0,
                sequence.length(),
                (position, symbol) -> page.append(
                                "\\begin{tabular}{|c|}\\multicolumn{1}{c}{\\makebox[1em]{\\scriptsize ")
                        .append(position)
                        .append("}}\\\\\\hline{")
                        .append(Tex.text(sequence.alphabet().label(symbol)))
                        .append("}\\\\\\hline\\end{tabular}")
                        .append(position % 4 == 3 ? "\\hspace{3pt}%\n" : "%\n"));
        page.append("\\par}\\medskip\n");
    }

    @Override
    public void arrays(Map<String, List<String>> groups) {
        groups.forEach((name, entries) -> page.append("\\named{")
                .append(Tex.text(name))
                .append("}{\\ttfamily ")
                .append(Tex.text(String.join(" ", entries)))
                .append("\\normalfont}\n"));
    }

    @Override
    public void blanks(List<String> names) {
        names.forEach(name -> page.append("\\blank{").append(Tex.text(name)).append("}\n"));
    }

    @Override
    public void numbered(List<String> items) {
        page.append("\\begin{multicols}{2}\n");
        for (int i = 0; i < items.size(); i++) {
            page.append("\\named{" + (i + 1) + "}{" + Tex.text(items.get(i)) + "}\n");
        }
        page.append("\\end{multicols}\n");
    }

    @Override
    public String end() {
        return page + "\\end{document}\n";
    }
}

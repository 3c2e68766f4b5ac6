package org.relscope.internal.figure;

import org.relscope.internal.core.support.Tex;
import org.relscope.internal.drawing.Size;

/** A presentation with a frame for each step. Its frames can be copied into any other that loads tikz. */
final class BeamerDocument {
    /** What a 16:9 frame leaves between its title and a caption of three lines, in millimetres. */
    private static final Size ROOM = new Size(148, 62);

    private static final double LARGEST_MILLIMETRES_PER_PIXEL = 0.3;

    private final String title;
    private final int steps;
    private final StringBuilder text = new StringBuilder("""
            \\documentclass[aspectratio=169]{beamer}
            \\usepackage{tikz}
            \\setbeamertemplate{navigation symbols}{}
            \\setbeamersize{text margin left=5mm,text margin right=5mm}
            \\usefonttheme[onlymath]{serif}
            \\begin{document}
            """);

    BeamerDocument(String title, int steps) {
        this.title = title;
        this.steps = steps;
    }

    void add(int step, String picture, Size size, String caption) {
        double scale = Math.min(
                LARGEST_MILLIMETRES_PER_PIXEL, Math.min(ROOM.width() / size.width(), ROOM.height() / size.height()));
        text.append("\n\\begin{frame}[t]\n\\frametitle{\\normalsize " + Tex.text(title)
                        + "\\hskip0pt plus1filll\\relax " + (step + 1) + "/" + steps + "}\n")
                .append("\\centering\\resizebox{" + (int) (size.width() * scale) + "mm}{!}{%\n" + picture
                        + "}\\par\\smallskip\n")
                .append("\\raggedright\\small{}" + Tex.text(caption) + "\n\\end{frame}\n");
    }

    String text() {
        return text + "\\end{document}\n";
    }
}

package org.relscope.internal.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.Tex;

/** Writes a TikZ picture, at three quarters of a point to the pixel. Text is set in TeX's own fonts. */
public final class TikzSurface implements FileSurface {
    public static final double POINTS_PER_PIXEL = 0.75;

    /** TeX fails on a length much beyond this. */
    private static final double FARTHEST = 8000;

    /** Computer Modern is narrower than the screen's fonts, so it is enlarged to take about the same room. */
    private static final double MONO_ENLARGEMENT = 1.14;

    private static final double SANS_ENLARGEMENT = 1.1;

    /** In points. Without it, rounding can make a second, empty page. */
    private static final double PAPER_SLACK = 1;

    private static final String DOCUMENT = """
            %% Compile this file with pdflatex, or \\input it into a document that loads tikz.
            \\ifdefined\\tikzpicture
              \\def\\relscopeBegin{}\\def\\relscopeEnd{}
            \\else
              \\def\\relscopeBegin{\\documentclass{article}\\usepackage{tikz}
                \\usepackage[paperwidth=%sbp,paperheight=%sbp,margin=0pt]{geometry}
                \\pagestyle{empty}\\begin{document}\\noindent}
              \\def\\relscopeEnd{\\end{document}}
            \\fi
            \\relscopeBegin
            %s\\relscopeEnd
            """;

    private final Size size;
    private final StringBuilder body = new StringBuilder();
    private final Set<String> colours = new TreeSet<>();

    /** What can be seen, in the coordinates of the painter at work. */
    private Box visible;

    private int shapes;

    public TikzSurface(Size size) {
        this.size = size;
        visible = new Box(0, 0, size.width(), size.height());
    }

    /** How many paths and texts have been drawn, which is what TeX's time and memory follow. */
    public int shapes() {
        return shapes;
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        if (!box.within(visible).isEmpty()) {
            add("\\fill[" + paint(colour) + corners(box, radius) + "] " + rectangle(box));
        }
    }

    @Override
    public void stroke(Box box, double radius, Pen pen) {
        Box line = box.grown(-pen.width() / 2);
        if (!line.isEmpty() && !box.within(visible).isEmpty()) {
            add("\\draw[" + outline(pen) + corners(line, radius) + "] " + rectangle(line));
        }
    }

    @Override
    public void polyline(Pen pen, double... points) {
        add("\\draw[" + outline(pen) + "] " + path(points));
    }

    @Override
    public void polygon(Colour colour, double... points) {
        add("\\fill[" + paint(colour) + "] " + path(points) + " -- cycle");
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        node(text, x, y + style.baselineOffset(), style, "");
    }

    @Override
    public void textUpwards(String text, double x, double y, TextStyle style) {
        node(text, x + style.baselineOffset(), y, style, ",rotate=90");
    }

    @Override
    public void raster(Raster raster, Box box) {
        double across = box.width() / raster.width();
        double down = box.height() / raster.height();
        RasterBoxes.of(raster)
                .forEach((colour, runs) -> runs.forEach(run -> fill(
                        new Box(
                                box.x() + run.x() * across,
                                box.y() + run.y() * down,
                                run.width() * across,
                                run.height() * down),
                        colour)));
    }

    @Override
    public double pixelScale() {
        return 1;
    }

    @Override
    public void inside(Box box, Runnable painter) {
        Box outer = visible;
        visible = box.within(outer).moved(-box.x(), -box.y());
        body.append("\\begin{scope}[shift={")
                .append(point(box.x(), box.y()))
                .append("}]\n\\clip ")
                .append(rectangle(visible))
                .append(";\n");
        painter.run();
        body.append("\\end{scope}\n");
        visible = outer;
    }

    /** The environment alone, to paste into a document. */
    public String picture() {
        String unit = number(POINTS_PER_PIXEL);
        return "\\begin{tikzpicture}[x=" + unit + "bp,y=-" + unit + "bp,line join=round,inner sep=0pt,outer sep=0pt,\n"
                + "  sans/.style={font=\\fontsize{10}{10}\\sffamily\\mdseries},\n"
                + "  bold/.style={font=\\fontsize{10}{10}\\sffamily\\bfseries},\n"
                + "  mono/.style={font=\\fontsize{10}{10}\\ttfamily\\mdseries}]\n"
                + colours.stream()
                        .map(hex -> "\\definecolor{c" + hex + "}{HTML}{" + hex + "}\n")
                        .collect(Collectors.joining())
                + "\\useasboundingbox " + rectangle(visible) + ";\n" + body + "\\end{tikzpicture}%\n";
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write(DOCUMENT.formatted(
                        number(size.width() * POINTS_PER_PIXEL + PAPER_SLACK),
                        number(size.height() * POINTS_PER_PIXEL + PAPER_SLACK),
                        picture())
                .getBytes(StandardCharsets.UTF_8));
    }

    private void node(String text, double x, double y, TextStyle style, String turn) {
        if (text.isBlank()
                || !visible.grown(textWidth(text, style) + style.size()).contains(x, y)) {
            return;
        }
        Typeface face = style.face();
        String anchor = switch (style.anchor()) {
            case START -> "base west";
            case MIDDLE -> "base";
            case END -> "base east";
        };
        double points = style.size() * POINTS_PER_PIXEL * (face.isMono() ? MONO_ENLARGEMENT : SANS_ENLARGEMENT);
        String content = face == Typeface.SANS_BOLD && text.length() > 2
                ? squeezed(Tex.text(text), points(textWidth(text, style) * 10 / points))
                : Tex.text(text);
        add("\\node[" + (face.isMono() ? "mono" : face.isBold() ? "bold" : "sans") + ",anchor=" + anchor + ",scale="
                + number(points / 10) + turn + "," + paint(style.colour()) + "] at " + point(x, y) + " {" + content
                + "}");
    }

    /** TeX's bold signs are wider than the screen's, and would run out of the shape that was measured for them. */
    private static String squeezed(String content, String width) {
        return "\\resizebox{\\ifdim\\width>" + width + " " + width + "\\else\\width\\fi}{\\height}{" + content + "}";
    }

    private void add(String command) {
        shapes++;
        body.append(command).append(";\n");
    }

    private String outline(Pen pen) {
        String dash = points(Pen.DASH);
        return paint(pen.colour()) + ",line width=" + points(pen.width())
                + (pen.dashed() ? ",dash pattern=on " + dash + " off " + dash : "");
    }

    private String paint(Colour colour) {
        String hex = colour.hex().substring(1).toUpperCase(Locale.ROOT);
        colours.add(hex);
        return "color=c" + hex + (colour.opacity() < 1 ? ",opacity=" + number(colour.opacity()) : "");
    }

    private static String corners(Box box, double radius) {
        return radius == 0
                ? ""
                : ",rounded corners=" + points(Math.min(radius, Math.min(box.width(), box.height()) / 2));
    }

    private static String rectangle(Box box) {
        return point(box.x(), box.y()) + " rectangle " + point(box.right(), box.bottom());
    }

    private static String path(double[] points) {
        return IntStream.range(0, points.length / 2)
                .mapToObj(i -> point(points[2 * i], points[2 * i + 1]))
                .collect(Collectors.joining(" -- "));
    }

    private static String point(double x, double y) {
        return "(" + number(x) + "," + number(y) + ")";
    }

    private static String points(double pixels) {
        return number(pixels * POINTS_PER_PIXEL) + "bp";
    }

    private static String number(double value) {
        return SvgSurface.number(Math.max(-FARTHEST, Math.min(FARTHEST, value)));
    }
}

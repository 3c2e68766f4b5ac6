package org.relscope.internal.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.relscope.internal.core.support.Xml;

/** Writes SVG, with text kept as text and nothing as pixels. */
public final class SvgSurface implements FileSurface {

    private final Size size;
    private final StringBuilder body = new StringBuilder();

    public SvgSurface(Size size) {
        this.size = size;
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        if (!box.isEmpty()) {
            element("rect", place(box) + corners(radius) + paint("fill", colour));
        }
    }

    @Override
    public void stroke(Box box, double radius, Pen pen) {
        Box line = box.grown(-pen.width() / 2);
        if (!line.isEmpty()) {
            element("rect", place(line) + corners(radius) + outline(pen));
        }
    }

    @Override
    public void polyline(Pen pen, double... points) {
        element("polyline", points(points) + outline(pen));
    }

    @Override
    public void polygon(Colour colour, double... points) {
        element("polygon", points(points) + paint("fill", colour));
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        text(text, x, y, style, "");
    }

    @Override
    public void textUpwards(String text, double x, double y, TextStyle style) {
        text(text, x, y, style, attribute("transform", "rotate(-90 " + number(x) + " " + number(y) + ")"));
    }

    private void text(String text, double x, double y, TextStyle style, String transform) {
        Typeface face = style.face();
        String fallback = face.isMono() ? "Menlo, Consolas, monospace" : "Helvetica, Arial, sans-serif";
        String place = attribute("x", x) + attribute("y", y + style.baselineOffset()) + transform;
        String font = attribute("font-family", "'" + face.family() + "', " + fallback)
                + attribute("font-size", style.size())
                + (face.isBold() ? attribute("font-weight", "bold") : "");
        String anchor = attribute("text-anchor", style.anchor().name().toLowerCase(Locale.ROOT));
        body.append(
                "<text" + place + font + anchor + paint("fill", style.colour()) + ">" + Xml.text(text) + "</text>\n");
    }

    @Override
    public void raster(Raster raster, Box box) {
        body.append("<svg" + place(box) + attribute("viewBox", "0 0 " + raster.width() + " " + raster.height())
                + attribute("preserveAspectRatio", "none") + attribute("shape-rendering", "crispEdges") + ">\n");
        RasterBoxes.of(raster).forEach((colour, runs) -> {
            String path = runs.stream().map(SvgSurface::pathAround).collect(Collectors.joining());
            element("path", paint("fill", colour) + attribute("d", path));
        });
        body.append("</svg>\n");
    }

    @Override
    public double pixelScale() {
        return 1;
    }

    @Override
    public void inside(Box box, Runnable painter) {
        body.append("<svg").append(place(box)).append(">\n");
        painter.run();
        body.append("</svg>\n");
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element()).getBytes(StandardCharsets.UTF_8));
    }

    /** The svg element alone, to stand in a page. */
    public String element() {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\"" + attribute("width", size.width())
                + attribute("height", size.height())
                + attribute("viewBox", "0 0 " + number(size.width()) + " " + number(size.height()))
                + attribute("stroke-linejoin", "round") + attribute("xml:space", "preserve") + ">\n" + body
                + "</svg>\n";
    }

    private void element(String name, String attributes) {
        body.append("<" + name + attributes + "/>\n");
    }

    private static String pathAround(Box pixels) {
        int width = (int) pixels.width();
        return "M" + (int) pixels.x() + " " + (int) pixels.y() + "h" + width + "v" + (int) pixels.height() + "h-"
                + width + "z";
    }

    private static String outline(Pen pen) {
        return attribute("fill", "none")
                + paint("stroke", pen.colour())
                + attribute("stroke-width", pen.width())
                + (pen.dashed() ? attribute("stroke-dasharray", Pen.DASH) : "");
    }

    private static String paint(String what, Colour colour) {
        return attribute(what, colour.hex())
                + (colour.opacity() < 1 ? attribute(what + "-opacity", colour.opacity()) : "");
    }

    private static String place(Box box) {
        return attribute("x", box.x())
                + attribute("y", box.y())
                + attribute("width", box.width())
                + attribute("height", box.height());
    }

    private static String corners(double radius) {
        return radius == 0 ? "" : attribute("rx", radius);
    }

    private static String points(double[] points) {
        return attribute(
                "points", Arrays.stream(points).mapToObj(SvgSurface::number).collect(Collectors.joining(" ")));
    }

    private static String attribute(String name, double value) {
        return attribute(name, number(value));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}

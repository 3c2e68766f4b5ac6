package org.relscope.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;

/** Draws into an image with Java 2D. */
public final class PngSurface implements FileSurface {
    private final BufferedImage image;
    private final double scale;
    private Graphics2D graphics;

    public PngSurface(Size size, double scale) {
        this.scale = scale;
        image = new BufferedImage(
                (int) Math.ceil(size.width() * scale),
                (int) Math.ceil(size.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        use(colour);
        graphics.fill(shape(box, radius));
    }

    @Override
    public void stroke(Box box, double radius, Pen pen) {
        draw(shape(box.grown(-pen.width() / 2), radius), pen);
    }

    @Override
    public void polyline(Pen pen, double... points) {
        draw(path(points), pen);
    }

    @Override
    public void polygon(Colour colour, double... points) {
        use(colour);
        graphics.fill(path(points));
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        use(style.colour());
        double start = x - style.anchor().share() * textWidth(text, style);
        for (FontRun span : FontRun.of(text, style.face())) {
            graphics.setFont(AwtFonts.of(span, style.size()));
            graphics.drawString(span.text(), (float) start, (float) (y + style.baselineOffset()));
            start += AwtFonts.width(span, style.size());
        }
    }

    @Override
    public void textUpwards(String text, double x, double y, TextStyle style) {
        AffineTransform upright = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        text(text, x, y, style);
        graphics.setTransform(upright);
    }

    @Override
    public void raster(Raster raster, Box box) {
        graphics.drawImage(
                raster.toImage(),
                new AffineTransform(
                        box.width() / raster.width(), 0, 0, box.height() / raster.height(), box.x(), box.y()),
                null);
    }

    @Override
    public double pixelScale() {
        return scale;
    }

    @Override
    public void inside(Box box, Runnable painter) {
        Graphics2D outer = graphics;
        graphics = (Graphics2D) outer.create();
        graphics.clip(shape(box, 0));
        graphics.translate(box.x(), box.y());
        painter.run();
        graphics.dispose();
        graphics = outer;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        ImageIO.write(image, "png", out);
    }

    private void draw(Shape shape, Pen pen) {
        use(pen.colour());
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dashed() ? new float[] {(float) Pen.DASH} : null,
                0));
        graphics.draw(shape);
    }

    private void use(Colour colour) {
        graphics.setColor(new Color(colour.argb(), true));
    }

    private static Shape shape(Box box, double radius) {
        return radius == 0
                ? new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())
                : new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    private static Shape path(double[] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}

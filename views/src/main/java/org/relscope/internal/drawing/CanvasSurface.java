package org.relscope.internal.drawing;

import java.io.ByteArrayInputStream;
import java.nio.IntBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** Draws on a JavaFX canvas, with boxes on whole device pixels so that they stay sharp. */
public final class CanvasSurface implements Surface {
    private static final Map<Typeface, String> FONT_NAMES = new EnumMap<>(Typeface.class);
    private static final Map<Typeface, Map<Character, Double>> ADVANCES = new EnumMap<>(Typeface.class);
    private static final double MEASURING_SIZE = 100;
    private static final int RASTERS_KEPT = 4;

    private final GraphicsContext graphics;
    private final Map<FontKey, Font> fonts = new HashMap<>();
    private final Map<Raster, Image> images = new LinkedHashMap<>();
    private double pixelScale = 1;

    private record FontKey(Typeface face, long halfPixels) {}

    public CanvasSurface(GraphicsContext graphics) {
        this.graphics = graphics;
        loadFonts();
    }

    /** Makes the program's fonts known to JavaFX, for style sheets too. */
    public static void loadFonts() {
        for (Typeface face : Typeface.values()) {
            FONT_NAMES.computeIfAbsent(face, unloaded -> {
                Font font = Font.loadFont(new ByteArrayInputStream(face.file()), MEASURING_SIZE);
                return Objects.requireNonNullElseGet(font, Font::getDefault).getName();
            });
        }
    }

    /** Starts a frame. Clearing the whole canvas also lets JavaFX drop any commands it has not yet drawn. */
    public void begin(double newPixelScale) {
        pixelScale = newPixelScale;
        graphics.clearRect(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
        graphics.setImageSmoothing(false);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        if (box.isEmpty()) {
            return;
        }
        Box sharp = snapped(box);
        graphics.setFill(paint(colour));
        if (radius == 0) {
            graphics.fillRect(sharp.x(), sharp.y(), sharp.width(), sharp.height());
        } else {
            graphics.fillRoundRect(sharp.x(), sharp.y(), sharp.width(), sharp.height(), 2 * radius, 2 * radius);
        }
    }

    @Override
    public void stroke(Box box, double radius, Pen pen) {
        if (radius == 0 && !pen.dashed() && Math.min(box.width(), box.height()) > 2 * pen.width() + 1) {
            frame(snapped(box), pen);
            return;
        }
        Box line = snapped(box).grown(-pen.width() / 2);
        use(pen);
        if (radius == 0) {
            graphics.strokeRect(line.x(), line.y(), line.width(), line.height());
        } else {
            graphics.strokeRoundRect(line.x(), line.y(), line.width(), line.height(), 2 * radius, 2 * radius);
        }
    }

    @Override
    public void polyline(Pen pen, double... points) {
        use(pen);
        trace(points);
        graphics.stroke();
    }

    @Override
    public void polygon(Colour colour, double... points) {
        graphics.setFill(paint(colour));
        trace(points);
        graphics.fill();
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        graphics.setFill(paint(style.colour()));

        double start = style.anchor() == TextStyle.Anchor.START
                ? x
                : x - style.anchor().share() * textWidth(text, style);
        List<FontRun> spans = FontRun.of(text, style.face());
        for (FontRun span : spans) {
            graphics.setFont(fonts.computeIfAbsent(
                    new FontKey(span.face(), Math.round(style.size() * 2)),
                    key -> new Font(FONT_NAMES.get(key.face()), (double) key.halfPixels() / 2)));
            graphics.fillText(span.text(), start, snapped(y + style.baselineOffset()));
            start += spans.size() > 1
                    ? textWidth(span.text(), style) * graphics.getFont().getSize() / style.size()
                    : 0;
        }
    }

    @Override
    public void textUpwards(String text, double x, double y, TextStyle style) {
        graphics.save();
        graphics.translate(snapped(x), snapped(y));
        graphics.rotate(-90);
        text(text, 0, 0, style);
        graphics.restore();
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        Map<Character, Double> advances = ADVANCES.computeIfAbsent(style.face(), unmeasured -> new HashMap<>());
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += advances.computeIfAbsent(text.charAt(i), character -> {
                Text sample = new Text(character.toString());
                Typeface face =
                        FontRun.of(sample.getText(), style.face()).get(0).face();
                sample.setFont(new Font(FONT_NAMES.get(face), MEASURING_SIZE));
                return sample.getLayoutBounds().getWidth() / MEASURING_SIZE;
            });
        }
        return width * style.size();
    }

    @Override
    public void raster(Raster raster, Box box) {
        Image image = images.remove(raster);
        if (image == null) {
            // Pixels that are opaque or clear are already premultiplied.
            image = new WritableImage(new PixelBuffer<>(
                    raster.width(),
                    raster.height(),
                    IntBuffer.wrap(raster.pixels()),
                    PixelFormat.getIntArgbPreInstance()));
        }
        images.put(raster, image);
        if (images.size() > RASTERS_KEPT) {
            images.remove(images.keySet().iterator().next());
        }
        graphics.drawImage(image, snapped(box.x()), snapped(box.y()), box.width(), box.height());
    }

    @Override
    public double pixelScale() {
        return pixelScale;
    }

    @Override
    public void inside(Box box, Runnable painter) {
        Box sharp = snapped(box);
        graphics.save();
        graphics.beginPath();
        graphics.rect(sharp.x(), sharp.y(), sharp.width(), sharp.height());
        graphics.clip();
        graphics.translate(sharp.x(), sharp.y());
        painter.run();
        graphics.restore();
    }

    /** Four bars. The software renderer would scan the whole inside of a stroked rectangle. */
    private void frame(Box box, Pen pen) {
        double width = pen.width();
        graphics.setFill(paint(pen.colour()));
        graphics.fillRect(box.x(), box.y(), box.width(), width);
        graphics.fillRect(box.x(), box.bottom() - width, box.width(), width);
        graphics.fillRect(box.x(), box.y() + width, width, box.height() - 2 * width);
        graphics.fillRect(box.right() - width, box.y() + width, width, box.height() - 2 * width);
    }

    private void trace(double[] points) {
        graphics.beginPath();
        graphics.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            graphics.lineTo(points[i], points[i + 1]);
        }
    }

    private void use(Pen pen) {
        graphics.setStroke(paint(pen.colour()));
        graphics.setLineWidth(pen.width());
        graphics.setLineDashes(pen.dashed() ? new double[] {Pen.DASH} : new double[0]);
    }

    private Box snapped(Box box) {
        double left = snapped(box.x());
        double top = snapped(box.y());
        return Box.between(left, top, endOf(left, box.x(), box.width()), endOf(top, box.y(), box.height()));
    }

    /** Boxes that touch go on touching. A rule keeps one thickness wherever it lies, though at 150% it is a pixel and a half. */
    private double endOf(double snappedStart, double start, double length) {
        boolean isRule = Math.abs(length - 1) < 1e-6 || Math.abs(length - 2) < 1e-6;
        return isRule
                ? snappedStart + Math.max(1, Math.floor(length * pixelScale + 0.25)) / pixelScale
                : Math.max(snapped(start + length), snappedStart + 1 / pixelScale);
    }

    private double snapped(double coordinate) {
        return Math.floor(coordinate * pixelScale + 0.5) / pixelScale;
    }

    private static Color paint(Colour colour) {
        return Color.rgb(
                colour.argb() >>> 16 & 0xff, colour.argb() >>> 8 & 0xff, colour.argb() & 0xff, colour.opacity());
    }
}

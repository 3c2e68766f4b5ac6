package org.relscope.internal.read.matrices;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.Cells;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Input;
import org.relscope.relation.Relation;

/** A PNG image, in which a pixel that is darker than half, on white, is a pair. */
public final class Png {
    /** Deflate packs at most 1,032 to 1, and a pixel takes at least a bit. */
    private static final long MOST_PIXELS_PER_BYTE = 1032L * Byte.SIZE;

    private static final int WHITE = 255;

    public static final FormatReader READER =
            new SignedFormat(request -> request.input().startsWith(0x89, 'P', 'N', 'G'), Png::read, Set.of());

    private Png() {}

    private static Relation read(Request request) throws IOException {
        BufferedImage image = decode(request.input(), request.progress());
        // Java 2D would take grey levels as linear light, and so brighten them.
        boolean isGrey = image.getColorModel().getNumColorComponents() == 1;
        double greyScale = WHITE / (double) Bits.lowMask(image.getColorModel().getComponentSize(0));
        Relation.Builder pairs = Relation.builder();
        boolean hasShades = false;
        for (int row = 0; row < image.getHeight(); row++) {
            request.progress().report("Reading", row, image.getHeight());
            for (int column = 0; column < image.getWidth(); column++) {
                int argb = image.getRGB(column, row);
                double light = isGrey
                        ? image.getRaster().getSample(column, row, 0) * greyScale
                        : 0.299 * (argb >> 16 & 0xff) + 0.587 * (argb >> 8 & 0xff) + 0.114 * (argb & 0xff);
                long darkness = Math.round((WHITE - light) * (argb >>> 24) / WHITE);
                hasShades |= darkness != 0 && darkness != WHITE;
                if (darkness > WHITE / 2) {
                    pairs.add(row, column);
                }
            }
        }
        if (hasShades) {
            request.note("the image is not only black and white; a pixel darker than half was taken as a pair");
        }
        return pairs.build(image.getHeight(), image.getWidth());
    }

    private static BufferedImage decode(Input input, Progress progress) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (InputStream in = input.open(progress);
                ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            reader.setInput(stream, true, true);
            Cells.requireReadable(input, reader.getHeight(0), reader.getWidth(0));
            if ((long) reader.getHeight(0) * reader.getWidth(0)
                    > MOST_PIXELS_PER_BYTE * Math.max(input.packedSize(), input.head().length)) {
                throw input.error("the PNG image is cut short: it is too small for its "
                        + Words.size(reader.getHeight(0), reader.getWidth(0)) + " pixels");
            }
            return reader.read(0);
        } catch (IIOException failure) {
            if (failure.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw new InputException(input.source() + ": the PNG image is damaged or cut short", failure);
        } finally {
            reader.dispose();
        }
    }

    public static void write(Relation relation, OutputStream out) throws IOException {
        byte[] pixels = Cells.packed(relation, "an image");
        byte[] whiteThenBlack = {(byte) WHITE, 0};
        BufferedImage image = new BufferedImage(
                relation.columns(),
                relation.rows(),
                BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(1, 2, whiteThenBlack, whiteThenBlack, whiteThenBlack));
        System.arraycopy(pixels, 0, ((DataBufferByte) image.getRaster().getDataBuffer()).getData(), 0, pixels.length);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}

package org.relscope.internal.shell;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;

/** A GIF that loops. All frames share one palette, and each holds only the pixels that have changed. */
final class AnimatedGif {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int UNCHANGED = 255;

    /** The least difference between two colours of the palette, so that shades of grey do not use it up. */
    private static final int LEAST_DISTANCE = 9 * 9;

    private record Still(BufferedImage image, int millis) {
        int[] pixels() {
            return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        }
    }

    private final List<Still> stills = new ArrayList<>();
    private int width;

    void add(BufferedImage frame, int millis) {
        width = frame.getWidth();
        stills.add(new Still(frame, millis));
    }

    void write(Path file) throws IOException {
        List<Integer> palette = commonColours();
        IndexColorModel colours = new IndexColorModel(
                8,
                UNCHANGED + 1,
                Arrays.copyOf(palette.stream().mapToInt(Integer::intValue).toArray(), UNCHANGED + 1),
                0,
                false,
                UNCHANGED,
                DataBuffer.TYPE_BYTE);
        Map<Integer, Integer> nearest = new HashMap<>();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (OutputStream bytes = Files.newOutputStream(file);
                ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            int[] before = new int[stills.get(0).pixels().length];
            for (Still still : stills) {
                int[] pixels = still.pixels();
                BufferedImage frame =
                        new BufferedImage(width, before.length / width, BufferedImage.TYPE_BYTE_INDEXED, colours);
                for (int at = 0; at < before.length; at++) {
                    int pixel = pixels[at];
                    frame.getRaster()
                            .setSample(
                                    at % width,
                                    at / width,
                                    0,
                                    pixel == before[at]
                                            ? UNCHANGED
                                            : nearest.computeIfAbsent(
                                                    pixel,
                                                    unseen -> palette.indexOf(Collections.min(
                                                            palette,
                                                            Comparator.comparingInt(
                                                                    colour -> distance(colour, pixel))))));
                }
                writer.writeToSequence(new IIOImage(frame, null, timing(writer, frame, still.millis())), null);
                before = pixels;
            }
            writer.endWriteSequence();
        }
    }

    private List<Integer> commonColours() {
        Map<Integer, Integer> counts = new HashMap<>();
        stills.forEach(still -> Arrays.stream(still.pixels()).forEach(pixel -> counts.merge(pixel, 1, Integer::sum)));
        List<Integer> palette = new ArrayList<>();
        counts.keySet().stream()
                .sorted(Comparator.comparing(counts::get).reversed())
                .forEach(colour -> {
                    if (palette.size() < UNCHANGED
                            && palette.stream().allMatch(other -> distance(other, colour) >= LEAST_DISTANCE)) {
                        palette.add(colour);
                    }
                });
        return palette;
    }

    private static int distance(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> (one >> shift & 0xff) - (other >> shift & 0xff))
                .map(gap -> gap * gap)
                .sum();
    }

    private static IIOMetadata timing(ImageWriter writer, BufferedImage frame, int millis) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(FORMAT);
        IIOMetadataNode control = (IIOMetadataNode)
                root.getElementsByTagName("GraphicControlExtension").item(0);
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("delayTime", Integer.toString(millis / 10));
        IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
        loop.setAttribute("applicationID", "NETSCAPE");
        loop.setAttribute("authenticationCode", "2.0");
        loop.setUserObject(new byte[] {1, 0, 0});
        root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        metadata.setFromTree(FORMAT, root);
        return metadata;
    }
}

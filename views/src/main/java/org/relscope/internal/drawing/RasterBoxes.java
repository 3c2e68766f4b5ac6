package org.relscope.internal.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Cuts a raster into rectangles of one colour, so that a vector format needs no pixels. */
final class RasterBoxes {
    private RasterBoxes() {}

    private record Run(int left, int right, int colour) {}

    /** In the raster's own pixels. Equal runs of consecutive rows are joined, and clear pixels are left out. */
    static Map<Colour, List<Box>> of(Raster raster) {
        Map<Colour, List<Box>> boxes = new LinkedHashMap<>();
        Map<Run, Integer> open = new LinkedHashMap<>();
        for (int y = 0; y <= raster.height(); y++) {
            Map<Run, Integer> continued = new LinkedHashMap<>();
            for (Run run : y < raster.height() ? runsOf(raster, y) : List.<Run>of()) {
                continued.put(run, Objects.requireNonNullElse(open.remove(run), y));
            }
            int bottom = y;
            open.forEach((run, top) -> boxes.computeIfAbsent(new Colour(run.colour()), colour -> new ArrayList<>())
                    .add(Box.between(run.left(), top, run.right(), bottom)));
            open = continued;
        }
        return boxes;
    }

    private static List<Run> runsOf(Raster raster, int y) {
        List<Run> runs = new ArrayList<>();
        int[] pixels = raster.pixels();
        int row = y * raster.width();
        for (int left = 0, right = 0; left < raster.width(); left = right) {
            while (right < raster.width() && pixels[row + right] == pixels[row + left]) {
                right++;
            }
            if (pixels[row + left] != 0) {
                runs.add(new Run(left, right, pixels[row + left]));
            }
        }
        return runs;
    }
}

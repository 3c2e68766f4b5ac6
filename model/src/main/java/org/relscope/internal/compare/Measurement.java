package org.relscope.internal.compare;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.relscope.internal.layout.Layout;
import org.relscope.internal.layout.Segment;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.structure.StructureType;

/**
 * What was found for one structure.
 *
 * @param bitsByArray each array's bits, and under {@link #DIRECTORIES} whatever else queries need
 * @param bitsByLevel the same bits by tree level, from 1; level 0 has all that belongs to no level
 * @param nanos the mean time of each task that was timed
 * @param note why something is missing, or how set operations ran; may be empty
 */
public record Measurement(
        StructureType type,
        long sizeBits,
        Map<String, Long> bitsByArray,
        SortedMap<Integer, Long> bitsByLevel,
        Map<Task, Double> nanos,
        String note) {
    public static final String DIRECTORIES = "directories";

    static Measurement refused(StructureType type, String reason) {
        return new Measurement(type, 0, Map.of(), new TreeMap<>(), Map.of(), reason);
    }

    static Measurement of(StructureType type, Layout layout, Map<Task, Double> nanos, String note) {
        Map<String, Long> byArray = new LinkedHashMap<>();
        SortedMap<Integer, Long> byLevel = new TreeMap<>();
        // An array whose entries are worked out takes whatever the others leave of the reported size.
        long unstored = layout.arrays().stream()
                        .mapToLong(array -> array.length() * array.width())
                        .sum()
                - layout.dataBits();
        for (StoredArray array : layout.arrays()) {
            long left = array.length() * array.width() - (array.isPartlyImplied() ? unstored : 0);
            byArray.merge(array.name().replaceFirst("[0-9]+$", ""), left, Long::sum);
            for (Segment segment : array.segments()) {
                long bits = Math.min(left, segment.length() * array.width());
                byLevel.merge(segment.level(), bits, Long::sum);
                left -= bits;
            }
            byLevel.merge(0, left, Long::sum);
        }
        byArray.put(DIRECTORIES, layout.sizeBits() - layout.dataBits());
        byLevel.merge(0, layout.sizeBits() - layout.dataBits(), Long::sum);
        byArray.values().removeIf(bits -> bits == 0);
        return new Measurement(type, layout.sizeBits(), byArray, byLevel, nanos, note);
    }

    public boolean wasBuilt() {
        return sizeBits > 0;
    }
}

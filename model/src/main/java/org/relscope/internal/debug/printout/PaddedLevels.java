package org.relscope.internal.debug.printout;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Joining;

/** Reads a print-out in which each level of each array is a list of its own, whose last word is padded with zeros. */
final class PaddedLevels implements Joining.Tape {
    private final Iterator<PrintedArray> parts;
    private final NumberForm form;
    private final Map<String, BitString.Builder> arrays = new LinkedHashMap<>();
    private DumpedArray part = DumpedArray.EMPTY;
    private String owner = "";
    private long used;
    private boolean fits;

    PaddedLevels(List<PrintedArray> parts, NumberForm form) {
        this.parts = parts.iterator();
        this.form = form;
        fits = parts.size() > 1;
    }

    /** Present if there is exactly one list for each level, and each is as long as the level above it calls for. */
    Optional<ArraySet> walk(Joining joining) {
        joining.walk().accept(this);
        if (!fits || parts.hasNext() || !part.canEndAt(used)) {
            return Optional.empty();
        }
        Map<String, DumpedArray> built = new LinkedHashMap<>();
        arrays.forEach((name, bits) -> built.put(name, DumpedArray.of(bits.build(), 0)));
        return Optional.of(new ArraySet(built));
    }

    @Override
    public long take(String array, int level, long count) {
        if (fits && count > 0 && !owner.equals(array + " " + level)) {
            Optional<DumpedArray> next =
                    part.canEndAt(used) && parts.hasNext() ? form.read(parts.next(), count) : Optional.empty();
            fits = next.isPresent();
            part = next.orElse(DumpedArray.EMPTY);
            owner = array + " " + level;
            used = 0;
        }
        fits &= used + count <= part.length();
        if (!fits) {
            return 0;
        }
        part.copyTo(arrays.computeIfAbsent(array, unseen -> new BitString.Builder()), used, count);
        used += count;
        return part.ones(used - count, count);
    }
}

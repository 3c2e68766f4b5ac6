package org.relscope.internal.debug.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Repair;

/**
 * The arrays of a dump in one reading.
 *
 * @param how for a reading that was guessed or searched for, the words that complete "It was read as"
 * @param repairs mistakes that are particular to this reading
 * @param bytes where the arrays lie, if the dump is a binary file
 */
public record DumpReading(
        ArraySet arrays,
        Basis basis,
        Optional<String> how,
        List<String> notes,
        List<Repair> repairs,
        Optional<Supplier<ByteMap>> bytes) {
    /** What a reading rests on, which decides how near to the right arrays it must come to be believed. */
    public enum Basis {
        /** The dump names its arrays, or has a known layout, or a search has already weighed the evidence. */
        CERTAIN,
        /** Zeros and ones that were taken for the arrays. */
        BITS,
        /** Numbers, which can be unpacked in so many ways that one may look like a tree by chance. */
        NUMBERS
    }

    public static DumpReading stated(ArraySet arrays, List<String> notes) {
        return new DumpReading(arrays, Basis.CERTAIN, Optional.empty(), notes, List.of(), Optional.empty());
    }

    public static DumpReading guessed(ArraySet arrays, Basis basis, String how, List<Repair> repairs) {
        return new DumpReading(arrays, basis, Optional.of(how), List.of(), repairs, Optional.empty());
    }

    public DumpReading lyingIn(Supplier<ByteMap> file) {
        return new DumpReading(arrays, basis, how, notes, repairs, Optional.of(file));
    }
}

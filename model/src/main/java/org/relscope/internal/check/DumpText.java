package org.relscope.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relscope.internal.dump.ArraySet;
import org.relscope.internal.dump.DumpedArray;
import org.relscope.internal.structure.Notation;
import org.relscope.internal.support.InputException;

/** A dump as text: bits in any grouping, array literals, hexadecimal, words, or the JSON of {@code layout}. */
public final class DumpText {
    private static final List<Integer> WIDTHS = List.of(64, 32, 16, 8, 4);
    private static final List<String> STATED = List.of("structure", "k", "rows", "columns", "side");
    private static final Pattern OPENING = Pattern.compile(
            "(?m)^[^#%\\n,=]{0,60}?(?<![\\w-])(?:[TLB]|[0-9]{1,10}-[0-9]{1,10})\"?(?:\\[[0-9]{0,12}])?[ \\t]{0,20}[=:]|\\A(?://.{0,200}\\n){0,9}\\s{0,80}\\{[^{]{0,400}\"arrays\"");

    private DumpText() {}

    /** Whether the start of a text names an array as a dump does. */
    public static boolean isOpenedBy(String head) {
        return OPENING.matcher(head).find();
    }

    public static Dump parse(String source, String text) {
        DumpScanner scanner = new DumpScanner(source, text.replace("\r\n", "\n").replace('\r', '\n'));
        Map<String, PrintedArray> all = scanner.scan();
        Map<String, String> stated = new HashMap<>();
        STATED.stream()
                .filter(all::containsKey)
                .forEach(name ->
                        stated.put(name, requireNonNull(all.get(name)).tokens().replace(' ', ',')));
        all.keySet().removeIf(name -> !DumpScanner.isArrayName(name));
        if (all.isEmpty()) {
            throw new InputException(source
                    + ": there is no named array in it; a dump looks like \"T = 1110 1101\" and \"L = 0011 0010\"");
        }
        return new Dump(
                source,
                all.keySet(),
                stated,
                scanner.notes(),
                notation -> unpack(
                        all.values().stream()
                                .filter(array -> notation.has(array.name()))
                                .map(PrintedArray::checked)
                                .toList(),
                        notation));
    }

    private static List<Dump.Unpacked> unpack(List<PrintedArray> arrays, Notation notation) {
        List<PrintedArray> packed = arrays.stream()
                .filter(array -> notation.isBitmap(array.name()) && !array.looksLikeBits())
                .toList();
        Map<String, DumpedArray> plain = new LinkedHashMap<>();
        arrays.forEach(array -> plain.put(
                array.name(),
                !notation.isBitmap(array.name())
                        ? array.asNumbers()
                        : array.looksLikeBits() ? array.asBits() : DumpedArray.EMPTY));
        if (packed.isEmpty()) {
            return List.of(new Dump.Unpacked(new ArraySet(plain), Optional.empty()));
        }
        // Beside words, a short array such as "1" or "10 01" may well be words too.
        List<PrintedArray> doubtful = arrays.stream()
                .filter(array -> notation.isBitmap(array.name()) && !array.isSurelyBits())
                .toList();
        List<Dump.Unpacked> readings = new ArrayList<>();
        for (List<PrintedArray> words :
                doubtful.size() == packed.size() ? List.of(packed) : List.of(packed, doubtful)) {
            packings(packed).forEach(packing -> unpack(words, packing, plain).ifPresent(readings::add));
        }
        if (readings.isEmpty()) {
            throw packed.get(0).error("the numbers are neither bits nor words of up to 64 bits");
        }
        return readings;
    }

    private static Optional<Dump.Unpacked> unpack(
            List<PrintedArray> words, PrintedArray.Packing packing, Map<String, DumpedArray> others) {
        Map<String, DumpedArray> arrays = new LinkedHashMap<>(others);
        for (PrintedArray array : words) {
            Optional<DumpedArray> bits = array.asWords(packing);
            if (bits.isEmpty()) {
                return Optional.empty();
            }
            arrays.put(array.name(), bits.get());
        }
        return Optional.of(new Dump.Unpacked(new ArraySet(arrays), Optional.of("the numbers were " + packing)));
    }

    /** The narrowest word that holds every token comes first, and the lowest bit before the highest. */
    private static Stream<PrintedArray.Packing> packings(List<PrintedArray> packed) {
        int longest = packed.stream().mapToInt(PrintedArray::longestToken).max().orElseThrow();
        boolean isPrefixed = packed.stream().allMatch(array -> array.tokens().startsWith("0x"));
        return WIDTHS.stream()
                .sorted(Comparator.comparingInt(width -> width >= longest ? width : Long.SIZE + 1))
                .flatMap(width -> (isPrefixed ? Stream.of(16) : Stream.of(10, 16))
                        .flatMap(radix -> Stream.of(true, false)
                                .map(lowestFirst -> new PrintedArray.Packing(width, lowestFirst, radix))));
    }
}

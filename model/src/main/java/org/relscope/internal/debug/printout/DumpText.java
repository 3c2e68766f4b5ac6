package org.relscope.internal.debug.printout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;

/** A dump as text: bits in any grouping, array literals, hexadecimal, words, JSON, or whatever else a program prints. */
public final class DumpText {

    private static final Pattern OPENING = Pattern.compile(
            "(?m)^[^#%\\n,=]{0,60}?(?<![\\w-])(?:[TLB]|[0-9]{1,10}-[0-9]{1,10})\"?(?:\\[[0-9]{0,12}])?[ \\t]{0,20}[=:]|\\A(?://.{0,200}\\n){0,9}\\s{0,80}\\{[^{]{0,400}\"arrays\"");

    /** So many named bits are what they seem, and a second scan of them would only take time. */
    private static final int FEWEST_CHARACTERS_BEYOND_DOUBT = 1 << 20;

    private DumpText() {}

    /** Whether the start of a text names an array as a dump does. */
    public static boolean isOpenedBy(String head) {
        return OPENING.matcher(head).find();
    }

    /** A text that is no dump is refused only when it is read, as the matrix may yet make sense of it. */
    public static Dump parse(String source, String text) {
        return parse(source, text, Optional.empty()).orReadAs(notation -> parse(source, text, Optional.of(notation)));
    }

    private static Dump parse(String source, String text, Optional<SequenceNotation> vocabulary) {
        Dump.Guesser otherForms = vocabulary
                .<Dump.Guesser>map(notation -> new SequenceText(source, text, notation))
                .orElseGet(() -> new PaperNames(source, text));
        Dump.Guesser printout = new PrintoutSearch(source, text);
        DumpScanner scanner = new DumpScanner(source, text, vocabulary);
        Map<String, PrintedArray> all;
        try {
            all = scanner.scan();
        } catch (InputException failure) {
            return Dump.unnamed(source, scanner.stated(), failure, otherForms).orGuessing(printout);
        }
        Map<String, String> stated = scanner.stated();
        all.keySet().removeIf(name -> !scanner.isArray(name));
        return new Dump(
                        source,
                        all.keySet(),
                        stated,
                        scanner.notes(),
                        spec -> unpack(source, all.values(), Dump.notationOf(spec)),
                        otherForms)
                .orGuessing((expected, progress, wanted) -> {
                    boolean areBits = all.values().stream()
                            .allMatch(array -> array.problem().isEmpty() && array.looksLikeBits());
                    boolean isWhole = all.keySet().containsAll(expected.needed());
                    // The search does not know the names of a sequence's counters, and would pass over wrong ones.
                    boolean isInDoubt = vocabulary.isPresent()
                            ? all.keySet().stream().allMatch(expected.notation()::isBitmap)
                                    && (all.isEmpty() || !isWhole || !areBits)
                            : text.length() < FEWEST_CHARACTERS_BEYOND_DOUBT || !isWhole || !areBits;
                    if (isInDoubt) {
                        printout.guess(expected, progress, wanted);
                    }
                });
    }

    static List<DumpReading> unpack(String source, Collection<PrintedArray> named, Notation notation) {
        if (named.isEmpty()) {
            throw new InputException(source + ": there is no named array in it; "
                    + (notation instanceof SequenceNotation
                            ? "a dump has a line for each, as relscope layout prints them"
                            : "a dump looks like \"T = 1110 1101\" and \"L = 0011 0010\""));
        }
        List<PrintedArray> arrays = named.stream()
                .filter(array -> notation.has(array.name()))
                .map(PrintedArray::checked)
                .toList();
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
            return List.of(DumpReading.stated(new ArraySet(plain), List.of()));
        }
        // Beside words, a short array such as "1" or "10 01" may well be words too.
        List<PrintedArray> doubtful = arrays.stream()
                .filter(array -> notation.isBitmap(array.name()) && !array.isSurelyBits())
                .toList();
        List<DumpReading> readings = new ArrayList<>();
        for (List<PrintedArray> words :
                doubtful.size() == packed.size() ? List.of(packed) : List.of(packed, doubtful)) {
            PrintedArray.packings(packed)
                    .forEach(packing -> unpack(words, packing, plain).ifPresent(readings::add));
        }
        if (readings.isEmpty()) {
            throw packed.get(0).error("the numbers are neither bits nor words of up to 64 bits");
        }
        return readings;
    }

    private static Optional<DumpReading> unpack(
            List<PrintedArray> words, PrintedArray.Packing packing, Map<String, DumpedArray> others) {
        Map<String, DumpedArray> arrays = new LinkedHashMap<>(others);
        for (PrintedArray array : words) {
            Optional<DumpedArray> bits = array.asWords(packing);
            if (bits.isEmpty()) {
                return Optional.empty();
            }
            arrays.put(array.name(), bits.get());
        }
        return Optional.of(DumpReading.stated(new ArraySet(arrays), List.of("the numbers were read as " + packing)));
    }
}

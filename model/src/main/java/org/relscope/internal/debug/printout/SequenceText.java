package org.relscope.internal.debug.printout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;
import org.relscope.internal.debug.check.ExpectedArrays;

/** Reads the named arrays of a bitmap or a string that are printed in another form than plain bits or numbers. */
record SequenceText(String source, String text, SequenceNotation names) implements Dump.Guesser {
    /** An item of a list in JSON, with what follows it. */
    private static final Pattern ITEM = Pattern.compile("\\G\\s*(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([0-9.]+))\\s*[,\\]]");

    @Override
    public void guess(ExpectedArrays expected, Progress progress, Predicate<DumpReading> wanted) {
        SequenceNotation notation = (SequenceNotation) expected.notation();
        Alphabet alphabet = Sequences.in(expected.matrix()).orElseThrow().alphabet();
        Map<String, DumpedArray> converted = new LinkedHashMap<>();
        String numbered = text;
        for (StoredArray array : expected.instance().structure().layout().arrays()) {
            if (alphabet.hasNames() && notation.holdsSymbols(array.name())) {
                numbered = withNumbers(numbered, array.name(), alphabet);
            }
        }
        try {
            Map<String, PrintedArray> printed = new DumpScanner(source, numbered, Optional.of(names)).scan();
            printed.keySet().removeIf(name -> !notation.has(name));
            printed.forEach((name, array) -> notation.inOtherForm(
                            name, List.of(array.checked().tokens().split(" ")), expected.instance())
                    .or(() -> asWordsOfOneBit(array, expected.right().get(name).length())
                            .filter(words -> notation.isBitmap(name)))
                    .ifPresent(entries -> converted.put(name, entries)));
            if (converted.isEmpty() && numbered.equals(text)) {
                return;
            }
            printed.keySet().removeAll(converted.keySet());
            List<DumpReading> others = printed.isEmpty()
                    ? List.of(DumpReading.stated(ArraySet.NONE, List.of()))
                    : DumpText.unpack(source, printed.values(), notation);
            boolean unusedWantsMore = others.stream()
                    .map(reading -> DumpReading.stated(reading.arrays().plus(new ArraySet(converted)), reading.notes()))
                    .allMatch(wanted);
        } catch (InputException unusedMisfit) {
            // It is in none of these forms, and other guesses follow.
        }
    }

    /** Words that are all 0 or 1 look like bits, but they are far fewer, and just as many as the array takes. */
    private static Optional<DumpedArray> asWordsOfOneBit(PrintedArray array, long length) {
        long words = (array.tokens().length() + 1L) / 2;
        return IntStream.of(Long.SIZE, Integer.SIZE, Byte.SIZE)
                .filter(width -> words < length
                        && (length + width - 1) / width == words
                        && array.looksLikeBits()
                        && array.tokens().replace(" ", "").length() == words)
                .mapToObj(width -> array.asWords(new PrintedArray.Packing(width, true, 10)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** With the symbols of one array replaced by their numbers, if it has nothing but symbols. */
    private static String withNumbers(String text, String array, Alphabet alphabet) {
        Matcher start = Pattern.compile("(?m)^" + array + " ?[=:](.*)|\"" + array + "\" ?: ?\\[")
                .matcher(text);
        if (!start.find()) {
            return text;
        }
        List<String> labels = new ArrayList<>();
        int end = start.end();
        if (start.group(1) != null) {
            labels.addAll(List.of(start.group(1).strip().split(" +")));
        } else {
            Matcher item = ITEM.matcher(text).region(end, text.length());
            while (text.charAt(end - 1) != ']' && item.find()) {
                labels.add(item.group(1) == null ? item.group(2) : item.group(1).replaceAll("\\\\(.)", "$1"));
                end = item.end();
            }
        }
        Map<String, String> numbers = new HashMap<>();
        IntStream.range(0, alphabet.size()).forEach(symbol -> numbers.put(alphabet.label(symbol), "" + symbol));
        return numbers.keySet().containsAll(labels)
                ? text.substring(0, start.start()) + array + " = "
                        + labels.stream().map(numbers::get).collect(Collectors.joining(" ")) + "\n"
                        + text.substring(end)
                : text;
    }
}

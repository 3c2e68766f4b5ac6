package org.relscope.internal.debug.printout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Repair;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.DumpReading;
import org.relscope.internal.debug.check.ExpectedArrays;
import org.relscope.internal.debug.check.StreamCuts;

/**
 * One guess at which of a print-out's runs of numbers hold which array.
 *
 * @param separate the runs of each array that stands by itself
 * @param joined the runs that hold the other arrays end to end; there may be none
 */
record RunAssignment(Map<String, List<NumberRun>> separate, List<NumberRun> joined) {
    private static final int MOST_ARRAYS_DESCRIBED = 3;

    /** The characters in its runs, which measure the work of reading it once. */
    long size() {
        return runs().mapToLong(run -> run.tokens().length() + 1L).sum();
    }

    /** One reading or more for each form that the numbers may have. */
    Stream<DumpReading> readings(ExpectedArrays expected) {
        Map<String, PrintedArray> printed = new LinkedHashMap<>();
        separate.forEach((name, runs) -> printed.put(name, printed(runs)));
        PrintedArray together = printed(joined);
        List<PrintedArray> bitmaps = Stream.concat(
                        printed.keySet().stream()
                                .filter(expected.notation()::isBitmap)
                                .map(printed::get),
                        Stream.of(together))
                .toList();
        return NumberForm.of(
                        bitmaps,
                        runs().allMatch(run -> run.isBracketed() || run.tokens().isEmpty()),
                        runs().anyMatch(NumberRun::isOpenEnded))
                .stream()
                .flatMap(form -> separateArrays(printed, form, expected).stream()
                        .flatMap(arrays -> joined.isEmpty()
                                ? Stream.of(reading(arrays, form, "", List.of()))
                                : joinedReadings(together, arrays, form, expected)));
    }

    private static Optional<ArraySet> separateArrays(
            Map<String, PrintedArray> printed, NumberForm form, ExpectedArrays expected) {
        Map<String, DumpedArray> arrays = new LinkedHashMap<>();
        for (Map.Entry<String, PrintedArray> array : printed.entrySet()) {
            Optional<DumpedArray> entries = expected.notation().isBitmap(array.getKey())
                    ? form.read(
                            array.getValue(),
                            expected.right().get(array.getKey()).length())
                    : array.getValue().asNumbersIfAny();
            if (entries.isEmpty()) {
                return Optional.empty();
            }
            arrays.put(array.getKey(), entries.get());
        }
        return Optional.of(new ArraySet(arrays));
    }

    private Stream<DumpReading> joinedReadings(
            PrintedArray together, ArraySet apart, NumberForm form, ExpectedArrays expected) {
        long rightLength = expected.streamMap(expected.joinings().get(0))
                .only(array -> !separate.containsKey(array))
                .length();
        Optional<DumpedArray> stream = form.read(together, rightLength);
        if (stream.isEmpty() && !(form instanceof NumberForm.Positions)) {
            return Stream.empty();
        }
        List<PrintedArray> parts = joined.stream()
                .filter(run -> !run.tokens().isEmpty())
                .map(run -> printed(List.of(run)))
                .toList();
        Stream<DumpReading> unbroken = stream.stream()
                .flatMap(bits -> new StreamCuts(expected, bits, apart).all())
                .map(split -> reading(
                        split.arrays(),
                        form,
                        "one bitmap on " + NumberRun.linesOf(joined) + " that holds "
                                + split.joining().title(),
                        split.repairs()));
        return form instanceof NumberForm.Digits || !separate.isEmpty()
                ? unbroken
                : Stream.concat(
                        unbroken,
                        Stream.concat(expected.joinings().stream(), expected.otherJoinings().stream())
                                .filter(joining -> !joining.isDepthFirst())
                                .flatMap(joining -> Stream.concat(
                                                new PaddedLevels(parts, form).walk(joining).stream(),
                                                stream
                                                        .flatMap(bits -> arrayByWord(bits, joining, form, expected))
                                                        .stream())
                                        .map(arrays -> reading(
                                                arrays,
                                                form,
                                                joining.title() + " on " + NumberRun.linesOf(joined)
                                                        + ", each part padded",
                                                List.of()))));
    }

    /** For arrays that each start at a new word. The text does not show where, so the right lengths are used. */
    private static Optional<ArraySet> arrayByWord(
            DumpedArray words, Joining joining, NumberForm form, ExpectedArrays expected) {
        if (!(form instanceof NumberForm.Packed packed)
                || !joining.equals(expected.joinings().get(0))) {
            return Optional.empty();
        }
        int width = packed.packing().width();
        Map<String, Long> lengths = expected.streamMap(joining).lengths();
        return Optional.of(words).map(stream -> {
            Map<String, DumpedArray> arrays = new LinkedHashMap<>();
            long start = 0;
            for (Map.Entry<String, Long> array : lengths.entrySet()) {
                long length = arrays.size() + 1 == lengths.size()
                        ? stream.length() - start
                        : (array.getValue() + width - 1) / width * width;
                arrays.put(array.getKey(), stream.slice(start, length, width - 1));
                start += length;
            }
            return new ArraySet(arrays);
        });
    }

    private DumpReading reading(ArraySet arrays, NumberForm form, String ofJoined, List<Repair> repairs) {
        List<Map.Entry<String, List<NumberRun>>> given = separate.entrySet().stream()
                .filter(array -> !array.getValue().isEmpty())
                .toList();
        List<String> parts = new ArrayList<>(given.stream()
                .limit(MOST_ARRAYS_DESCRIBED)
                .map(array -> array.getKey() + " on " + NumberRun.linesOf(array.getValue()))
                .toList());
        if (given.size() > MOST_ARRAYS_DESCRIBED) {
            parts.add(Words.count(given.size() - MOST_ARRAYS_DESCRIBED, "more array"));
        }
        if (!ofJoined.isEmpty()) {
            parts.add(ofJoined);
        }
        return DumpReading.guessed(
                arrays,
                form instanceof NumberForm.Digits ? DumpReading.Basis.BITS : DumpReading.Basis.NUMBERS,
                Words.listed(parts) + ", " + form,
                repairs);
    }

    private Stream<NumberRun> runs() {
        return Stream.concat(separate.values().stream().flatMap(List::stream), joined.stream());
    }

    private static PrintedArray printed(List<NumberRun> runs) {
        String tokens = runs.stream()
                .map(NumberRun::tokens)
                .filter(Predicate.not(String::isEmpty))
                .collect(Collectors.joining(" "));
        return new PrintedArray("", 0, "", tokens, Optional.empty());
    }
}

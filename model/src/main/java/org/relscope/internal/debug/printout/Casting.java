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
import org.relscope.internal.debug.check.Sought;
import org.relscope.internal.debug.check.StreamCuts;
import org.relscope.internal.debug.check.Unpacked;

/**
 * Which runs of a print-out play which array.
 *
 * @param own the runs of each array that stands by itself
 * @param joined the runs that hold the other arrays end to end; there may be none
 */
record Casting(Map<String, List<Run>> own, List<Run> joined) {
    private static final int MOST_ARRAYS_DESCRIBED = 3;

    /** The characters that one form has to go through. */
    long size() {
        return runs().mapToLong(run -> run.tokens().length() + 1L).sum();
    }

    /** One reading or more for each form that the numbers may have. */
    Stream<Unpacked> readings(Sought sought) {
        Map<String, PrintedArray> printed = new LinkedHashMap<>();
        own.forEach((name, runs) -> printed.put(name, printed(runs)));
        PrintedArray together = printed(joined);
        List<PrintedArray> bitmaps = Stream.concat(
                        printed.keySet().stream()
                                .filter(sought.notation()::isBitmap)
                                .map(printed::get),
                        Stream.of(together))
                .toList();
        return Form.of(
                        bitmaps,
                        runs().allMatch(run -> run.isBracketed() || run.tokens().isEmpty()),
                        runs().anyMatch(Run::isOpenEnded))
                .stream()
                .flatMap(form -> ownArrays(printed, form, sought).stream()
                        .flatMap(arrays -> joined.isEmpty()
                                ? Stream.of(reading(arrays, form, "", List.of()))
                                : joinedReadings(together, arrays, form, sought)));
    }

    private static Optional<ArraySet> ownArrays(Map<String, PrintedArray> printed, Form form, Sought sought) {
        Map<String, DumpedArray> arrays = new LinkedHashMap<>();
        for (Map.Entry<String, PrintedArray> array : printed.entrySet()) {
            Optional<DumpedArray> entries = sought.notation().isBitmap(array.getKey())
                    ? form.read(
                            array.getValue(), sought.right().get(array.getKey()).length())
                    : array.getValue().asNumbersIfAny();
            if (entries.isEmpty()) {
                return Optional.empty();
            }
            arrays.put(array.getKey(), entries.get());
        }
        return Optional.of(new ArraySet(arrays));
    }

    private Stream<Unpacked> joinedReadings(PrintedArray together, ArraySet apart, Form form, Sought sought) {
        long expected = sought.route(sought.joinings().get(0))
                .only(array -> !own.containsKey(array))
                .length();
        Optional<DumpedArray> stream = form.read(together, expected);
        if (stream.isEmpty() && !(form instanceof Form.Positions)) {
            return Stream.empty();
        }
        List<PrintedArray> parts = joined.stream()
                .filter(run -> !run.tokens().isEmpty())
                .map(run -> printed(List.of(run)))
                .toList();
        Stream<Unpacked> unbroken = stream.stream()
                .flatMap(bits -> new StreamCuts(sought, bits, apart).all())
                .map(split -> reading(
                        split.arrays(),
                        form,
                        "one bitmap on " + Run.linesOf(joined) + " that holds "
                                + split.joining().title(),
                        split.repairs()));
        return form instanceof Form.Digits || !own.isEmpty()
                ? unbroken
                : Stream.concat(
                        unbroken,
                        Stream.concat(sought.joinings().stream(), sought.otherJoinings().stream())
                                .filter(joining -> !joining.isDepthFirst())
                                .flatMap(joining -> Stream.concat(
                                                new PaddedParts(parts, form).walk(joining).stream(),
                                                stream
                                                        .flatMap(bits -> arrayByWord(bits, joining, form, sought))
                                                        .stream())
                                        .map(arrays -> reading(
                                                arrays,
                                                form,
                                                joining.title() + " on " + Run.linesOf(joined) + ", each part padded",
                                                List.of()))));
    }

    /** Each array starts a new word, but nothing shows where. */
    private static Optional<ArraySet> arrayByWord(DumpedArray words, Joining joining, Form form, Sought sought) {
        if (!(form instanceof Form.Packed packed)
                || !joining.equals(sought.joinings().get(0))) {
            return Optional.empty();
        }
        int width = packed.packing().width();
        Map<String, Long> lengths = sought.route(joining).lengths();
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

    private Unpacked reading(ArraySet arrays, Form form, String ofJoined, List<Repair> repairs) {
        List<Map.Entry<String, List<Run>>> given = own.entrySet().stream()
                .filter(array -> !array.getValue().isEmpty())
                .toList();
        List<String> parts = new ArrayList<>(given.stream()
                .limit(MOST_ARRAYS_DESCRIBED)
                .map(array -> array.getKey() + " on " + Run.linesOf(array.getValue()))
                .toList());
        if (given.size() > MOST_ARRAYS_DESCRIBED) {
            parts.add(Words.count(given.size() - MOST_ARRAYS_DESCRIBED, "more array"));
        }
        if (!ofJoined.isEmpty()) {
            parts.add(ofJoined);
        }
        return Unpacked.guessed(
                arrays,
                form instanceof Form.Digits ? Unpacked.Basis.BITS : Unpacked.Basis.NUMBERS,
                Words.listed(parts) + ", " + form,
                repairs);
    }

    private Stream<Run> runs() {
        return Stream.concat(own.values().stream().flatMap(List::stream), joined.stream());
    }

    private static PrintedArray printed(List<Run> runs) {
        String tokens = runs.stream()
                .map(Run::tokens)
                .filter(Predicate.not(String::isEmpty))
                .collect(Collectors.joining(" "));
        return new PrintedArray("", 0, "", tokens, Optional.empty());
    }
}

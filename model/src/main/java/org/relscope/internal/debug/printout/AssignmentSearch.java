package org.relscope.internal.debug.printout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.debug.check.ExpectedArrays;

/**
 * Lists the plausible ways to assign a print-out's runs to arrays. Runs that follow each other under one label make a
 * passage, which is taken or left as a whole, so that leaving something out cannot hide a fault.
 */
final class AssignmentSearch {
    private static final int MOST_PASSAGES_TRIMMED = 3;
    private static final int MOST_PASSAGES_PAIRED = 8;
    private static final int MOST_BOUNDARIES = 16;

    /** A tree of fewer bits may be matched by any stray number. */
    private static final int FEWEST_TELLING_BITS = 32;

    private record Passage(List<NumberRun> runs, Optional<String> name) {
        long size() {
            return runs.stream().mapToLong(run -> run.tokens().length()).sum();
        }

        String label() {
            return runs.get(0).label();
        }
    }

    private final ExpectedArrays expected;
    private final List<Passage> passages = new ArrayList<>();

    AssignmentSearch(List<NumberRun> runs, ExpectedArrays expected) {
        this.expected = expected;
        Passage last = null;
        for (NumberRun run : runs) {
            Optional<String> name = run.nameIn(expected.notation());
            if (last == null
                    || !last.name().equals(name)
                    || (!last.label().equals(run.label()) && last.size() > 0)
                    || (run.isSetApart() && name.isEmpty())) {
                last = new Passage(new ArrayList<>(), name);
                passages.add(last);
            }
            last.runs().add(run);
        }
    }

    /** If every array is named, the names decide. Otherwise they are hints. */
    Stream<RunAssignment> all() {
        List<Map<String, List<NumberRun>>> byName = byName();
        if (byName.get(0).keySet().containsAll(expected.needed())
                && !byName.get(0).isEmpty()) {
            return byName.stream().map(separate -> new RunAssignment(separate, List.of()));
        }
        List<Passage> unnamed =
                passages.stream().filter(passage -> passage.name().isEmpty()).toList();
        Map<String, List<NumberRun>> tables = new LinkedHashMap<>(byName.get(0));
        tables.keySet().removeIf(expected.notation()::isBitmap);
        List<Passage> bitmaps = passages.stream()
                .filter(passage -> passage.name().filter(tables::containsKey).isEmpty())
                .toList();
        List<Passage> named = bitmaps.stream()
                .filter(passage -> passage.name().isPresent() && passage.size() > 0)
                .toList();
        Map<String, List<NumberRun>> hinted = byName.get(0);
        return Stream.concat(
                choices(unnamed).flatMap(chosen -> assignments(hinted, chosen)),
                hinted.size() == tables.size()
                        ? Stream.empty()
                        : Stream.concat(
                                Stream.of(new RunAssignment(hinted, List.of())),
                                choices(bitmaps)
                                        .filter(chosen -> chosen.containsAll(named))
                                        .flatMap(chosen -> assignments(tables, chosen))));
    }

    /** An array that is named more than once was printed in parts, or again after a change. */
    private List<Map<String, List<NumberRun>>> byName() {
        Map<String, List<Passage>> named = new LinkedHashMap<>();
        passages.forEach(passage -> passage.name()
                .ifPresent(name ->
                        named.computeIfAbsent(name, unseen -> new ArrayList<>()).add(passage)));
        return Stream.<Function<List<Passage>, List<NumberRun>>>of(
                        AssignmentSearch::runsOf,
                        all -> all.get(all.size() - 1).runs(),
                        all -> Collections.max(all, Comparator.comparingLong(Passage::size))
                                .runs())
                .map(choice -> {
                    Map<String, List<NumberRun>> separate = new LinkedHashMap<>();
                    named.forEach((name, all) -> separate.put(name, choice.apply(all)));
                    return separate;
                })
                .distinct()
                .toList();
    }

    /** All passages, all but some at either end, all of one label, and any one or two of the largest. */
    private Stream<List<Passage>> choices(List<Passage> all) {
        List<Passage> largest = all.stream()
                .sorted(Comparator.comparingLong(Passage::size).reversed())
                .limit(MOST_PASSAGES_PAIRED)
                .toList();
        List<Passage> few = all.size() == largest.size()
                ? all
                : all.stream().filter(largest::contains).toList();
        List<List<Passage>> choices = new ArrayList<>();
        for (int front = 0; front <= MOST_PASSAGES_TRIMMED; front++) {
            for (int back = 0; back <= MOST_PASSAGES_TRIMMED && front + back < all.size(); back++) {
                choices.add(all.subList(front, all.size() - back));
            }
        }
        for (int one = 0; one < few.size(); one++) {
            String label = few.get(one).label();
            choices.add(
                    all.stream().filter(other -> other.label().equals(label)).toList());
            choices.add(List.of(few.get(one)));
            for (int other = one + 1; other < few.size(); other++) {
                choices.add(List.of(few.get(one), few.get(other)));
            }
        }
        return choices.stream()
                .filter(chosen -> expected.bits() >= FEWEST_TELLING_BITS || chosen.contains(largest.get(0)))
                .distinct();
    }

    private Stream<RunAssignment> assignments(Map<String, List<NumberRun>> fixed, List<Passage> chosen) {
        List<NumberRun> runs = runsOf(chosen);
        List<List<NumberRun>> byPassage = chosen.stream().map(Passage::runs).toList();
        List<List<NumberRun>> byRun = runs.stream().map(List::of).toList();
        List<List<NumberRun>> byToken = runs.size() > 1
                ? List.of()
                : Stream.of(runs.get(0).tokens().split(" ", MOST_BOUNDARIES))
                        .map(token -> List.of(runs.get(0).withTokens(token)))
                        .toList();
        Stream<RunAssignment> apart = orders(fixed.keySet())
                .flatMap(order -> Stream.concat(
                                Stream.of(byPassage, byRun, byToken).filter(parts -> parts.size() == order.size()),
                                order.size() == 2 ? halves(runs) : Stream.empty())
                        .distinct()
                        .map(parts -> {
                            Map<String, List<NumberRun>> separate = new LinkedHashMap<>(fixed);
                            IntStream.range(0, order.size())
                                    .forEach(index -> separate.put(order.get(index), parts.get(index)));
                            return new RunAssignment(separate, List.of());
                        }));
        return Stream.concat(apart, Stream.of(new RunAssignment(fixed, runs)));
    }

    /** The first array may take several runs, such as one for each level. */
    private static Stream<List<List<NumberRun>>> halves(List<NumberRun> runs) {
        return IntStream.iterate(runs.size() - 1, cut -> cut > 0, cut -> cut - 1)
                .limit(MOST_BOUNDARIES)
                .mapToObj(cut -> List.of(runs.subList(0, cut), runs.subList(cut, runs.size())));
    }

    /** The orders in which the arrays that are still to be found may have been printed, with or without the empty ones. */
    private Stream<List<String>> orders(Set<String> found) {
        List<String> ours = List.copyOf(expected.right().names());
        List<String> tables = ours.stream()
                .filter(name -> !expected.notation().isBitmap(name))
                .toList();
        return Stream.concat(
                        Stream.of(
                                ours,
                                ours.stream()
                                        .filter(name ->
                                                expected.right().get(name).length() > 0)
                                        .toList(),
                                ours.size() == 2 ? List.of(ours.get(1), ours.get(0)) : ours),
                        expected.joinings().stream()
                                .filter(joining -> !joining.isDepthFirst())
                                .map(joining -> Stream.concat(
                                                expected.streamMap(joining).lengths().keySet().stream(),
                                                tables.stream()
                                                        .filter(name -> expected.right()
                                                                        .get(name)
                                                                        .length()
                                                                > 0))
                                        .toList()))
                .map(order ->
                        order.stream().filter(name -> !found.contains(name)).toList())
                .filter(order -> !order.isEmpty())
                .distinct();
    }

    private static List<NumberRun> runsOf(List<Passage> passages) {
        return passages.stream().flatMap(passage -> passage.runs().stream()).toList();
    }
}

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
import org.relscope.internal.debug.check.Sought;

/**
 * The plausible ways to cast a print-out's runs as the arrays. Runs that follow each other under one label make a
 * passage, which is taken or left as a whole, so that leaving something out cannot hide a fault.
 */
final class Castings {
    private static final int MOST_PASSAGES_TRIMMED = 3;
    private static final int MOST_PASSAGES_PAIRED = 8;
    private static final int MOST_BOUNDARIES = 16;

    /** A tree of fewer bits may be matched by any stray number. */
    private static final int FEWEST_TELLING_BITS = 32;

    private record Passage(List<Run> runs, Optional<String> name) {
        long size() {
            return runs.stream().mapToLong(run -> run.tokens().length()).sum();
        }

        String label() {
            return runs.get(0).label();
        }
    }

    private final Sought sought;
    private final List<Passage> passages = new ArrayList<>();

    Castings(List<Run> runs, Sought sought) {
        this.sought = sought;
        Passage last = null;
        for (Run run : runs) {
            Optional<String> name = run.nameIn(sought.notation());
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
    Stream<Casting> all() {
        List<Map<String, List<Run>>> byName = byName();
        if (byName.get(0).keySet().containsAll(sought.needed())
                && !byName.get(0).isEmpty()) {
            return byName.stream().map(own -> new Casting(own, List.of()));
        }
        List<Passage> unnamed =
                passages.stream().filter(passage -> passage.name().isEmpty()).toList();
        Map<String, List<Run>> tables = new LinkedHashMap<>(byName.get(0));
        tables.keySet().removeIf(sought.notation()::isBitmap);
        List<Passage> bitmaps = passages.stream()
                .filter(passage -> passage.name().filter(tables::containsKey).isEmpty())
                .toList();
        List<Passage> named = bitmaps.stream()
                .filter(passage -> passage.name().isPresent() && passage.size() > 0)
                .toList();
        Map<String, List<Run>> hinted = byName.get(0);
        return Stream.concat(
                choices(unnamed).flatMap(chosen -> castings(hinted, chosen)),
                hinted.size() == tables.size()
                        ? Stream.empty()
                        : Stream.concat(
                                Stream.of(new Casting(hinted, List.of())),
                                choices(bitmaps)
                                        .filter(chosen -> chosen.containsAll(named))
                                        .flatMap(chosen -> castings(tables, chosen))));
    }

    /** An array that is named more than once was printed in parts, or again after a change. */
    private List<Map<String, List<Run>>> byName() {
        Map<String, List<Passage>> named = new LinkedHashMap<>();
        passages.forEach(passage -> passage.name()
                .ifPresent(name ->
                        named.computeIfAbsent(name, unseen -> new ArrayList<>()).add(passage)));
        return Stream.<Function<List<Passage>, List<Run>>>of(
                        Castings::runsOf,
                        all -> all.get(all.size() - 1).runs(),
                        all -> Collections.max(all, Comparator.comparingLong(Passage::size))
                                .runs())
                .map(choice -> {
                    Map<String, List<Run>> own = new LinkedHashMap<>();
                    named.forEach((name, all) -> own.put(name, choice.apply(all)));
                    return own;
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
                .filter(chosen -> sought.bits() >= FEWEST_TELLING_BITS || chosen.contains(largest.get(0)))
                .distinct();
    }

    private Stream<Casting> castings(Map<String, List<Run>> fixed, List<Passage> chosen) {
        List<Run> runs = runsOf(chosen);
        List<List<Run>> byPassage = chosen.stream().map(Passage::runs).toList();
        List<List<Run>> byRun = runs.stream().map(List::of).toList();
        List<List<Run>> byToken = runs.size() > 1
                ? List.of()
                : Stream.of(runs.get(0).tokens().split(" ", MOST_BOUNDARIES))
                        .map(token -> List.of(runs.get(0).withTokens(token)))
                        .toList();
        Stream<Casting> apart = orders(fixed.keySet())
                .flatMap(order -> Stream.concat(
                                Stream.of(byPassage, byRun, byToken).filter(parts -> parts.size() == order.size()),
                                order.size() == 2 ? halves(runs) : Stream.empty())
                        .distinct()
                        .map(parts -> {
                            Map<String, List<Run>> own = new LinkedHashMap<>(fixed);
                            IntStream.range(0, order.size())
                                    .forEach(index -> own.put(order.get(index), parts.get(index)));
                            return new Casting(own, List.of());
                        }));
        return Stream.concat(apart, Stream.of(new Casting(fixed, runs)));
    }

    /** The first array may take several runs, such as one for each level. */
    private static Stream<List<List<Run>>> halves(List<Run> runs) {
        return IntStream.iterate(runs.size() - 1, cut -> cut > 0, cut -> cut - 1)
                .limit(MOST_BOUNDARIES)
                .mapToObj(cut -> List.of(runs.subList(0, cut), runs.subList(cut, runs.size())));
    }

    /** The orders in which the arrays that are still to be found may have been printed, with or without the empty ones. */
    private Stream<List<String>> orders(Set<String> found) {
        List<String> ours = List.copyOf(sought.right().names());
        List<String> tables =
                ours.stream().filter(name -> !sought.notation().isBitmap(name)).toList();
        return Stream.concat(
                        Stream.of(
                                ours,
                                ours.stream()
                                        .filter(name -> sought.right().get(name).length() > 0)
                                        .toList(),
                                ours.size() == 2 ? List.of(ours.get(1), ours.get(0)) : ours),
                        sought.joinings().stream()
                                .filter(joining -> !joining.isDepthFirst())
                                .map(joining -> Stream.concat(
                                                sought.route(joining).lengths().keySet().stream(),
                                                tables.stream()
                                                        .filter(name -> sought.right()
                                                                        .get(name)
                                                                        .length()
                                                                > 0))
                                        .toList()))
                .map(order ->
                        order.stream().filter(name -> !found.contains(name)).toList())
                .filter(order -> !order.isEmpty())
                .distinct();
    }

    private static List<Run> runsOf(List<Passage> passages) {
        return passages.stream().flatMap(passage -> passage.runs().stream()).toList();
    }
}

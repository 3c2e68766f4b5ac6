package org.relscope.internal.debug.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Route;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.Sought;

/**
 * How a file may hold the right arrays: as which streams, in which order.
 *
 * @param keepsArraysWhole false if each level is a stream of its own
 */
record Plan(Joining joining, List<Route> streams, boolean keepsArraysWhole) {
    private static final int MOST_STREAMS = 64;

    /** The likeliest first. Those of a joining are worked out only when it is reached. */
    static Stream<Plan> all(Sought sought) {
        return sought.joinings().stream().flatMap(joining -> of(joining, sought.route(joining)).stream());
    }

    private static List<Plan> of(Joining joining, Route route) {
        List<String> names = List.copyOf(route.lengths().keySet());
        List<Plan> plans = new ArrayList<>(List.of(new Plan(joining, List.of(route), true)));
        if (names.size() > 1 && names.size() <= MOST_STREAMS) {
            plans.add(new Plan(
                    joining,
                    names.stream().map(name -> route.only(name::equals)).toList(),
                    true));
        }
        if (names.size() > 2) {
            Predicate<String> isFirst = names.get(0)::equals;
            Predicate<String> isLast = names.get(names.size() - 1)::equals;
            plans.add(new Plan(joining, List.of(route.only(isLast.negate()), route.only(isLast)), true));
            plans.add(new Plan(joining, List.of(route.only(isFirst), route.only(isFirst.negate())), true));
        }
        if (!joining.isDepthFirst() && route.pieces() > names.size() && route.pieces() <= MOST_STREAMS) {
            plans.add(new Plan(
                    joining,
                    IntStream.range(0, route.pieces()).mapToObj(route::piece).toList(),
                    false));
        }
        return plans;
    }

    /** The words that complete "It was read as". */
    String describe(List<Site> sites) {
        String places = sites.size() == 1
                ? "one bitmap at byte " + sites.get(0).start() + " that holds " + joining.title()
                : sites.size() > 3 || !keepsArraysWhole
                        ? Words.count(sites.size(), keepsArraysWhole ? "array" : "part")
                                + ", each by itself, from byte "
                                + sites.stream().mapToInt(Site::start).min().orElseThrow()
                        : Words.listed(sites.stream()
                                .map(site -> nameOf(site.route()) + " at byte " + site.start())
                                .toList());
        return (joining.isDepthFirst() ? "a tree in depth-first order, which is a layout in its own right: " : "")
                + places + ", in " + sites.get(0).order();
    }

    private static String nameOf(Route route) {
        List<String> names = List.copyOf(route.lengths().keySet());
        return names.size() <= 2 ? String.join(":", names) : Words.count(names.size(), "joined array");
    }
}

package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.support.Words;

/** Opens up a rank or a select on a {@link GmrSequence}, from what it hears while that runs. */
final class GmrLookup implements GmrSequence.Listener {

    private final GmrSequence sequence;
    private final long symbol;
    private final Numbering numbering;

    private int chunk;
    private long earlier;
    private UnaryGroups.Run run = new UnaryGroups.Run(0, 0);
    private Optional<UnaryGroups.Run> searched = Optional.empty();
    private final List<Walk> walks = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();

    private record Move(int from, int to, boolean isShortcut) {}

    private record Walk(int place, int position, List<Move> moves) {}

    GmrLookup(GmrSequence sequence, long symbol, Numbering numbering) {
        this.sequence = sequence;
        this.symbol = symbol;
        this.numbering = numbering;
    }

    @Override
    public void chunk(int number, long before) {
        chunk = number;
        earlier = before;
    }

    @Override
    public void run(UnaryGroups.Run places) {
        run = places;
    }

    @Override
    public void narrowed(UnaryGroups.Run rest) {
        searched = Optional.of(rest);
    }

    @Override
    public void moved(int from, int to, boolean isShortcut) {
        moves.add(new Move(from, to, isShortcut));
    }

    @Override
    public void inverted(int place, int position) {
        walks.add(new Walk(place, position, List.copyOf(moves)));
        moves.clear();
    }

    List<Lookup.Stage> ofRank(long position, long rank) {
        List<Lookup.Stage> stages = new ArrayList<>(List.of(chunks("Position " + numbering.of(position)
                + " lies in chunk " + numbering.of(chunk) + ". The bitmap A counts each symbol chunk by chunk, and")));
        if (searched.isEmpty() || run.size() == 0) {
            stages.add(places(
                    run.size() == 0
                            ? "So there is nothing to search."
                            : "The position is the last of all, so no search is needed.",
                    OptionalLong.of(run.size())));
            return stages;
        }
        UnaryGroups.Run rest = searched.orElseThrow();
        stages.add(places("Their positions ascend.", OptionalLong.empty()));
        if (!rest.equals(run)) {
            stages.add(new Lookup.Stage(
                    "Prefixes",
                    "The run is long, so a hash table knows how the leading bits of its positions divide it. That shows "
                            + Words.number(rest.first() - run.first()) + " of them to come before "
                            + numbering.of(position)
                            + ", and leaves " + Words.count(rest.size(), "place") + " to search.",
                    new Lookup.Values(
                            List.of(
                                    entry("before", rest.first() - run.first()),
                                    entry("to search", rest.size()),
                                    entry("after", run.end() - rest.end())),
                            1),
                    rest.first() - run.first()));
        }
        if (!walks.isEmpty()) {
            long found = rank - earlier - (rest.first() - run.first());
            stages.add(cycle("A binary search starts in the middle. ", walks.get(0)));
            stages.add(new Lookup.Stage(
                    "Search",
                    "After " + Words.count(walks.size(), "such walk") + ", the search has found " + found + " of the "
                            + Words.count(rest.size(), "position") + " to be at most " + numbering.of(position)
                            + ". That makes " + rank + ".",
                    new Lookup.Values(walks.stream()
                            .map(walk ->
                                    entry("place " + numbering.of(walk.place()) + " at", numbering.of(walk.position())))
                            .toList()),
                    found));
        }
        return stages;
    }

    List<Lookup.Stage> ofSelect(long j) {
        Walk walk = walks.get(0);
        return List.of(
                chunks("The bitmap A counts each symbol chunk by chunk. It puts the " + Words.ordinal(j) + " in chunk "
                        + numbering.of(chunk) + ", and"),
                places(
                        "We want the " + Words.ordinal(j - earlier) + ", which is place " + numbering.of(walk.place())
                                + ".",
                        OptionalLong.of(j - earlier)),
                cycle("", walk));
    }

    private Lookup.Stage chunks(String opening) {
        return new Lookup.Stage(
                "Chunks",
                opening + " has " + Words.count(earlier, "occurrence") + " of " + name()
                        + " before that chunk. A chunk covers " + Words.count(1L << sequence.width(), "position") + ".",
                Lookup.Counters.even(
                        sequence.length(),
                        1L << sequence.width(),
                        each -> sequence.countInChunk(symbol, (int) each),
                        0,
                        chunk),
                earlier);
    }

    private Lookup.Stage places(String ending, OptionalLong adds) {
        List<Lookup.Entry> entries = run.size() == 0
                ? List.of(entry("places", 0))
                : List.of(entry("first place", numbering.of(run.first())), entry("places", run.size()));
        return new Lookup.Stage(
                "Run",
                "The bitmap X says that, if the chunk were sorted, " + name() + " would take "
                        + (run.size() == 0
                                ? "no place"
                                : Words.range("place", numbering.of(run.first()), numbering.of(run.end() - 1)))
                        + ". " + ending,
                new Lookup.Values(entries),
                adds);
    }

    private Lookup.Stage cycle(String opening, Walk walk) {
        List<Lookup.Entry> entries = walk.moves().stream()
                .map(move -> entry(move.isShortcut() ? "back" : "π", numbering.of(move.to())))
                .collect(Collectors.toCollection(ArrayList::new));
        entries.add(0, entry("place", numbering.of(walk.place())));
        String shortcut = walk.moves().stream()
                .filter(Move::isShortcut)
                .map(move -> ", with a shortcut back at " + numbering.of(move.from()) + ",")
                .collect(Collectors.joining());
        return new Lookup.Stage(
                "Cycle",
                opening + "π takes a position to its place. We follow it from " + numbering.of(walk.place()) + shortcut
                        + " until it comes round: π(" + numbering.of(walk.position()) + ") = "
                        + numbering.of(walk.place()) + ", so the position is " + numbering.of(walk.position()) + ".",
                new Lookup.Values(entries),
                OptionalLong.empty());
    }

    private String name() {
        return "symbol " + numbering.row(symbol);
    }

    private static Lookup.Entry entry(String heading, long value) {
        return new Lookup.Entry(heading, Long.toString(value));
    }
}

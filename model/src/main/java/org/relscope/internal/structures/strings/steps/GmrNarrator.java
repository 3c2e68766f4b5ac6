package org.relscope.internal.structures.strings.steps;

import static org.relscope.internal.structures.strings.steps.StringTracer.occurrence;

import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.bits.GmrSequence;
import org.relscope.internal.core.bits.UnaryGroups;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.structures.strings.shapes.GmrShape;

/** Words a query about one symbol, from what it hears of a {@link GmrSequence}. Places are counted from the start of the string. */
public final class GmrNarrator implements GmrSequence.Listener {
    private static final Pseudocode ACCESS = Pseudocode.of("""
            access(i)                              #start
              p ← the chunk's start + π[i]         #read
              go to place p of the sorted string   #place
              g ← select₁(X, p + 1) − p            #group
              return g mod σ                       #result
            """);
    private static final String INVERT = """
              the position of a place p:
                from x = p, until x leads to p
                  at the first mark: jump back     #shortcut
                  x ← the chunk's start + π[x]     #read
                it is the x that led to p          #inverted
            """;
    private static final Pseudocode RANK = Pseudocode.of("""
            rank(s, i)                             #start
              find s's earlier chunks: select₀ on A #counts
              e ← the ones between those           #earlier
              find s in i's chunk: select₀ on X    #bounds
              the ones between are its places      #place
              a table of prefixes may narrow them  #narrow
              binary search for positions ≤ i      #search
              return e + how many there are        #result
            """ + INVERT);
    private static final Pseudocode SELECT = Pseudocode.of("""
            select(s, j)                           #start
              find s's counts: select₀ on A        #counts
              if they have fewer ones: return none #none
              find the j-th's chunk: select₁ on A  #group
              find that chunk's count: select₀ on A #chunk
              e ← s's ones before it               #earlier
              find s in that chunk: select₀ on X   #bounds
              return the position of the (j − e)-th #place
            """ + INVERT);

    private final StringTracer tracer;
    private final GmrSequence sequence;
    private final GmrShape shape;
    private final int symbol;
    private final String name;
    private final NodeId string;
    private final NodeId sorted;

    /** Of a select. It is 0 for a rank. */
    private long j;

    /** Of a rank. */
    private int position;

    private int chunk;
    private long earlier;
    private UnaryGroups.Run run = new UnaryGroups.Run(0, 0);

    public GmrNarrator(Probe probe, GmrSequence sequence, GmrShape shape, int symbol) {
        this.sequence = sequence;
        this.shape = shape;
        this.symbol = symbol;
        tracer = new StringTracer(probe);
        name = shape.spelling().of(symbol);
        string = shape.idOf(0);
        sorted = shape.idOf(1);
    }

    public void access(int at) {
        tracer.start(
                ACCESS,
                string,
                () -> "access(" + at + ")",
                () -> "finds the place of position " + at
                        + " in its sorted chunk, and asks X which symbol has that place.");
        int place = (int) sequence.placeOf(at);
        moved(at, place, false);
        tracer.carry(
                "place",
                Optional.of(new Stretch(string, at, 1)),
                new Stretch(sorted, place, 1),
                Optional.empty(),
                () -> "place",
                () -> "If every chunk were sorted, position " + at + " would take place " + place + ".");
        long group = sequence.byChunk().groupOf(place);
        selected(
                "group",
                GmrShape.BY_CHUNK,
                sequence.byChunk(),
                Symbols.ONE,
                place + 1L,
                place + group,
                "X has a 1 for each place. That of place " + place + " comes after " + Words.count(group, "zero"));
        int symbols = shape.spelling().alphabet().size();
        tracer.note(
                "result",
                sorted,
                () -> "the symbol is " + name,
                () -> "Each chunk has a 0 for each of the " + Words.count(symbols, "symbol") + ", and " + group
                        + " mod " + symbols + " = " + symbol + ". That is the number of " + name + ".");
    }

    public GmrNarrator rank(int last) {
        position = last;
        tracer.start(
                RANK,
                string,
                () -> "rank(" + name + ", " + last + ")",
                () -> "counts " + name + " in the chunks before chunk " + shape.chunkOf(last)
                        + ", and then searches that chunk.");
        return this;
    }

    public GmrNarrator select(long ordinal, long occurrences) {
        j = ordinal;
        tracer.start(
                SELECT,
                string,
                () -> "select(" + name + ", " + j + ")",
                () -> "finds the chunk of " + occurrence(j, name)
                        + ", then its place, and then the position that π takes to that place.");
        findInBySymbol("counts", 0, "The counts of " + name + " start");
        findInBySymbol("counts", sequence.chunks(), "The counts of " + name + " end");
        if (j > occurrences) {
            tracer.tooFew(string, name, occurrences);
        }
        return this;
    }

    @Override
    public void chunk(int number, long before) {
        chunk = number;
        earlier = before;
        if (j > 0) {
            long item = sequence.bySymbol().before(groupInBySymbol(0)) + j;
            selected(
                    "group",
                    shape.bySymbolName(),
                    sequence.bySymbol(),
                    Symbols.ONE,
                    item,
                    item - 1 + groupInBySymbol(chunk),
                    "Smaller symbols have " + Words.count(item - j, "one") + ", so we want " + occurrence(item, "one")
                            + ". It lies in the count of chunk " + chunk);
        } else if (chunk > 0) {
            findInBySymbol("counts", 0, "The counts of " + name + " start");
        }
        if (j > 1 || (j == 0 && chunk > 0)) {
            findInBySymbol(
                    j > 0 ? "chunk" : "counts", chunk, "The count of " + name + " in chunk " + chunk + " starts");
        }
        tracer.note(
                "earlier",
                string,
                () -> "e = " + before,
                () -> "So " + name + " occurs " + Words.count(before, "time") + " before chunk " + number + ".");
    }

    @Override
    public void run(UnaryGroups.Run places) {
        run = places;
        long group = (long) chunk * shape.spelling().alphabet().size() + symbol;
        String count = "In X, the count of " + name + " in chunk " + chunk;
        findGroup("bounds", GmrShape.BY_CHUNK, sequence.byChunk(), group, count + " starts");
        findGroup("bounds", GmrShape.BY_CHUNK, sequence.byChunk(), group + 1, count + " ends");
        long wanted = places.first() + j - 1 - earlier;
        arrive(
                "place",
                j > 0 ? new UnaryGroups.Run(wanted, wanted + 1) : places,
                "In the sorted chunk, " + name + " takes " + placesOf(places)
                        + (j > 0
                                ? ". We want the " + Words.ordinal(j - earlier) + " of them, place " + wanted + "."
                                : "."));
    }

    @Override
    public void narrowed(UnaryGroups.Run rest) {
        if (!rest.equals(run)) {
            arrive(
                    "narrow",
                    rest,
                    "The run is long, so a table knows how the leading bits of its positions divide it. That leaves "
                            + placesOf(rest) + " to search.");
        }
    }

    @Override
    public void moved(int from, int to, boolean isShortcut) {
        if (isShortcut) {
            tracer.at(string)
                    .tell(
                            "shortcut",
                            Cost.Unit.READ,
                            () -> Step.plain(
                                    new Action.Note(),
                                    "back from " + from + " to " + to,
                                    "Entry " + from
                                            + " is marked. Its shortcut leads back along the cycle of π, to entry " + to
                                            + "."));
            return;
        }
        long start = shape.firstOf(shape.chunkOf(from));
        Position entry = new Position(GmrShape.PLACES, from);
        tracer.at(string)
                .read(
                        "read",
                        entry,
                        to - start,
                        () -> entry + " is " + (to - start) + (start == 0 ? "" : " and its chunk starts at " + start)
                                + ", so position " + from + " has place " + to + ".");
    }

    @Override
    public void inverted(int place, int found) {
        tracer.carry(
                "inverted",
                Optional.empty(),
                new Stretch(string, found, 1),
                Optional.of(GmrShape.PLACES),
                () -> "position",
                () -> "The cycle has come round to place " + place + ". So that " + name + " stands at position "
                        + found + ".");
        if (j == 0) {
            tracer.note(
                    "search",
                    string,
                    () -> found + (found <= position ? " ≤ " : " > ") + position,
                    () -> "The positions of a run ascend. So "
                            + (found <= position
                                    ? "this " + name + " and those before it count."
                                    : "neither this " + name + " nor those after it count."));
        }
    }

    public int ranked(int rank) {
        tracer.note(
                "result",
                string,
                () -> earlier + " + " + (rank - earlier) + " = " + rank,
                () -> "Chunk " + chunk + " has " + Words.count(rank - earlier, "occurrence") + " of " + name
                        + " up to position " + position
                        + (position == sequence.length() - 1 ? ", which is the last of all" : "") + ". With " + earlier
                        + " before it, that makes " + rank + ".");
        return rank;
    }

    private void arrive(String tag, UnaryGroups.Run places, String caption) {
        tracer.carry(
                tag,
                Optional.empty(),
                new Stretch(sorted, places.first(), places.size()),
                Optional.empty(),
                () -> "places",
                () -> caption);
    }

    private static String placesOf(UnaryGroups.Run places) {
        return places.size() == 0 ? "no place" : Words.range("place", places.first(), places.end() - 1);
    }

    private long groupInBySymbol(int inChunk) {
        return (long) symbol * sequence.chunks() + inChunk;
    }

    private void findInBySymbol(String tag, int inChunk, String subject) {
        findGroup(tag, shape.bySymbolName(), sequence.bySymbol(), groupInBySymbol(inChunk), subject);
    }

    /** The first group starts the array, and needs no select. */
    private void findGroup(String tag, String array, UnaryGroups groups, long group, String subject) {
        if (group > 0) {
            selected(
                    tag,
                    array,
                    groups,
                    Symbols.ZERO,
                    group,
                    groups.startOf(group) - 1,
                    subject + " at " + occurrence(group, "zero") + ", after "
                            + Words.count(groups.before(group), "one"));
        }
    }

    private void selected(
            String tag, String array, UnaryGroups groups, Symbols sought, long ordinal, long found, String meaning) {
        String call = sought.select(array, ordinal) + " = " + found;
        Supplier<Lookup> lookup = () -> new Lookup(call, groups.explainSelect(sought, ordinal));
        tracer.at(sorted)
                .tell(
                        tag,
                        new Action.Select(new Position(array, found), sought, ordinal, call, lookup),
                        call,
                        meaning + ": " + call + ".");
    }
}

package org.relscope.internal.structures.strings.steps;

import java.util.List;
import org.relscope.internal.core.bits.GmrSequence;
import org.relscope.internal.core.bits.UnaryGroups;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.strings.shapes.GmrShape;
import org.relscope.internal.structures.strings.shapes.Spelling;

/** Words the construction of π, X and A, and shows them as far as they are written. */
public final class GmrBuildNarrator {
    private static final Pseudocode CODE = Pseudocode.of("""
            build π, X and A                       #start
              for each chunk
                sort it, and keep ties in order    #places
                append each position's place to π  #places
                append each symbol's count to X    #chunk
              for each symbol, if there are several chunks
                append each chunk's count to A     #symbol
            """);

    private final Construction construction;
    private final GmrSequence sequence;
    private final GmrShape shape;
    private final Spelling spelling;

    public GmrBuildNarrator(Snapshot built, GmrSequence sequence, GmrShape shape, Probe probe) {
        this.sequence = sequence;
        this.shape = shape;
        spelling = shape.spelling();
        construction = new Construction(
                built, built.layout().arrays().stream().map(StoredArray::name).toList(), CODE, probe);
    }

    public void tell() {
        int symbols = spelling.alphabet().size();
        construction.tell(
                "start",
                new Action.Start(),
                shape.idOf(0),
                "cut into chunks",
                "The alphabet has " + Words.count(symbols, "symbol") + ", so the string is cut into chunks of "
                        + Words.count(shape.firstOf(1), "position") + ".");
        for (int chunk = 0; chunk < sequence.chunks() && sequence.length() > 0; chunk++) {
            int first = (int) shape.firstOf(chunk);
            int length = (int) Math.min(sequence.length() - first, shape.firstOf(1));
            Span places = new Span(GmrShape.PLACES, first, length);
            construction.write(List.of(places), List.of(shape.nodeOf(1)));
            construction.tell(
                    "places",
                    new Action.Append(places),
                    shape.idOf(0),
                    "sort chunk " + chunk,
                    "Chunk " + chunk + " is " + spelling.quote(length, i -> shape.symbolAt(0, first + i))
                            + ", which sorts to " + spelling.quote(length, i -> shape.symbolAt(1, first + i))
                            + ". π records where in the chunk each position goes.");
            append(
                    "chunk",
                    GmrShape.BY_CHUNK,
                    sequence.byChunk(),
                    (long) chunk * symbols,
                    symbols,
                    "For each symbol in turn, X gets a 1 for each occurrence in chunk " + chunk);
        }
        for (int symbol = 0; symbol < symbols && sequence.chunks() > 1; symbol++) {
            append(
                    "symbol",
                    shape.bySymbolName(),
                    sequence.bySymbol(),
                    (long) symbol * sequence.chunks(),
                    sequence.chunks(),
                    "For each chunk in turn, A gets a 1 for each occurrence of " + spelling.of(symbol));
        }
    }

    private void append(String tag, String array, UnaryGroups groups, long first, int count, String opening) {
        Span span = new Span(array, groups.startOf(first), groups.startOf(first + count) - groups.startOf(first));
        construction.write(List.of(span), List.of());
        construction.tell(
                tag,
                new Action.Append(span),
                shape.idOf(1),
                array + " ← " + construction.quote(span),
                opening + ", and then a 0: " + construction.quote(span) + ".");
    }
}

package org.relscope.internal.debug.check;

import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;

/** The ways in which a program may take in a bitmap or a string wrongly, whatever it then builds of it. */
record Misreadings(Instance instance, SequenceNotation notation, Sequence sequence) {
    /** In a shorter sequence, these cannot be told from each other or from chance. */
    private static final int SHORTEST = 8;

    static Stream<Slip> of(Instance instance, SequenceNotation notation) {
        Sequence sequence = Sequences.in(instance.relation()).orElseThrow();
        return sequence.length() < SHORTEST ? Stream.empty() : new Misreadings(instance, notation, sequence).all();
    }

    private Stream<Slip> all() {
        int last = sequence.length() - 1;
        int largest = sequence.alphabet().size() - 1;
        return Stream.of(
                new Slip(
                        "reversed",
                        "The dump is right for the " + sequence.noun() + " read from its end.",
                        () -> built(position -> sequence.get(last - position))),
                new Slip(
                        "inverted",
                        sequence.isBitmap()
                                ? "The dump is right for the bitmap with its zeros and ones swapped."
                                : "The dump is right for the alphabet in descending order.",
                        () -> built(position -> largest - sequence.get(position))),
                new Slip(
                        "shifted-by-one",
                        "Everything is one position too late, as if positions from 1 had been taken as positions from 0.",
                        () -> built(position -> position == 0 ? 0 : sequence.get(position - 1))),
                new Slip(
                        "shifted-by-one",
                        "Everything is one position too early, as if 1 had been taken off positions that start at 0.",
                        () -> built(position -> position == last ? 0 : sequence.get(position + 1))));
    }

    private ArraySet built(IntUnaryOperator symbolAt) {
        return notation.arraysOf(
                Sequences.relationOf(Sequence.of(sequence.alphabet(), sequence.length(), symbolAt)), instance.spec());
    }
}

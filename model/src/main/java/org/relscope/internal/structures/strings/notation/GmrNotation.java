package org.relscope.internal.structures.strings.notation;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;

/** Dumps of a GMR sequence: π, X and, if the program prints it, A. */
public record GmrNotation() implements SequenceNotation {
    private static final String PLACES = "π";
    private static final String BY_CHUNK = "X";
    private static final String BY_SYMBOL = "A";

    @Override
    public Optional<String> arrayNamed(String word) {
        return Optional.of(word.matches("(?i)pi|perm|permutation") ? PLACES : word)
                .filter(Set.of(PLACES, BY_CHUNK, BY_SYMBOL)::contains);
    }

    @Override
    public boolean isBitmap(String array) {
        return !array.equals(PLACES);
    }

    @Override
    public Set<String> optionalArrays() {
        return Set.of(BY_SYMBOL);
    }

    @Override
    public String convention() {
        return "A chunk's length is the size of the alphabet, rounded up to a power of two. π has the place, from 0, that each position gets when its chunk is sorted."
                + " X has, for each chunk and each symbol, a 1 for each occurrence and then a 0. A has the same counts symbol by symbol.";
    }

    private static long chunkLength(long alphabet) {
        return 1L << Bits.widthOf(alphabet - 1);
    }

    @Override
    public Optional<Sequence> sequenceIn(ArraySet arrays, StructureSpec spec, int length, Alphabet alphabet) {
        DumpedArray counts = arrays.get(BY_CHUNK);
        int[] sorted = new int[length];
        for (long at = 0, place = 0; at < counts.length() && place < length; at++) {
            if (counts.isSet(at)) {
                sorted[(int) place] = (int) ((at - place++) % alphabet.size());
            }
        }
        long chunk = chunkLength(alphabet.size());
        return Optional.of(Sequence.of(
                alphabet,
                length,
                position -> sorted[
                        (int) Math.min(
                                length - 1L,
                                position / chunk * chunk
                                        + Math.floorMod(arrays.get(PLACES).get(position), chunk))]));
    }

    @Override
    public String placeOf(Position position, Instance right) {
        Sequence string = Sequences.in(right.relation()).orElseThrow();
        int symbols = string.alphabet().size();
        long chunk = chunkLength(symbols);
        if (position.array().equals(PLACES)) {
            return "the place in chunk " + position.index() / chunk + Places.ofSymbol(position, right);
        }
        long chunks = (string.length() + chunk - 1) / chunk;
        long group = position.index()
                - DumpedArray.of(right.structure()
                                .layout()
                                .array(position.array())
                                .orElseThrow())
                        .ones(0, position.index());
        boolean isByChunk = position.array().equals(BY_CHUNK);
        return "the count of the symbol "
                + string.alphabet().label((int) (isByChunk ? group % symbols : group / chunks)) + " in chunk "
                + (isByChunk ? group / symbols : group % chunks);
    }

    @Override
    public Stream<Slip> slips(Instance instance, ArraySet right, ArraySet theirs) {
        DumpedArray places = right.get(PLACES);
        long chunk = chunkLength(instance.relation().rows());
        return Stream.of(
                new Slip(
                        "inverse-permutation",
                        "π has the position of each place, but should have the place of each position.",
                        () -> {
                            long[] positions = new long[(int) places.length()];
                            for (int at = 0; at < positions.length; at++) {
                                positions[(int) (at / chunk * chunk + places.get(at))] = at % chunk;
                            }
                            return right.with(
                                    PLACES, DumpedArray.ofNumbers(positions.length, place -> positions[(int) place]));
                        }),
                new Slip(
                        "places-from-one",
                        "π counts the places from 1, but the first is 0.",
                        () -> right.with(PLACES, DumpedArray.ofNumbers(places.length(), at -> places.get(at) + 1))),
                new Slip(
                        "absolute-places",
                        "π counts the places from the start of the string, but should start again with each chunk.",
                        () -> right.with(
                                PLACES,
                                DumpedArray.ofNumbers(places.length(), at -> at / chunk * chunk + places.get(at)))),
                new Slip(
                        "inverted-unary",
                        "A 0 stands for an occurrence and a 1 closes a count. It should be the other way round.",
                        () -> right.with(BY_CHUNK, right.get(BY_CHUNK).inverted())
                                .with(BY_SYMBOL, right.get(BY_SYMBOL).inverted())));
    }
}

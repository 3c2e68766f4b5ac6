package org.relscope.internal.core.structure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * The notation of a bitmap's or a string's structure. It needs no rules of its own: arrays are sound if they are those
 * of the sequence that they decode to.
 */
public interface SequenceNotation extends Notation {
    /** The array that a program means by a word, such as B by "bits". */
    Optional<String> arrayNamed(String word);

    /** What an entry of the right arrays stands for, such as "position 9, in block 2 of superblock 0". */
    String placeOf(Position position, Instance right);

    /** What the arrays say, however wrong they are. Empty if they cannot tell it. */
    Optional<Sequence> sequenceIn(ArraySet arrays, StructureSpec spec, int length, Alphabet alphabet);

    /** The usual mistakes, the likeliest first. Their lengths suggest which other settings are worth a try. */
    Stream<Slip> slips(Instance instance, ArraySet right, ArraySet theirs);

    /** The length of the sequence, if the arrays tell it and need no alphabet. */
    default Optional<Long> lengthIn(ArraySet arrays) {
        return Optional.empty();
    }

    /** For a structure that leaves a choice to whoever builds it. */
    default boolean isAnotherRightOne(ArraySet theirs, Instance right) {
        return false;
    }

    /** What a reader should know of a verdict against such a structure. */
    default Optional<String> caveat() {
        return Optional.empty();
    }

    /** Whether an array's entries are symbols, which may be printed as themselves and not as their numbers. */
    default boolean holdsSymbols(String array) {
        return false;
    }

    /** Reads an array that programs often print in another form, such as a number for each field of packed bits. */
    default Optional<DumpedArray> inOtherForm(String array, List<String> tokens, Instance right) {
        return Optional.empty();
    }

    @Override
    default boolean has(String array) {
        return arrayNamed(array).equals(Optional.of(array));
    }

    /** Names such as B and L suggest such a structure only once the subject is known to be a sequence. */
    @Override
    default boolean isSuggestedBy(Set<String> arrays) {
        return false;
    }

    /** The right arrays give the lengths, so no walk is needed. */
    @Override
    default List<Joining> joinings(StructureSpec spec, Region size, long pairs) {
        return List.of();
    }

    @Override
    default void decode(ArraySet arrays, StructureSpec spec, Optional<Region> size, Decoding found) {
        String first = arrays.names().stream().findFirst().orElse("");
        Optional<Sequence> sequence = size.filter(
                        bounds -> found.hasRoomFor((double) bounds.width() / Byte.SIZE, first, 0))
                .flatMap(bounds -> sequenceIn(
                        arrays,
                        spec,
                        (int) bounds.width(),
                        spec.type().subject() == SubjectKind.BITMAP
                                ? Alphabet.BITS
                                : Alphabet.ofNumbers((int) bounds.height())));
        found.giveUpIf(sequence.isEmpty());
        sequence.map(Sequences::relationOf).ifPresent(relation -> {
            found.cover(relation.bounds());
            found.decodedAs(relation);
            ArraySet own = arraysOf(relation, spec);
            arrays.differencesFrom(withoutOptionalBeyond(own, arrays))
                    .findFirst()
                    .ifPresent(at -> found.broken(
                            at.array(),
                            at.index(),
                            () -> ruleAt(at, arrays.get(at.array()), own.get(at.array()), spec)));
        });
    }

    private static String ruleAt(Position at, DumpedArray theirs, DumpedArray own, StructureSpec spec) {
        String decoded = "the " + spec.type().subject().noun() + " that the dump decodes to";
        return at.index() < Math.min(theirs.length(), own.length())
                ? decoded + " gives " + own.get(at.index()) + ", not " + theirs.get(at.index())
                : at.array() + " has " + Words.count(theirs.leastLength(), "entry", "entries") + ", but " + decoded
                        + " gives it " + Words.number(own.length());
    }

    default ArraySet arraysOf(Relation relation, StructureSpec spec) {
        return ArraySet.of(Instance.build(relation, spec).structure().layout(), this::has);
    }

    /** The mistake of building with other settings, given as names and values by turns. */
    default Slip builtWith(Instance instance, String... settings) {
        StructureSpec other = instance.spec();
        StringBuilder options = new StringBuilder();
        for (int at = 0; at < settings.length; at += 2) {
            other = other.with(settings[at], settings[at + 1]);
            options.append(" -p ").append(settings[at]).append('=').append(settings[at + 1]);
        }
        StructureSpec spec = other;
        return new Slip(
                "wrong-" + settings[0],
                "The dump is right for other settings. If those are meant, give" + options + ".",
                () -> arraysOf(instance.relation(), spec));
    }
}

package org.relscope.internal.debug.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.Violation;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * A dump read with no matrix to compare it with.
 *
 * @param relation as much as decodes
 */
public record DecodedDump(
        StructureSpec spec,
        Relation relation,
        Optional<Violation> violation,
        List<String> notes,
        ArraySet arrays,
        Optional<Region> size,
        Optional<Supplier<ByteMap>> bytes) {
    /** Takes the structure that the dump names or suggests, in the preferred spec if that is of the same notation. */
    public static DecodedDump of(Dump dump, StructureSpec preferred) {
        StructureType type = dump.statedType()
                .or(() -> dump.likeliestSequenceType(preferred.type()))
                .or(() -> dump.suggestedType(preferred.type()))
                .orElseThrow(() -> new InputException(
                        dump.source() + ": its arrays are not those of any structure that Relscope decodes"));
        if (type.subject() != SubjectKind.RELATION) {
            return ofSequence(dump.readAs(type), preferred.switchedTo(type));
        }
        Notation notation = Dump.notationOf(type);
        StructureSpec first = dump.completing(preferred.switchedTo(type), Set.of());
        List<DumpReading> readings = dump.readings(first);
        List<String> notes = new ArrayList<>(dump.notesAs(type));
        for (StructureSpec spec : Stream.concat(
                        Stream.of(first),
                        notation
                                .arity()
                                .filter(arity -> !dump.stated()
                                        .containsKey(arity.parameter().name()))
                                .stream()
                                .flatMap(arity -> arity.alternativesTo(first)))
                .toList()) {
            for (DumpReading reading : readings) {
                Optional<Decoding> sound =
                        Decoding.ifSound(found -> notation.decode(reading.arrays(), spec, dump.size(), found));
                if (sound.isPresent()) {
                    if (!spec.equals(first)) {
                        notes.add("the arrays are sound only with other settings, so they were read as a "
                                + spec.title());
                    }
                    return of(spec, reading, dump.size(), sound.get(), notes);
                }
            }
        }
        // The reading that gets furthest before it breaks a rule is the likeliest.
        return readings.stream()
                .map(reading -> of(
                        first,
                        reading,
                        dump.size(),
                        Decoding.lenient(
                                array -> false, found -> notation.decode(reading.arrays(), first, dump.size(), found)),
                        notes))
                .reduce((best, next) -> next.progress() > best.progress() ? next : best)
                .orElseThrow();
    }

    /** Most structures of sequences do not store the length or the alphabet in their arrays, so the dump must state them. */
    private static DecodedDump ofSequence(Dump dump, StructureSpec preferred) {
        StructureSpec spec = dump.completing(preferred, Set.of());
        SequenceNotation notation = (SequenceNotation) Dump.notationOf(spec);
        DumpReading reading = dump.readings(spec).get(0);
        boolean isBitmap = spec.type().subject() == SubjectKind.BITMAP;
        Optional<Region> size = dump.size()
                .or(() -> dump.number("length")
                        .or(() -> notation.lengthIn(reading.arrays()).filter(length -> length > 0))
                        .flatMap(length -> (isBitmap ? Optional.of(1L) : dump.number("alphabet"))
                                .map(symbols -> new Region(0, symbols - 1, 0, length - 1))));
        Decoding found =
                Decoding.lenient(array -> false, decoding -> notation.decode(reading.arrays(), spec, size, decoding));
        if (Sequences.declaredIn(found.relation()).isEmpty()) {
            throw new InputException(dump.source() + ": "
                    + (size.isEmpty()
                            ? "to be decoded by itself, it must state \"length = …\""
                                    + (isBitmap ? "" : " and \"alphabet = …\"")
                            : "its arrays do not tell which "
                                    + spec.type().subject().noun() + " this " + spec.title()
                                    + " holds, so it can only be checked against one"));
        }
        return new DecodedDump(
                spec,
                found.relation(),
                found.violation(),
                Stream.concat(dump.notes().stream(), reading.notes().stream()).toList(),
                reading.arrays(),
                size,
                reading.bytes());
    }

    private static DecodedDump of(
            StructureSpec spec, DumpReading reading, Optional<Region> size, Decoding found, List<String> earlier) {
        List<String> notes = Stream.of(earlier.stream(), reading.notes().stream(), found.notes().stream())
                .flatMap(each -> each)
                .toList();
        Relation all = found.relation();
        Relation.Builder inside = Relation.builder();
        size.ifPresent(bounds -> all.forEachIn(bounds, inside::add));
        Relation relation = size.map(bounds -> inside.build((int) bounds.height(), (int) bounds.width()))
                .filter(cropped -> cropped.pairs() == all.pairs())
                .orElse(all);
        return new DecodedDump(spec, relation, found.violation(), notes, reading.arrays(), size, reading.bytes());
    }

    private long progress() {
        return violation
                .map(Violation::position)
                .map(position -> position.index()
                        + arrays.names().stream()
                                .takeWhile(name -> !name.equals(position.array()))
                                .mapToLong(name -> arrays.get(name).leastLength())
                                .sum())
                .orElse(Long.MAX_VALUE);
    }
}

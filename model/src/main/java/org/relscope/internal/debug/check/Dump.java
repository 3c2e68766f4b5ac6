package org.relscope.internal.debug.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Region;

/**
 * Another program's arrays, and what it says of them. There may be several readings; soundness or the matrix decides
 * among them.
 *
 * @param arrays those that the dump names, which may be none
 * @param stated such as k, rows or structure
 * @param statedReadings the readings that need no matrix, the likeliest first; never empty, but it may throw the reason why
 *     there is none
 * @param asSequence a text, read again with the names that a bitmap's or a string's structure gives its arrays
 */
public record Dump(
        String source,
        Set<String> arrays,
        Map<String, String> stated,
        List<String> notes,
        Function<StructureSpec, List<DumpReading>> statedReadings,
        Guesser guesser,
        Optional<Function<SequenceNotation, Dump>> asSequence) {

    public Dump(
            String source,
            Set<String> arrays,
            Map<String, String> stated,
            List<String> notes,
            Function<StructureSpec, List<DumpReading>> statedReadings,
            Guesser guesser) {
        this(source, arrays, stated, notes, statedReadings, guesser, Optional.empty());
    }

    /** Finds further readings by searching the dump for the expected arrays. */
    @FunctionalInterface
    public interface Guesser {
        Guesser NONE = (expected, progress, wanted) -> {};

        /** Offers readings, the likeliest first, for as long as they are wanted. */
        void guess(ExpectedArrays expected, Progress progress, Predicate<DumpReading> wanted);
    }

    /** Arrays that need no reading. */
    public static Dump of(String source, ArraySet arrays) {
        return new Dump(
                source,
                arrays.names(),
                Map.of(),
                List.of(),
                spec -> List.of(DumpReading.stated(arrays, List.of())),
                Guesser.NONE);
    }

    /** A dump that cannot be read without the matrix, and says why. */
    public static Dump unnamed(String source, Map<String, String> stated, InputException why, Guesser guesser) {
        return new Dump(
                source,
                Set.of(),
                stated,
                List.of(),
                spec -> {
                    throw why;
                },
                guesser);
    }

    /** With more readings to try after its own. */
    public Dump orGuessing(Guesser more) {
        return new Dump(
                source,
                arrays,
                stated,
                notes,
                statedReadings,
                (expected, progress, wanted) -> {
                    boolean[] goesOn = {true};
                    guesser.guess(expected, progress, reading -> goesOn[0] = wanted.test(reading));
                    if (goesOn[0]) {
                        more.guess(expected, progress, wanted);
                    }
                },
                asSequence.map(reader -> reader.andThen(dump -> dump.orGuessing(more))));
    }

    public Dump orReadAs(Function<SequenceNotation, Dump> reader) {
        return new Dump(source, arrays, stated, notes, statedReadings, guesser, Optional.of(reader));
    }

    /** With the arrays and settings that it has under a structure's names. */
    Dump readAs(StructureType type) {
        return notationOf(type) instanceof SequenceNotation notation
                ? asSequence.map(reader -> reader.apply(notation)).orElse(this)
                : this;
    }

    /**
     * Of the structures for the preferred one's kind of sequence, the one that knows most of the dump's names. A sequence is
     * a relation too, so it is none if the structures of relations know more.
     */
    Optional<StructureType> likeliestSequenceType(StructureType preferred) {
        return Stream.concat(Stream.of(preferred), Catalogue.madeFor(preferred.subject()).stream())
                .filter(type -> type.subject() != SubjectKind.RELATION
                        && type.notation().isPresent())
                .distinct()
                .map(type -> Map.entry(
                        type,
                        readAs(type).arrays.stream()
                                .filter(notationOf(type)::has)
                                .count()))
                .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
                .filter(best -> best.getValue() >= arrays.size())
                .map(Map.Entry::getKey);
    }

    List<DumpReading> readings(StructureSpec spec) {
        if (!arrays.isEmpty() && arrays.stream().noneMatch(notationOf(spec.type())::has)) {
            throw new InputException(source + ": it has "
                    + Words.quote(String.join(", ", arrays.stream().limit(20).toList()))
                    + ", none of which is an array of the " + spec.type().title());
        }
        return statedReadings.apply(spec);
    }

    /** The notes on reading it as this structure. */
    List<String> notesAs(StructureType type) {
        List<String> foreign = arrays.stream()
                .filter(name -> !notationOf(type).has(name))
                .limit(8)
                .toList();
        return Stream.concat(
                        notes.stream(),
                        Stream.of("the " + type.title() + " has no array " + String.join(", ", foreign)
                                        + ", so that was ignored")
                                .filter(note -> !foreign.isEmpty()))
                .toList();
    }

    Optional<StructureType> statedType() {
        return Catalogue.all().stream()
                .filter(type -> type.id().equals(stated.get("structure")))
                .findFirst();
    }

    /** The preferred structure if the names of the arrays suggest it, or else the first that they do. */
    Optional<StructureType> suggestedType(StructureType preferred) {
        return Stream.concat(Stream.of(preferred), Catalogue.all().stream())
                .filter(type -> type.notation()
                        .filter(notation -> !(notation instanceof SequenceNotation)
                                && (arrays.isEmpty() || notation.isSuggestedBy(arrays)))
                        .isPresent())
                .findFirst();
    }

    /** The spec with the settings that the dump states, but for those that the user has fixed. */
    StructureSpec completing(StructureSpec spec, Set<String> fixed) {
        try {
            Map<String, String> settings = new HashMap<>(spec.settings());
            stated.forEach((name, text) -> {
                if (!fixed.contains(name) && spec.type().parameter(name).isPresent()) {
                    settings.put(name, text);
                }
            });
            return new StructureSpec(spec.type(), settings);
        } catch (InputException failure) {
            throw new InputException(source + ": " + failure.getMessage(), failure);
        }
    }

    /** The matrix's bounds, if the dump states them. */
    Optional<Region> size() {
        return number("rows")
                .or(() -> number("side"))
                .flatMap(rows -> number("columns")
                        .or(() -> number("side"))
                        .map(columns -> new Region(0, rows - 1, 0, columns - 1)));
    }

    public static Notation notationOf(StructureSpec spec) {
        return notationOf(spec.type()).under(spec);
    }

    public static Notation notationOf(StructureType type) {
        return type.notation()
                .orElseThrow(() -> new InputException(
                        "a dump of " + type.id() + " cannot be decoded or checked; the structures that can are "
                                + Catalogue.all().stream()
                                        .filter(other -> other.notation().isPresent())
                                        .map(StructureType::id)
                                        .collect(Collectors.joining(", "))));
    }

    Optional<Long> number(String name) {
        return Optional.ofNullable(stated.get(name))
                .filter(text -> text.matches("[1-9][0-9]{0,9}"))
                .map(Long::parseLong)
                .filter(value -> value <= Integer.MAX_VALUE);
    }
}

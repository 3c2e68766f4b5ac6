package org.relscope.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.dump.ArraySet;
import org.relscope.internal.structure.Notation;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.structure.StructureType;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Words;
import org.relscope.relation.Region;

/**
 * Another program's arrays, and what it says of them. Words can be unpacked in several ways, so there may be more than
 * one reading; soundness or the matrix decides among them.
 *
 * @param stated such as k, rows or structure
 */
public record Dump(
        String source,
        Set<String> arrays,
        Map<String, String> stated,
        List<String> notes,
        Function<Notation, List<Unpacked>> unpacker) {
    /** The arrays in one reading, and a note on it unless it is the only one there can be. */
    public record Unpacked(ArraySet arrays, Optional<String> note) {}

    /** The likeliest first; never empty. */
    List<Unpacked> readings(StructureType type) {
        Notation notation = notationOf(type);
        if (arrays.stream().noneMatch(notation::has)) {
            throw new InputException(source + ": it has "
                    + Words.quote(String.join(", ", arrays.stream().limit(20).toList()))
                    + ", none of which is an array of the " + type.title());
        }
        return unpacker.apply(notation);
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

    /** The structure that the dump names, or else the preferred one if its arrays suggest that, or else the first that they suggest. */
    public StructureType likelyType(StructureType preferred) {
        return Stream.concat(
                        Catalogue.all().stream().filter(type -> type.id().equals(stated.get("structure"))),
                        Stream.concat(Stream.of(preferred), Catalogue.all().stream())
                                .filter(type -> type.notation()
                                        .filter(notation -> notation.isSuggestedBy(arrays))
                                        .isPresent()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        source + ": its arrays are not those of any structure that Relscope decodes"));
    }

    /** The spec with the settings that the dump states, but for those that the user has fixed. */
    public StructureSpec completing(StructureSpec spec, Set<String> fixed) {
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

    public static Notation notationOf(StructureType type) {
        return type.notation()
                .orElseThrow(() -> new InputException(
                        "a dump of " + type.id() + " cannot be decoded or checked; the structures that can are "
                                + Catalogue.all().stream()
                                        .filter(other -> other.notation().isPresent())
                                        .map(StructureType::id)
                                        .collect(Collectors.joining(", "))));
    }

    private Optional<Long> number(String name) {
        return Optional.ofNullable(stated.get(name))
                .filter(text -> text.matches("[1-9][0-9]{0,9}"))
                .map(Long::parseLong)
                .filter(value -> value <= Integer.MAX_VALUE);
    }
}

package org.relscope.internal.core.structure;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/** A kind of structure with checked settings: all that is needed to build it for any relation. */
public record StructureSpec(StructureType type, Map<String, String> settings) {
    public StructureSpec {
        Map<String, String> changed = new TreeMap<>();
        settings.forEach((name, text) -> {
            Parameter parameter = type.parameter(name)
                    .orElseThrow(
                            () -> new InputException(type.id() + " has no parameter " + Words.quote(name) + "; it has "
                                    + (type.parameters().isEmpty()
                                            ? "none"
                                            : type.parameters().stream()
                                                    .map(Parameter::name)
                                                    .collect(Collectors.joining(", ")))));
            if (!parameter.parse(text).equals(parameter.parse(parameter.fallback()))) {
                changed.put(name, text.replace(" ", ""));
            }
        });
        settings = Collections.unmodifiableMap(changed);
    }

    public static StructureSpec of(StructureType type) {
        return new StructureSpec(type, Map.of());
    }

    /** Another structure, with those of these settings that mean the same to it. */
    public StructureSpec switchedTo(StructureType other) {
        Map<String, String> kept = new HashMap<>(settings);
        kept.keySet().removeIf(name -> !other.parameter(name).equals(type.parameter(name)));
        return new StructureSpec(other, kept);
    }

    public StructureSpec with(String name, String text) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.put(name, text);
        return new StructureSpec(type, changed);
    }

    public String text(Parameter parameter) {
        return settings.getOrDefault(parameter.name(), parameter.fallback());
    }

    public List<Integer> numbers(Parameter parameter) {
        return parameter.parse(text(parameter));
    }

    /** Empty when the setting is "off" or "auto". */
    public OptionalInt number(Parameter parameter) {
        return numbers(parameter).stream().mapToInt(Integer::intValue).findFirst();
    }

    public BitmapCoding bitmaps() {
        return settings.containsKey(Parameter.BITMAPS.name()) ? BitmapCoding.RRR : BitmapCoding.PLAIN;
    }

    public boolean followsPaper() {
        return settings.containsKey(Parameter.PAPER.name());
    }

    public StructureSpec followingPaper(boolean follows) {
        return with(Parameter.PAPER.name(), follows ? Parameter.PAPER.on() : Parameter.OFF);
    }

    public Numbering numbering(Relation relation) {
        return followsPaper() && type.repertoire().countsFromOne() ? Numbering.fromOne(relation) : Numbering.FROM_ZERO;
    }

    public void checkHolds(Relation relation) {
        if (!type.holds(relation)) {
            throw new InputException(type.id() + " holds a " + type.subject().noun() + ", and "
                    + type.subject().whyNot(relation));
        }
    }

    public Structure build(Relation relation, Progress progress) {
        checkHolds(relation);
        return type.factory().build(relation, this, progress);
    }

    /** Such as "k²-tree (k = 3)". */
    public String title() {
        String changed = settings.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(Parameter.PAPER.name()))
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
        return type.title() + (changed.isEmpty() ? "" : " (" + changed + ")");
    }

    /** As the catalogue reads it back, such as "dk2 k=3". */
    public String line() {
        return type.id()
                + settings.entrySet().stream()
                        .map(entry -> " " + entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining());
    }
}

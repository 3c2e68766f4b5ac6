package org.relscope.internal.teach.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;

/**
 * What the tasks say and ask about one structure of a bitmap or a string.
 *
 * @param convention how its arrays are laid out, in as much detail as makes the key the only right answer
 * @param facts choices that the structure has made for this sequence, which a student cannot know
 * @param arrays those that are worked out by hand, with their usual slips
 * @param onesInEachBlock present if the bits themselves are stored too
 */
public record SequenceRules(String convention, String facts, List<Blank> arrays, Optional<Blank> onesInEachBlock) {
    private static final Map<String, Function<Instance, SequenceRules>> BY_ID = Map.of(
            "bitmap", BitmapRules::plain,
            "wt", StringRules::waveletTree);

    SequenceRules(String convention, String facts, List<Blank> arrays) {
        this(convention, facts, arrays, Optional.empty());
    }

    public static boolean existFor(StructureType type) {
        return BY_ID.containsKey(type.id());
    }

    static SequenceRules of(Instance instance) {
        String id = instance.spec().type().id();
        return Optional.ofNullable(BY_ID.get(id))
                .orElseThrow(() -> new InputException("there are no exercises on " + id))
                .apply(instance);
    }

    /** With the settings under which a few symbols show all that the structure does. Only a tree's shape is kept. */
    public static StructureSpec forClassroom(StructureSpec spec) {
        Map<String, String> kept = new HashMap<>(spec.settings());
        kept.keySet().retainAll(Set.of("shape", "split"));
        return forPaper(new StructureSpec(spec.type(), kept));
    }

    /** No task gives the samples of select, so its worked solution must do without them. */
    static StructureSpec forPaper(StructureSpec spec) {
        return spec.type().id().equals("bitmap") ? spec.with("select", "search") : spec;
    }

    static String setting(Instance instance, String name) {
        return instance.spec().text(instance.spec().type().parameter(name).orElseThrow());
    }

    static StoredArray array(Instance instance, String name) {
        return instance.structure().layout().array(name).orElseThrow();
    }

    static Blank blank(StoredArray array, Slips slips, String hint) {
        return blank(
                array.name(),
                array,
                new Segment(
                        "",
                        array.segmentAt(0).level(),
                        0,
                        array.length(),
                        array.segmentAt(0).groupSize()),
                slips,
                hint);
    }

    /** Of a stretch of an array. Bits get the slips that any bits have, after their own. */
    static Blank blank(String label, StoredArray array, Segment part, Slips slips, String hint) {
        boolean isBits = array.kind() != StoredArray.Kind.INTEGERS;
        String key = LongStream.range(part.start(), part.end())
                .mapToObj(index -> isBits ? array.text(index) : Long.toString(array.get(index)))
                .collect(Collectors.joining(isBits ? "" : " "));
        if (isBits) {
            ArrayBlanks.addSlipsOfAnyBits(slips, key);
        }
        return new Blank(
                slips.ask(label, isBits ? Question.Form.BITS : Question.Form.TEXT, key),
                label,
                part.level(),
                array.kind() == StoredArray.Kind.BIT_STRINGS ? array.width() : part.groupSize(),
                hint);
    }

    static Slips slips() {
        return new Slips(Numbering.FROM_ZERO);
    }
}

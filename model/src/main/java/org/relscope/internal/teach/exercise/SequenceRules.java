package org.relscope.internal.teach.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
 * @param aids those that queries need too, and that are only ever given
 * @param readBack present if the arrays alone do not give the sequence
 */
public record SequenceRules(
        String convention, String facts, List<Blank> arrays, List<Blank> aids, Optional<ReadBack> readBack) {
    private static final Map<String, Function<Instance, SequenceRules>> BY_ID = Map.of(
            "bitmap",
            BitmapRules::plain,
            "rrr",
            BitmapRules::rrr,
            "elias-fano",
            BitmapRules::eliasFano,
            "dynamic-bitmap",
            BitmapRules::dynamic,
            "wt",
            StringRules::waveletTree,
            "wm",
            StringRules::waveletMatrix,
            "gmr",
            StringRules::gmr,
            "bt1d",
            StringRules::blockTree);

    /** What can be found from the arrays, in words that follow "Find". */
    record ReadBack(String what, List<Blank> blanks) {}

    SequenceRules(String convention, String facts, List<Blank> arrays) {
        this(convention, facts, arrays, List.of(), Optional.empty());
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
        if (spec.type().id().equals("rrr")) {
            kept.put("block", "4");
        }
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

    /** A whole array, with symbols as their numbers. Bits get the slips that any bits have, after their own. */
    static Blank blank(StoredArray array, Slips slips, String hint) {
        boolean isBits = array.kind() == StoredArray.Kind.BITS;
        String key = Blank.textOf(
                LongStream.range(0, array.length()).map(array::get).boxed().toList(), isBits);
        if (isBits) {
            ArrayBlanks.addSlipsOfAnyBits(slips, key);
        }
        Segment first = array.segmentAt(0);
        return new Blank(
                slips.ask(array.name(), isBits ? Question.Form.BITS : Question.Form.TEXT, key),
                array.name(),
                first.level(),
                first.groupSize(),
                hint);
    }

    /** Numbers that are no array of the structure as they stand. */
    static Blank numbers(String label, int level, String key, Slips slips, String hint) {
        return new Blank(slips.ask(label, Question.Form.TEXT, key), label, level, 1, hint);
    }

    static String textOf(LongStream numbers) {
        return Blank.textOf(numbers.boxed().toList(), false);
    }

    static Slips slips() {
        return new Slips(Numbering.FROM_ZERO);
    }
}

package org.relscope.internal.features.practice;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.SequenceRules;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.practice.Problem;

/** How a student has done in each kind of task on each structure. It is kept among the settings. */
record Mastery(Preferences preferences) {
    /** So many in a row, each right at the first try and without help, master a kind of task. */
    static final int NEEDED = 3;

    /** {@code streak} stays once it has reached what is needed. */
    record Standing(int tried, int solved, int streak) {
        static final Standing NONE = new Standing(0, 0, 0);

        boolean isMastered() {
            return streak >= NEEDED;
        }

        /** Such as "●●○". */
        String dots() {
            return "●".repeat(streak) + "○".repeat(NEEDED - streak);
        }
    }

    static List<StructureType> structures() {
        return Stream.of(SubjectKind.values())
                .flatMap(kind -> Catalogue.madeFor(kind).stream())
                .filter(type -> type.notation().isPresent() || SequenceRules.existFor(type))
                .toList();
    }

    /** A setting that has been damaged counts as a fresh start. */
    Standing of(StructureType type, Task.Kind kind) {
        return preferences
                .text(keyOf(type, kind))
                .filter(text -> text.matches("[0-9]{1,6} [0-9]{1,6} [0-" + NEEDED + "]"))
                .map(text ->
                        Arrays.stream(text.split(" ")).map(Integer::valueOf).toList())
                .map(numbers -> new Standing(numbers.get(0), numbers.get(1), numbers.get(2)))
                .orElse(Standing.NONE);
    }

    /** Notes how a task began: with the right answer, or with a mistake or a call for help. */
    void noteFirstTry(StructureType type, Task.Kind kind, boolean isRight) {
        Standing now = of(type, kind);
        put(
                type,
                kind,
                new Standing(
                        now.tried() + 1, now.solved(), now.isMastered() ? NEEDED : isRight ? now.streak() + 1 : 0));
    }

    void noteSolved(StructureType type, Task.Kind kind) {
        Standing now = of(type, kind);
        put(type, kind, new Standing(now.tried(), now.solved() + 1, now.streak()));
    }

    /** For the next student at the same machine. */
    void forget() {
        preferences.put(keys().collect(Collectors.toMap(key -> key, key -> "")));
    }

    /** Such as "2 of 50 mastered". */
    String summary() {
        return structures().stream()
                        .flatMap(type -> Problem.KINDS.stream()
                                .filter(kind -> of(type, kind).isMastered())
                                .map(kind -> keyOf(type, kind)))
                        .distinct()
                        .count()
                + " of " + keys().count() + " mastered";
    }

    private static Stream<String> keys() {
        return structures().stream()
                .flatMap(type -> Problem.KINDS.stream().map(kind -> keyOf(type, kind)))
                .distinct();
    }

    private void put(StructureType type, Task.Kind kind, Standing standing) {
        preferences.put(
                Map.of(keyOf(type, kind), standing.tried() + " " + standing.solved() + " " + standing.streak()));
    }

    private static String keyOf(StructureType type, Task.Kind kind) {
        return "practice." + (Problem.isOnDirectory(kind, type) ? "" : type.id() + ".")
                + kind.name().toLowerCase(Locale.ROOT);
    }
}

package org.relscope.internal.teach.practice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.teach.exercise.Blank;
import org.relscope.relation.Region;

/** Judges a draft with the layout debugger, and words the verdict for a student who is not yet to see the key. */
public record Examiner(Problem problem, Draft draft) {
    /** The debugger's causes that a person can make too, and not only a program. */
    private static final Map<String, String> CAUSES = Map.of(
            Cause.TRANSPOSED,
            "Rows and columns are swapped: the parts of a block go row by row, not column by column.",
            Cause.DEPTH_FIRST,
            "That is depth-first order. Finish each level, from left to right, before you begin the next.",
            Cause.ROOT_BIT,
            "The root has no bit of its own.",
            "shifted-by-one",
            "Every pair is one cell off. Rows and columns count from 0.");

    public Feedback feedback() {
        Feedback found = draft.grows() ? ofArrays() : problem.task().isDrawn() ? ofMatrix() : ofBlanks();
        return unfinished()
                .filter(why -> found.outcome() != Feedback.Outcome.RIGHT && !CAUSES.containsValue(found.cause()))
                .map(why -> new Feedback(Feedback.Outcome.UNFINISHED, why, found.hint(), found.place(), found.cells()))
                .orElse(found);
    }

    /** Whether each line is right, by its number. Wrong arrays are marked only down to their first wrong line. */
    public Map<Integer, Boolean> verdicts(boolean isAllRight) {
        Map<Integer, Boolean> verdicts = new HashMap<>();
        for (int line = 0; line < draft.lines().size() && !(draft.grows() && verdicts.containsValue(false)); line++) {
            verdicts.put(line, isAllRight || isRight(draft.lines().get(line)));
        }
        return verdicts;
    }

    private boolean isRight(Line line) {
        return problem.task().blanks().stream()
                .anyMatch(blank -> line.isFor(blank) && line.values().equals(blank.entries()));
    }

    /** Where the next entry is to go. */
    public Optional<Draft.Place> firstBlank() {
        return draft.blanks().findFirst();
    }

    /** After an update, a line that is too short is a mistake like any other. */
    private Optional<String> unfinished() {
        if (draft.lines().equals(problem.start().lines())) {
            return Optional.of(problem.isEdited() ? "Nothing has been changed yet." : "Nothing has been entered yet.");
        }
        long blanks = draft.blanks().count();
        return Optional.of(Words.count(blanks, "slot is", "slots are") + " still empty.")
                .filter(words -> blanks > 0 && !problem.isEdited());
    }

    private Verdict check(ArraySet arrays) {
        return new Checker(problem.key()).check(Dump.of("your answer", arrays), Progress.NONE);
    }

    private Feedback ofArrays() {
        Verdict verdict = check(Line.join(draft.lines(), Line::entered));
        if (verdict.matches()) {
            return Feedback.RIGHT;
        }
        Optional<Blank> wrong = firstWrongBlank();
        String cause = knownCause(verdict)
                .or(() -> asTyped().map(this::check).flatMap(Examiner::knownCause))
                .or(() -> wrong.flatMap(this::slipIn))
                .or(() -> verdict.violation()
                        .map(broken -> "A rule is broken at " + broken.position() + ": " + broken.rule() + "."))
                .orElse("These arrays are sound, but their matrix " + differenceOf(verdict) + ".");
        // The debugger goes array by array. A student goes level by level, and a mistake spoils all that is below it.
        Difference first = verdict.first().orElseThrow();
        Optional<Draft.Place> place = wrong.filter(
                        blank -> Dump.notationOf(problem.key().spec().type()).isUnique())
                .flatMap(this::firstDifference)
                .or(() -> draft.placeOf(first.position()));
        Draft there = place.map(draft::at).orElse(draft);
        Optional<Region> cells = there.line().nodeAt(there.cursor().index()).map(NodeId::region);
        return new Feedback(
                Feedback.Outcome.WRONG,
                cause,
                cells.map(region -> "Look at " + there.position() + ", which stands for " + wordsFor(region) + ".")
                        .orElse("Look at " + there.position() + ". Does anything above call for it, or for more?"),
                place,
                cells);
    }

    /**
     * Bits that are typed in another order spill from one array into the other, as the lines follow the bits above them.
     * This cuts them again, where the student meant the second array to begin.
     */
    private Optional<ArraySet> asTyped() {
        List<Blank> blanks = problem.task().blanks();
        Blank last = blanks.get(blanks.size() - 1);
        List<Long> typed =
                draft.lines().stream().flatMap(line -> line.entered().stream()).toList();
        int cut = typed.size() - last.entries().size();
        return cut < 0 || blanks.stream().map(Blank::array).distinct().count() != 2
                ? Optional.empty()
                : Optional.of(Line.join(
                        List.of(
                                Line.of(blanks.get(0)).with(typed.subList(0, cut)),
                                Line.of(last).with(typed.subList(cut, typed.size()))),
                        Line::values));
    }

    /** The debugger compares the arrays of the student's matrix with those that were given. */
    private Feedback ofMatrix() {
        Notation notation = Dump.notationOf(problem.key().spec().type());
        Verdict verdict = check(ArraySet.of(problem.structureOf(draft).layout(), notation::has));
        if (verdict.matches()) {
            return Feedback.RIGHT;
        }
        Optional<NodeId> node =
                verdict.first().filter(first -> notation.isUnique()).flatMap(Difference::node);
        Optional<Draft.Place> place = firstWrongBlank().flatMap(this::firstDifference);
        Region cells = node.map(NodeId::region)
                .orElseGet(() -> Axis.ROWS.line(
                        problem.key().relation(), place.orElseThrow().line()));
        return new Feedback(
                Feedback.Outcome.WRONG,
                knownCause(verdict).orElse("Your matrix " + differenceOf(verdict) + "."),
                "Look at " + wordsFor(cells)
                        + node.map(id -> ", which "
                                        + verdict.first().orElseThrow().position() + " is about")
                                .orElse("") + ".",
                Optional.empty(),
                Optional.of(cells));
    }

    private Feedback ofBlanks() {
        return firstWrongBlank()
                .map(blank -> new Feedback(
                        Feedback.Outcome.WRONG,
                        slipIn(blank).orElse("The first mistake is under “" + blank.label() + "”."),
                        blank.hint(),
                        firstDifference(blank),
                        Optional.empty()))
                .orElse(Feedback.RIGHT);
    }

    private static Optional<String> knownCause(Verdict verdict) {
        return verdict.cause().map(cause -> CAUSES.get(cause.id()));
    }

    private Optional<Blank> firstWrongBlank() {
        return problem.task().blanks().stream()
                .filter(blank -> lineOf(blank).filter(this::isRight).isEmpty())
                .findFirst();
    }

    private Optional<Line> lineOf(Blank blank) {
        return draft.lines().stream().filter(line -> line.isFor(blank)).findFirst();
    }

    private Optional<String> slipIn(Blank blank) {
        return lineOf(blank).map(line -> blank.slips().get(line.text())).map(why -> blank.subject() + ": " + why);
    }

    private Optional<Draft.Place> firstDifference(Blank blank) {
        List<Long> key = blank.entries();
        return lineOf(blank)
                .map(line -> new Draft.Place(draft.lines().indexOf(line), (int) IntStream.range(0, key.size())
                        .takeWhile(index -> line.get(index) == key.get(index))
                        .count()));
    }

    private static String differenceOf(Verdict verdict) {
        long missing = verdict.missing().pairs();
        long extra = verdict.extra().pairs();
        return Stream.of(
                        missing == 0 ? "" : "lacks " + Words.count(missing, "pair"),
                        extra == 0 ? "" : "has " + Words.count(extra, "pair") + " too many")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" and "));
    }

    static String wordsFor(Region cells) {
        return Difference.placeOf(new NodeId(0, cells));
    }
}

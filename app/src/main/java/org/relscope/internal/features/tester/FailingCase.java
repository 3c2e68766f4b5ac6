package org.relscope.internal.features.tester;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.AlignedArray;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.debug.walklog.LogParser;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.matrix.Mismatch;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;
import org.relscope.internal.tester.Evidence;
import org.relscope.internal.tester.Failure;
import org.relscope.internal.tester.TestPlan;

/**
 * A failure, ready to be drawn.
 *
 * @param shown the case's matrix, with the query that shows the fault
 * @param arrays theirs over the right ones, if it is the arrays that are wrong
 */
record FailingCase(
        TestPlan plan,
        Failure failure,
        Workspace workspace,
        Version shown,
        List<AlignedArray> arrays,
        Optional<Mismatch> mismatch) {
    private static final String NAME = "Failing case";
    private static final int LINES_SEARCHED = 1000;

    static FailingCase of(TestPlan plan, Failure failure, Progress progress) {
        Workspace workspace = new Evidence(plan, failure).workspace();
        Version atRest = Version.of(NAME, Instance.build(workspace.contents(), plan.spec(), progress), progress);
        return new FailingCase(
                plan,
                failure,
                workspace,
                workspace
                        .query()
                        .filter(query -> failure.verdict().isEmpty())
                        .map(query -> atRest.running(query, Cue.PAUSED, progress))
                        .orElse(atRest),
                failure.verdict()
                        .map(verdict -> new Checker(atRest.instance()).align(verdict))
                        .orElse(List.of()),
                failure.verdict().map(verdict -> new Mismatch(verdict.missing(), verdict.extra(), progress)));
    }

    /** At the step or the bit that the workspace opens at. */
    Picture picture(Palette palette) {
        return shown.run()
                .map(run -> Picture.at(Playhead.at(run.trace(), workspace.step()), shown.density(), palette))
                .orElseGet(() -> shown.picture(palette))
                .pointing(
                        Optional.ofNullable(workspace.view().get(Evidence.SELECTION))
                                .flatMap(line -> Selection.parse(line, shown.relation())),
                        Optional.empty());
    }

    /** The slot of the first difference. */
    Optional<Position> firstSlot() {
        return AlignedArray.slotIn(
                arrays, failure.verdict().flatMap(Verdict::first).map(Difference::position));
    }

    String input() {
        return failure.testCase().input(plan.input()) + failure.testCase().scriptText();
    }

    /** What the program logged during the one operation of the case, if it did. */
    Optional<String> log() {
        return Stream.of(failure.result().errors(), failure.result().text())
                .filter(text -> failure.testCase().script().size() == 1
                        && !failure.testCase().script().get(0).operation().isUpdate()
                        && !plan.isOfSequences()
                        && plan.spec().type().notation().isPresent()
                        && text.lines()
                                .limit(LINES_SEARCHED)
                                .anyMatch(line -> LogParser.parse(0, line).isPresent()))
                .findFirst();
    }

    /** As if it had been saved and opened. */
    Reading asReading() {
        ByteArrayOutputStream saved = OutputFile.Content.writeUnchecked(
                new ByteArrayOutputStream(), out -> WorkspaceFile.write(workspace, out));
        return RelationReader.read(NAME, saved.toByteArray(), Format.WORKSPACE);
    }
}

package org.relscope.internal.teach.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.measure.experiments.Experiment;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.read.Reading;

/**
 * One page of a lesson, with all that is needed to set up the window for it.
 *
 * @param query empty for none
 * @param step from 0
 * @param view the pane that fills the window
 * @param shading "visits" or "bits"
 * @param selection as a workspace writes it; empty for none
 */
public record Page(
        String title,
        List<String> paragraphs,
        Matrix matrix,
        Optional<Reordering> order,
        StructureSpec spec,
        String query,
        int step,
        Optional<String> view,
        Optional<String> shading,
        String selection,
        boolean predicts,
        Optional<Aside> aside) {

    /** Where a relation comes from: a sample or a file, or else the lesson itself. */
    public record Matrix(Optional<Source> source, Function<Progress, Reading> reader) {}

    /** Another window that the page takes place in. */
    public sealed interface Aside {}

    public record Combine(Calculation operation, Optional<Matrix> second) implements Aside {}

    /** A second structure beside that of the page. */
    public record Beside(StructureSpec spec) implements Aside {}

    public record Compare(Optional<Experiment> experiment) implements Aside {}

    /** What a program printed, to be checked against the page's arrays. */
    public record Dump(String text) implements Aside {}

    /** What a program logged while it answered the page's query. */
    public record Log(String text) implements Aside {}

    /** It has no command, because a lesson must never run one. */
    public record Tester() implements Aside {}

    public record Reductions() implements Aside {}

    public record Join(String patterns, Strategy strategy) implements Aside {}

    Page atStep(int index) {
        return new Page(
                title, paragraphs, matrix, order, spec, query, index, view, shading, selection, predicts, aside);
    }

    /** In the page's order. */
    public Reading read(Progress progress) {
        Reading read = matrix.reader().apply(progress);
        return order.map(wanted -> new Reading(
                        read.name() + ", " + wanted.title().toLowerCase(Locale.ROOT),
                        wanted.apply(read.relation(), 1),
                        List.of()))
                .orElse(read);
    }
}

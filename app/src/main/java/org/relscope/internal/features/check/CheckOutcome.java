package org.relscope.internal.features.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.Violation;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.AlignedArray;
import org.relscope.internal.debug.check.Aligner;
import org.relscope.internal.debug.check.CheckPolicy;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.check.DecodedDump;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.document.Version;
import org.relscope.internal.matrix.Mismatch;
import org.relscope.internal.read.io.Input;
import org.relscope.relation.Relation;

/**
 * A finished check.
 *
 * @param shown the open relation, or the dump's own if there is no matrix
 * @param first the slot of the first difference or broken rule
 * @param bytes present for a binary file
 */
record CheckOutcome(
        Input input,
        boolean isRight,
        String headline,
        List<String> details,
        Version shown,
        List<AlignedArray> arrays,
        Optional<Mismatch> mismatch,
        Optional<Position> first,
        Optional<ByteLinks> bytes) {
    Optional<AlignedArray> array(String name) {
        return arrays.stream().filter(array -> array.name().equals(name)).findFirst();
    }

    static CheckOutcome compare(Input input, Dump dump, Version open, Progress progress) {
        StructureSpec spec = CheckPolicy.preferring(open.spec()).specFor(dump);
        Version shown = open.builtAs(spec, progress);
        Checker checker = new Checker(shown.instance());
        Verdict verdict = checker.check(dump, progress);
        progress.report("Aligning", 0, 0);
        List<String> details = new ArrayList<>(verdict.details());
        if (!Dump.notationOf(spec.type()).isUnique()) {
            details.add(
                    "The lower rows show Relscope's own pointers. Others are as right, so only soundness and the decoded pairs are judged.");
        }
        List<AlignedArray> arrays = checker.align(verdict);
        return new CheckOutcome(
                input,
                verdict.matches(),
                verdict.headline(),
                withNotes(details, verdict.notes()),
                shown,
                arrays,
                Optional.of(new Mismatch(verdict.missing(), verdict.extra(), progress)),
                AlignedArray.slotIn(arrays, verdict.first().map(Difference::position)),
                verdict.reading().bytes().map(map -> new ByteLinks(map.get(), arrays, !verdict.matches())));
    }

    static CheckOutcome decodeAlone(Input input, Dump dump, StructureSpec preferred, Progress progress) {
        DecodedDump decoded = DecodedDump.of(dump, preferred);
        Relation relation = decoded.relation();
        String result = Sequences.declaredIn(relation)
                .map(sequence -> "a " + sequence.noun() + " of length " + Words.number(sequence.length()))
                .orElse(Words.size(relation.rows(), relation.columns()) + " with "
                        + Words.count(relation.pairs(), "pair"));
        List<AlignedArray> arrays = Aligner.alone(decoded);
        return new CheckOutcome(
                input,
                decoded.violation().isEmpty(),
                decoded.violation()
                        .map(broken -> "First broken rule: " + broken + ".")
                        .orElse("The dump is a sound " + decoded.spec().title() + "."),
                withNotes(
                        List.of((decoded.violation().isPresent() ? "As far as it decodes, it is " : "It is ") + result
                                + "."),
                        decoded.notes()),
                Version.of(input.name(), Instance.build(Contents.of(relation), decoded.spec(), progress), progress),
                arrays,
                Optional.empty(),
                AlignedArray.slotIn(arrays, decoded.violation().map(Violation::position)),
                decoded.bytes().map(map -> new ByteLinks(map.get(), arrays, false)));
    }

    private static List<String> withNotes(List<String> details, List<String> notes) {
        return Stream.concat(details.stream(), notes.stream().map(note -> "Note: " + note + "."))
                .toList();
    }
}

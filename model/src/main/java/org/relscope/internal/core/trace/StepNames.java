package org.relscope.internal.core.trace;

import java.util.Optional;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Names;
import org.relscope.internal.core.query.Query;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Adds the relation's labels to steps. Their numbers stay, as the arithmetic needs them. */
record StepNames(Query query, Answer answer, int lastIndex) {
    Frame of(Frame frame, int index) {
        Names names = new Names(frame.relation(), frame.structure().numbering());
        if (!names.exist() || query.operation().needsSequence()) {
            return frame;
        }
        Step step = frame.step();
        Optional<Region> cell = step.action() instanceof Action.Report report
                ? Optional.of(report.cells())
                : Optional.ofNullable(step.node())
                        .filter(node -> step.action() instanceof Action.Read && step.detour() == null)
                        .map(NodeId::region);
        cell = cell.filter(Region::isCell).filter(frame.relation().bounds()::contains);
        String brief = cell.filter(found -> step.action() instanceof Action.Report)
                .map(found -> "  " + whatIsNew(names, found, frame.relation()))
                .orElse("");
        String sentence = index == 0
                ? names.ofArguments(query)
                : index == lastIndex
                        ? names.ofItems(answer)
                                .map(list -> " By name: " + list + (list.endsWith("…") ? "" : "."))
                                .orElse("")
                        : cell.map(found -> " That is " + names.of(found) + ".").orElse("");
        Step named = step.reworded(step.brief() + brief, step.caption() + sentence);
        return new Frame(named, frame.line(), frame.cost(), frame.reports(), frame.relation(), frame.structure());
    }

    /** Of a pair in the one row or column that is asked about, only the other end. */
    private String whatIsNew(Names names, Region cell, Relation relation) {
        return query.region(relation)
                .filter(asked -> (asked.height() == 1) != (asked.width() == 1))
                .map(asked -> asked.height() == 1 ? Axis.COLUMNS : Axis.ROWS)
                .map(axis -> names.of(axis, axis.first(cell)))
                .orElseGet(() -> names.of(cell));
    }
}

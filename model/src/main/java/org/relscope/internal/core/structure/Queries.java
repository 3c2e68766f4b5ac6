package org.relscope.internal.core.structure;

import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Turns a basic query into a call on a structure, and what the structure finds into an answer. */
final class Queries {
    /** In pairs or positions. Each step of a construction keeps a whole structure to show. */
    private static final int LARGEST_RETRACED = 4096;

    private Queries() {}

    static Answer answer(Structure structure, StructureSpec spec, Relation relation, Query query, Probe probe) {
        return switch (query.operation()) {
            case CELL ->
                new Answer.Truth(structure.cell(query.index(Argument.ROW), query.index(Argument.COLUMN), probe));
            case SUCCESSORS -> neighbours(structure, Axis.ROWS, query.index(Argument.ROW), probe);
            case PREDECESSORS -> neighbours(structure, Axis.COLUMNS, query.index(Argument.COLUMN), probe);
            case RANGE -> range(structure, query.region(relation).orElseThrow(), probe);
            case LOCATE -> locate(structure, relation, query.get(Argument.POSITION), probe);
            case BUILD -> build(structure, spec, relation, probe);
            default -> throw new IllegalArgumentException(query + " is no basic query");
        };
    }

    static Answer.Indices neighbours(Structure structure, Axis axis, int index, Probe probe) {
        LongList found = new LongList();
        structure.neighbours(axis, index, found::add, probe);
        return new Answer.Indices(axis.other(), found);
    }

    private static Answer range(Structure structure, Region region, Probe probe) {
        LongList found = new LongList();
        structure.range(region, (row, column) -> found.add(PairKeys.of(row, column)), probe);
        return new Answer.Pairs(found);
    }

    private static Answer locate(Structure structure, Relation relation, long position, Probe probe) {
        structure.layout().array(structure.leafArray()).orElseThrow().checkPosition(position, structure.numbering());
        return Answer.Pairs.of(structure.locate(position, probe).filter(relation.bounds()::contains));
    }

    private static Answer build(Structure structure, StructureSpec spec, Relation relation, Probe probe) {
        SubjectKind subject = spec.type().subject();
        boolean isRelation = subject == SubjectKind.RELATION;
        long size = isRelation ? relation.pairs() : relation.columns();
        if (size > LARGEST_RETRACED) {
            new Tracer(probe, Pseudocode.NONE)
                    .tell(
                            "",
                            new Action.Start(),
                            "too large to step through",
                            "A construction can be stepped through for up to " + LARGEST_RETRACED
                                    + (isRelation ? " pairs" : " positions") + ", and this " + subject.noun() + " has "
                                    + Words.number(size) + ".");
        } else if (probe.isListening()) {
            structure.retraceBuild(relation, spec, probe);
        }
        return new Answer.Count(structure.layout().dataBits());
    }
}

package org.relscope.internal.structures.lists;

import java.util.List;
import java.util.function.Function;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.lists.codecs.Codec;
import org.relscope.internal.structures.lists.codecs.PlainCodec;
import org.relscope.internal.structures.lists.codecs.Qmx;
import org.relscope.internal.structures.lists.codecs.RiceRuns;
import org.relscope.relation.Relation;

/** The catalogue entries of the adjacency lists. */
public final class ListTypes {
    private static final String LETTERS =
            "σ is the number of rows, n of columns; p rows are asked about, and they have m pairs in all";
    private static final Repertoire REPERTOIRE = Repertoire.standard()
            .direct(
                    "one pass over the rows",
                    Operation.REL_SEL_LAB_MAJ,
                    Operation.LAB_ACC,
                    Operation.OBJ_ACC,
                    Operation.OBJ_SEL)
            .combining(RowMerge.COMBINER)
            .costingAll("O(p + m)", LETTERS)
            .costing("""
        locate: O(lg σ + m)
        rel_sel_obj_maj, obj_sel1: O((p + m) lg n)
        """, LETTERS);

    public static final StructureType PLAIN = type(
            "lists",
            "Plain lists",
            "the columns of each row, packed to one width",
            relation -> new PlainCodec(Bits.widthOf(relation.columns() - 1L)));

    public static final StructureType QMX = type(
            "qmx", "QMX lists", "the gaps of each row, in blocks of one width behind selectors", relation -> new Qmx());

    public static final StructureType RICE = type(
            "rice",
            "Rice-runs lists",
            "the gaps of each row as Rice codes, with runs of consecutive columns",
            relation -> new RiceRuns());

    private ListTypes() {}

    private static StructureType type(String id, String title, String summary, Function<Relation, Codec> codec) {
        return new StructureType(
                id,
                title,
                summary,
                List.of(),
                REPERTOIRE,
                (relation, spec, progress) -> AdjacencyLists.build(relation, codec.apply(relation), spec, progress));
    }
}

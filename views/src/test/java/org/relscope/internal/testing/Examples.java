package org.relscope.internal.testing;

import java.util.stream.IntStream;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/** The papers' running examples, as pictures. */
public final class Examples {
    /** Figure 1 of the dk²-tree's journal paper, whose section 2.2 looks up the cell (9, 6). */
    public static final Relation K2 = Sample.named("k2-10x10").read().relation();

    public static final String T = "1110" + "110110100100" + "011010010101001010101100";
    public static final String L = "00110011001000100001001001000010100000101010";

    /** The example of Barbay, Claude and Navarro, with rows A to H. */
    public static final Relation BRWT = Sample.named("brwt-8x9").read().relation();

    public static final Relation BLOCK_TREE = Sample.named("bt2d-8x8").read().relation();

    /** 0110 1000 1010 0101 1100 1011. */
    public static final Relation BITMAP =
            Sequences.relationOf(Sequence.of(Alphabet.BITS, 24, position -> 0x68A5CB >> (23 - position) & 1));

    private Examples() {}

    public static Picture atRest(Relation relation, String structure) {
        return Picture.of(
                relation,
                new Density(relation, Progress.NONE),
                Instance.build(relation, Catalogue.spec(structure)).structure(),
                Palette.LIGHT);
    }

    /** At the nth step of a kind, such as the second "rank". */
    public static Picture at(Relation relation, String structure, String query, int nth, String kind) {
        Trace trace = Instance.build(relation, Catalogue.spec(structure))
                .record(QueryParser.parse(query, relation), Progress.NONE)
                .trace();
        int step = IntStream.rangeClosed(0, trace.lastIndex())
                .filter(index ->
                        trace.frames().get(index).step().action().kind().equals(kind))
                .skip(nth - 1L)
                .findFirst()
                .orElseThrow();
        return Picture.at(Playhead.at(trace, step), new Density(relation, Progress.NONE), Palette.LIGHT);
    }

    /** On the paper's way to the cell (9, 6). */
    public static Picture lookingUp(int nth, String kind) {
        return at(K2, "k2", "cell 9 6", nth, kind);
    }
}

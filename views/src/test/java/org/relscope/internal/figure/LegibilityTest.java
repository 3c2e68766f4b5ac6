package org.relscope.internal.figure;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Sketch;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.picture.BitCosts;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.ScrollingView;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.View;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.tree.ConceptViews;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** No text overlaps other text, fades into its ground, or is cut anywhere but at the edge of what scrolls. */
class LegibilityTest {
    private static final int MOMENTS = 4;

    /** Each view as in a small laptop's window, a large screen's, and a pane that fills that. */
    private static final Map<Figure.Part, List<Size>> SIZES = Map.of(
            Figure.Part.MATRIX, List.of(new Size(280, 250), new Size(640, 600), new Size(1500, 800)),
            Figure.Part.GRAPH, List.of(new Size(300, 250), new Size(640, 600), new Size(1500, 800)),
            Figure.Part.TREE, List.of(new Size(420, 250), new Size(800, 600), new Size(1500, 800)),
            Figure.Part.ARRAYS, List.of(new Size(700, 182), new Size(1480, 270), new Size(1500, 800)),
            Figure.Part.STEPS, List.of(new Size(300, 340), new Size(420, 620), new Size(1500, 800)),
            Figure.Part.INNER, List.of(new Size(420, 140), new Size(800, 240), new Size(1500, 800)));

    private static final List<Relation> RELATIONS = List.of(
            Sample.named("k2-10x10").read().relation(),
            Sample.named("brwt-8x9").read().relation(),
            labelled(14, 14, 40),
            labelled(330, 1200, 2500));

    static Stream<String> structures() {
        return Stream.concat(
                Catalogue.ofRelations().stream().map(StructureType::id),
                Stream.of("k2 k=4 leaf=4", "dk2 leaf=4", "bt2d teach=on"));
    }

    @ParameterizedTest
    @MethodSource("structures")
    void everyViewCanBeRead(String structure) {
        Map<String, String> faults = new TreeMap<>();
        for (Relation relation : RELATIONS) {
            Instance instance = Instance.build(relation, Catalogue.spec(structure));
            Density density = new Density(relation, Progress.NONE);
            Markup shaded =
                    Markup.NONE.shading(true, Optional.of(new BitCosts(relation, instance.structure(), Progress.NONE)));
            List<Picture> pictures =
                    new ArrayList<>(List.of(Picture.of(relation, density, instance.structure(), Palette.LIGHT)));
            for (String query : List.of("successors 2", "predecessors 6", "insert 5 2")) {
                Trace trace = instance.record(QueryParser.parse(query, relation), Progress.NONE)
                        .trace();
                for (int moment = 1; moment <= MOMENTS; moment++) {
                    Playhead now = Playhead.at(trace, Math.max(0, trace.lastIndex() * moment / MOMENTS - 1));
                    Playhead shown = moment == 2 && now.lookup().isPresent() ? now.inStage(OptionalInt.of(0)) : now;
                    pictures.add(Picture.at(shown, density, moment % 2 == 0 ? Palette.LIGHT : Palette.DARK)
                            .marked(moment == 3 ? shaded : Markup.NONE));
                }
            }
            for (int index = 0; index < pictures.size(); index++) {
                proofread(pictures.get(index), index % 3, faults);
            }
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"bitmap", "bitmap block=1 superblock=128 select=search", "rrr", "elias-fano", "dynamic-bitmap"})
    void theArraysAndBlocksOfABitmapCanBeRead(String structure) {
        Map<String, String> faults = new TreeMap<>();
        Random random = new Random(1);
        Relation million =
                Sequences.relationOf(Sequence.of(Alphabet.BITS, 1_000_000, position -> random.nextInt(7) / 6));
        for (Relation relation : List.of(Examples.BITMAP, million)) {
            int far = relation.columns() * 7 / 8;
            for (String query : List.of("rank 0 " + far, "select 1 " + far / 8, "insert-at " + far + " 1", "build")) {
                proofreadArrays(relation, structure, query, faults);
            }
        }
        Relation oneBit = Sequences.relationOf(Sequence.of(Alphabet.BITS, 1, position -> 1));
        proofreadArrays(oneBit, structure, "delete-at 0", faults);
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"k2", "dk2", "brwt bitmaps=rrr", "binrel-str", "binrel-gwt"})
    void everyStageOfALookupCanBeRead(String structure) {
        Map<String, String> faults = new TreeMap<>();
        for (Relation relation : List.of(RELATIONS.get(1), RELATIONS.get(3))) {
            proofreadArrays(relation, structure, "obj_sel1 2 3 1", faults);
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wt", "wt shape=huffman", "wt arity=16", "wm", "gmr", "bt1d"})
    void theTreeAndTheArraysOfAStringCanBeRead(String structure) {
        Map<String, String> faults = new TreeMap<>();
        Random random = new Random(1);
        List<String> words = IntStream.range(0, 300)
                .mapToObj(word -> "W".repeat(1 + word % 14) + word)
                .toList();
        for (Sequence string : List.of(
                Sequence.ofCharacters(
                        "abra cadabra\nabra cadabra\n".codePoints().toArray()),
                Sequence.ofNames(
                        Alphabet.Kind.WORDS,
                        words,
                        random.ints(12_000, 0, words.size()).toArray()))) {
            Relation relation = Sequences.relationOf(string);
            Instance instance = Instance.build(relation, Catalogue.spec(structure));
            Density density = new Density(relation, Progress.NONE);
            int far = string.length() * 7 / 8;
            String symbol = Alphabet.inQuery(string.alphabet().name(string.get(far)));
            for (String query : List.of("rank " + symbol + " " + far, "select " + symbol + " 2", "build")) {
                Trace trace = instance.record(QueryParser.parse(query, relation), Progress.NONE)
                        .trace();
                for (int moment = 1; moment <= 3; moment++) {
                    Playhead now = Playhead.at(trace, Math.max(0, trace.lastIndex() * moment / 3 - 1));
                    proofread(
                            Picture.at(now, density, moment == 2 ? Palette.DARK : Palette.LIGHT),
                            Set.of(Figure.Part.TREE, Figure.Part.ARRAYS, Figure.Part.STEPS),
                            moment - 1,
                            faults);
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    /** At some steps spread over a trace, and at every stage of those that can be stepped into. */
    private static void proofreadArrays(Relation relation, String structure, String query, Map<String, String> faults) {
        Trace trace = Instance.build(relation, Catalogue.spec(structure))
                .record(QueryParser.parse(query, relation), Progress.NONE)
                .trace();
        Density density = new Density(relation, Progress.NONE);
        for (int index = 0; index <= trace.lastIndex(); index += 1 + trace.lastIndex() / 12) {
            Playhead now = Playhead.at(trace, index);
            int stages = now.lookup().map(lookup -> lookup.stages().size()).orElse(0);
            for (int stage = -1; stage < stages; stage++) {
                Playhead shown = stage < 0 ? now : now.inStage(OptionalInt.of(stage));
                proofread(
                        Picture.at(shown, density, index % 2 == 0 ? Palette.LIGHT : Palette.DARK),
                        Set.of(Figure.Part.ARRAYS, Figure.Part.INNER),
                        (index + stage + 1) % 3,
                        faults);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"brwt", "binrel-wt", "k2"})
    void theNodesAlongAStepStayWithinANarrowPane(String structure) {
        Relation relation = RELATIONS.get(3);
        Trace trace = Instance.build(relation, Catalogue.spec(structure))
                .record(Query.of(Operation.SUCCESSORS, 2), Progress.NONE)
                .trace();
        Picture picture = Picture.at(
                Playhead.at(trace, trace.stepOfPair(1, Progress.NONE) - 1),
                new Density(relation, Progress.NONE),
                Palette.LIGHT);
        View tree = ConceptViews.of(picture);
        tree.resize(new Size(440, 2000));
        tree.follow();
        tree.settle();
        assertThat(picture.tree()
                        .pathTo(new NodeId(
                                8,
                                Region.cell(
                                        2,
                                        trace.reportedBy(trace.lastIndex())
                                                .get(0)
                                                .firstColumn()))))
                .hasSize(9)
                .map(node -> tree.boxOf(new Selection.OfNode(node.id())).orElseThrow())
                .allMatch(box -> box.x() >= 60 && box.right() <= 440);
    }

    @Test
    void theProofreaderFindsEachKindOfFault() {
        Picture picture = Picture.of(
                RELATIONS.get(0),
                new Density(RELATIONS.get(0), Progress.NONE),
                new Sketch(List.of(), Region.cell(0, 0)),
                Palette.LIGHT);
        View sloppy = new ScrollingView(picture) {
            @Override
            public void paint(Surface surface) {
                TextStyle style = Typeface.SANS.at(12, palette().ink());
                surface.text("one", 10, 10, style);
                surface.text("two", 20, 12, style);
                surface.text("edge", 90, 30, style);
                surface.scrolling(() -> surface.text("more", 90, 50, style));
                surface.text("pale", 10, 70, style.in(palette().shade()));
            }

            @Override
            public Size naturalSize() {
                return new Size(100, 100);
            }

            @Override
            public void follow() {}

            @Override
            protected double contentHeight() {
                return 0;
            }
        };
        assertThat(Proofreader.faultsOf(sloppy, sloppy.naturalSize()))
                .containsExactly("\"two\" overlaps \"one\"", "\"edge\" is cut", "\"pale\" is too faint");
    }

    /** Keeps one example of each fault, whatever its numbers are. */
    private static void proofread(Picture picture, int tier, Map<String, String> faults) {
        proofread(picture, SIZES.keySet(), tier, faults);
    }

    private static void proofread(Picture picture, Set<Figure.Part> parts, int tier, Map<String, String> faults) {
        parts.forEach(part -> {
            Size size = requireNonNull(SIZES.get(part)).get(tier);
            for (Panels.Panel panel : new Panels(Tableau.of(picture), Optional.empty()).of(part)) {
                View view = panel.view();
                view.resize(size);
                view.fit();
                view.follow();
                view.settle();
                String where = size + ", " + picture.relation().rows() + " rows, "
                        + picture.playhead()
                                .map(now -> now.trace().query() + " step " + (now.index() + 1))
                                .orElse("at rest");
                Proofreader.faultsOf(view, size)
                        .forEach(fault ->
                                faults.putIfAbsent(panel.title() + ": " + fault.replaceAll("[0-9]+", "#"), where));
            }
        });
    }

    private static Relation labelled(int rows, int columns, int pairs) {
        Random random = new Random(rows);
        Relation.Builder builder = Relation.builder();
        IntStream.range(0, pairs)
                .forEach(pair -> builder.add(
                        pair % 8 == 0 ? 2 : random.nextInt(rows), pair % 9 == 0 ? 6 : random.nextInt(columns)));
        List<String> words =
                List.of("Saint-Étienne", "Wamm", "International", "Río", "Municipal Airfield", "Upper", "Ōsaka");
        Labels labels = Labels.of(IntStream.range(0, columns)
                .mapToObj(index ->
                        words.get(index % words.size()) + " " + words.get(random.nextInt(words.size())) + " " + index)
                .toList());
        return builder.build(rows, columns).withLabels(labels, labels);
    }
}

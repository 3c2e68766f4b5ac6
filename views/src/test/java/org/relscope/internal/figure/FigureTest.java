package org.relscope.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.exhibits.ExhibitViews;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.View;
import org.relscope.internal.steps.StepsView;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.tree.ConceptViews;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;
import org.w3c.dom.NodeList;

class FigureTest {
    @TempDir
    Path folder;

    static Stream<StructureSpec> specs() {
        return Stream.concat(
                Catalogue.ofRelations().stream().map(StructureSpec::of),
                Stream.of(
                        Catalogue.spec("bt2d teach=on"),
                        new StructureSpec(Catalogue.named("k2"), Map.of("k", "16")),
                        new StructureSpec(Catalogue.named("k2"), Map.of("leaf", "2")),
                        new StructureSpec(Catalogue.named("dk2"), Map.of("k", "3,2", "leaf", "4"))));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void everyViewDrawsTheStepsOfEveryShape(StructureSpec spec) {
        List<Relation> shapes = List.of(
                grid("0"),
                grid("1"),
                grid("1011001"),
                grid("1111\n1111\n1111\n1111"),
                Relation.empty(5, 9),
                Relation.builder().add(0, 0).add(7, 999_999).build(1_000_000, 1_000_000),
                Sample.named("brwt-8x9").read().relation(),
                Relation.builder().add(0, 0).add(7, 1_999_999_999).build(2_000_000_000, 2_000_000_000));
        for (Relation relation : shapes) {
            if (relation.rows() > 1_000_000 && spec.type().id().matches("brwt|binrel.*|lists|qmx|rice")) {
                continue;
            }
            Instance instance = Instance.build(relation, spec);
            Density density = new Density(relation, Progress.NONE);
            Picture atRest = Picture.of(relation, density, instance.structure(), Palette.LIGHT);
            List<View> views = List.of(
                    new MatrixView(atRest), ConceptViews.of(atRest), new ArraysView(atRest), new StepsView(atRest));
            List<View> exhibits = atRest.layout().exhibits().stream()
                    .map(exhibit -> ExhibitViews.of(exhibit, atRest))
                    .toList();
            for (String query :
                    List.of("successors 0", "lab_sel 0 2 0 0", "build", "insert 0 0", "delete 0 0", "add-row")) {
                Trace trace = instance.record(QueryParser.parse(query, relation), Progress.NONE)
                        .trace();
                for (int index = 0; index <= trace.lastIndex() && trace.isAtHand(index); index += 1 + index / 2) {
                    Playhead playhead = Playhead.at(trace, index).atPhase(index % 2 == 0 ? 1 : 0.4);
                    Playhead shown = index % 3 == 0 && playhead.lookup().isPresent()
                            ? playhead.inStage(OptionalInt.of(
                                    playhead.lookup().orElseThrow().stages().size() - 1))
                            : playhead;
                    Picture picture = Picture.at(shown, density, Palette.DARK)
                            .pointing(Optional.of(new Selection.OfCell(0, 0)), Optional.empty());
                    views.forEach(view -> assertDrawsSanely(view, picture));
                    // A structure under construction has none yet, and the window takes their pane away.
                    if (!picture.layout().exhibits().isEmpty()) {
                        exhibits.forEach(view -> assertDrawsSanely(view, picture));
                    }
                }
            }
        }
    }

    /** No coordinate may be huge or undefined, as a canvas would hang on it or draw nothing. */
    private static void assertDrawsSanely(View view, Picture picture) {
        view.show(picture);
        view.resize(new Size(500, 260));
        view.follow();
        view.settle();
        List<Double> coordinates = new ArrayList<>();
        view.paint((Surface) Proxy.newProxyInstance(
                Surface.class.getClassLoader(), new Class<?>[] {Surface.class}, (proxy, method, arguments) -> {
                    if (method.getName().startsWith("scrolling")) {
                        return InvocationHandler.invokeDefault(proxy, method, arguments);
                    }
                    for (Object argument : arguments == null ? new Object[0] : arguments) {
                        if (argument instanceof Box box && !box.isEmpty()) {
                            coordinates.addAll(List.of(box.x(), box.y(), box.right(), box.bottom()));
                        } else if (argument instanceof Double coordinate) {
                            coordinates.add(coordinate);
                        } else if (argument instanceof double[] points) {
                            Arrays.stream(points).forEach(coordinates::add);
                        }
                    }
                    return method.getName().equals("textWidth")
                            ? (Object) (6.0 * arguments[0].toString().length())
                            : method.getName().equals("pixelScale") ? (Object) 1.0 : null;
                }));
        assertThat(coordinates.stream().mapToDouble(Math::abs).max().orElseThrow())
                .as("%s at %s", view, picture.playhead().orElseThrow().caption())
                .isLessThan(100_000);
    }

    @Test
    void svgShowsTheStepAndKeepsLabelsAsText() throws Exception {
        List<String> names = List.of("<b>", "a&b");
        Relation relation = grid("01\n10").withLabels(Labels.of(names), Labels.of(names));
        Instance instance = Instance.build(relation, StructureSpec.of(Catalogue.standard()));
        Playhead playhead = Playhead.at(
                instance.record(Query.of(Operation.CELL, 0, 1), Progress.NONE).trace(), 1);
        Path file = folder.resolve("figure.svg");
        write(Picture.at(playhead, new Density(relation, Progress.NONE), Palette.LIGHT), Figure.Part.ALL, file);

        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .contains("<b> 0", "a&b 1", "L[1] = 1", "Stored arrays");
    }

    @Test
    void aLonePairAmongTwoBillionRowsShows() throws IOException {
        assertThat(inkedPixels(Relation.builder().add(1_200_000_000, 700_000_000)))
                .isGreaterThanOrEqualTo(16);
        assertThat(inkedPixels(Relation.builder())).isZero();
    }

    private long inkedPixels(Relation.Builder pairs) throws IOException {
        Relation relation = pairs.build(2_000_000_000, 2_000_000_000);
        Path file = folder.resolve("matrix.png");
        write(
                Picture.of(
                        relation,
                        new Density(relation, Progress.NONE),
                        StructureSpec.of(Catalogue.standard()).build(relation, Progress.NONE),
                        Palette.LIGHT),
                Figure.Part.MATRIX,
                file);
        BufferedImage image = ImageIO.read(file.toFile());
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == Palette.LIGHT.ink().argb())
                .count();
    }

    private static Relation grid(String text) {
        return RelationReader.read("grid", text, Format.GRID).relation();
    }

    private static void write(Picture picture, Figure.Part part, Path file) {
        Export.of(Storyboard.of("", picture), ExportFormat.of(file), part, picture.palette())
                .write(file, Progress.NONE);
    }
}

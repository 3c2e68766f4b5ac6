package org.relscope.internal.features.rdf;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceModel;
import org.relscope.internal.parts.controls.Completions;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.rdf.PatternParser;
import org.relscope.internal.rdf.Search;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.rdf.TriplePattern;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;

/** The state of the window for patterns and joins. */
final class JoinModel extends TraceModel<JoinModel.Outcome> {

    private final ObjectProperty<Strategy> strategy = new SimpleObjectProperty<>(Strategy.INTERACTIVE);
    private List<TriplePattern> asked = List.of();

    record Outcome(RdfGraph graph, List<TriplePattern> patterns, Strategy strategy, Search search) {}

    JoinModel(Document document) {
        super(document, "join");

        strategy.subscribe((before, now) -> runAgain());
    }

    ObjectProperty<Strategy> strategyProperty() {
        return strategy;
    }

    /** Throws {@link InputException} for text that is not patterns. */
    List<TriplePattern> parse(String text) {
        return new PatternParser(store().prefixes()).patterns(text);
    }

    TripleStore store() {
        return document.version().graph().orElseThrow().store();
    }

    void run(List<TriplePattern> patterns) {
        asked = patterns;
        runAgain();
    }

    void runAgain() {
        List<TriplePattern> patterns = asked;
        Strategy chosen = strategy.get();
        document.version()
                .graph()
                .filter(graph -> !patterns.isEmpty())
                .ifPresent(graph -> compute(() -> progress -> new Outcome(
                        graph, patterns, chosen, Search.record(graph.store(), patterns, chosen, progress))));
    }

    @Override
    protected void show(Optional<Outcome> next) {
        super.show(next);
        next.map(done -> done.search().solutions().notes())
                .filter(notes -> !notes.isEmpty())
                .ifPresent(notes -> notices().tell("Note: " + String.join("; ", notes) + "."));
    }

    @Override
    protected String titleOf(Outcome done, int side) {
        return (side == 0 ? "A: " : "B: ") + entry(done, side, player().index()).title();
    }

    @Override
    protected Optional<Playhead> startOf(Outcome done) {
        return Optional.of(Playhead.at(done.search().trace().played(), 0));
    }

    @Override
    protected String titleOf(Outcome done) {
        return done.graph().name()
                + (done.patterns().size() > 1 ? ": " + done.strategy().word() + " join" : "");
    }

    private static RdfGraph.Entry entry(Outcome done, int side, int step) {
        return done.graph().entry(done.search().predicateAt(side, step));
    }

    @Override
    protected Tableau tableau(Outcome done, int step, Palette palette) {
        int shared = done.graph().store().dictionary().shared();
        Markup markup =
                new Markup(Set.of(), shared == 0 ? Optional.empty() : Optional.of(Region.square(0, 0, shared)), false);
        return new Tableau(
                IntStream.range(0, done.patterns().size())
                        .mapToObj(side -> new Tableau.Named(
                                side == 0 ? "A" : "B",
                                Picture.at(
                                                Playhead.at(done.search().trace(), side, step),
                                                entry(done, side, step).density(),
                                                palette)
                                        .marked(markup)))
                        .toList(),
                Picture.at(
                        Playhead.at(done.search().trace().played(), step),
                        entry(done, 0, step).density(),
                        palette));
    }

    /** Prefixes and terms for a place of a pattern, from 0: the text itself, those that begin with it, and those that hold it. */
    static List<String> completions(TripleStore store, int place, String typed) {
        Labels labels = store.labels(place == 0 ? Axis.ROWS : Axis.COLUMNS);
        Stream<String> terms = place == 1
                ? store.predicates().stream().map(store.prefixes()::shorten)
                : IntStream.range(0, labels.size()).mapToObj(labels::nameOf).flatMap(Optional::stream);
        return typed.startsWith("?")
                ? List.of()
                : Completions.of(typed, Stream.concat(store.prefixes().names().stream(), terms));
    }

    void export(Path file) {
        outcome()
                .map(done -> done.search().solutions())
                .ifPresent(solutions -> export(
                        file,
                        () -> OutputFile.writeText(
                                file,
                                OutputFile.extension(file).equals("csv") ? solutions::writeCsv : solutions::writeTsv)));
    }
}

package org.relscope.internal.features.rdf;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.controls.Completions;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.rdf.JoinTrace;
import org.relscope.internal.rdf.PatternParser;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.rdf.TriplePattern;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;

/** The state of the window for patterns and joins. */
final class JoinModel implements TraceWindow.Content {

    private final Document document;
    private final JobQueue jobs;
    private final Player player;
    private final ObjectProperty<Strategy> strategy = new SimpleObjectProperty<>(Strategy.INTERACTIVE);
    private final ReadOnlyObjectWrapper<Optional<Outcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());

    record Outcome(RdfGraph graph, List<TriplePattern> patterns, Strategy strategy, JoinTrace trace) {}

    JoinModel(Document document) {
        this.document = document;
        jobs = new JobQueue(document.jobs().scheduler());
        player = new Player(jobs);

        strategy.subscribe((before, now) -> runAgain());
    }

    Document document() {
        return document;
    }

    @Override
    public JobQueue jobs() {
        return jobs;
    }

    @Override
    public Player player() {
        return player;
    }

    ObjectProperty<Strategy> strategyProperty() {
        return strategy;
    }

    ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    /** Throws {@link InputException} for text that is not patterns. */
    List<TriplePattern> parse(String text) {
        return new PatternParser(store().prefixes()).patterns(text);
    }

    TripleStore store() {
        return document.version().graph().orElseThrow().store();
    }

    void run(List<TriplePattern> patterns) {
        jobs.submit(JobQueue.Kind.QUERY, () -> {
            Optional<RdfGraph> open = document.version().graph();
            Strategy chosen = strategy.get();
            return progress -> {
                Optional<Outcome> done = open.map(graph -> new Outcome(
                        graph, patterns, chosen, JoinTrace.record(graph.store(), patterns, chosen, progress)));
                return () -> done.ifPresent(finished -> {
                    player.load(Optional.of(Playhead.at(finished.trace().steps(), 0)));
                    outcome.set(done);
                    if (!finished.trace().solutions().notes().isEmpty()) {
                        jobs.notices()
                                .tell("Note: "
                                        + String.join(
                                                "; ",
                                                finished.trace().solutions().notes()) + ".");
                    }
                });
            };
        });
    }

    void runAgain() {
        outcome.get().ifPresent(last -> run(last.patterns()));
    }

    @Override
    public String titleOf(int side) {
        return (side == 0 ? "A: " : "B: ")
                + entry(outcome.get().orElseThrow(), side, player.index()).title();
    }

    @Override
    public Optional<Storyboard> storyboard() {
        return outcome.get()
                .map(done -> new Storyboard(
                        done.graph().name()
                                + (done.patterns().size() > 1
                                        ? ": " + done.strategy().word() + " join"
                                        : ""),
                        done.trace().steps().frames().size(),
                        player.index(),
                        (step, palette) -> tableau(done, step, palette)));
    }

    private static RdfGraph.Entry entry(Outcome done, int side, int step) {
        return done.graph().entry(done.trace().predicateAt(side, step));
    }

    private static Tableau tableau(Outcome done, int step, Palette palette) {
        int shared = done.graph().store().dictionary().shared();
        Markup markup =
                new Markup(Set.of(), shared == 0 ? Optional.empty() : Optional.of(Region.square(0, 0, shared)), false);
        return new Tableau(
                IntStream.range(0, done.patterns().size())
                        .mapToObj(side -> new Tableau.Named(
                                side == 0 ? "A" : "B",
                                Picture.at(
                                                Playhead.at(done.trace().sides().get(side), step),
                                                entry(done, side, step).density(),
                                                palette)
                                        .marked(markup)))
                        .toList(),
                Picture.at(
                        Playhead.at(done.trace().steps(), step),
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
        outcome.get()
                .map(done -> done.trace().solutions())
                .ifPresent(solutions -> document.jobs().submit(JobQueue.Kind.KEPT, () -> progress -> {
                    String kept = document.inputs()
                            .keepDuring(
                                    List.of(file),
                                    () -> OutputFile.writeText(
                                            file,
                                            OutputFile.extension(file).equals("csv")
                                                    ? solutions::writeCsv
                                                    : solutions::writeTsv));
                    return () -> jobs.notices().tell("Exported " + file + "." + kept);
                }));
    }
}

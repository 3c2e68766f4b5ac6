package org.relscope.internal.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.query.Axis;
import org.relscope.internal.rdf.JoinTrace;
import org.relscope.internal.rdf.PatternParser;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.rdf.TriplePattern;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.internal.support.OutputFile;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;

/** The state of the window for patterns and joins. */
public final class Joining {
    private static final int MOST_COMPLETIONS = 9;

    private final Explorer explorer;
    private final Player player;
    private final ObjectProperty<Strategy> strategy = new SimpleObjectProperty<>(Strategy.INTERACTIVE);
    private final ReadOnlyObjectWrapper<Optional<Outcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());

    public record Outcome(Graph graph, List<TriplePattern> patterns, Strategy strategy, JoinTrace trace) {}

    public Joining(Explorer explorer) {
        this.explorer = explorer;
        player = explorer.sidePlayer();
        strategy.subscribe((before, now) -> runAgain());
    }

    public Player player() {
        return player;
    }

    public ObjectProperty<Strategy> strategyProperty() {
        return strategy;
    }

    public ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    /** Throws {@link InputException} for text that is not patterns. */
    public List<TriplePattern> parse(String text) {
        return new PatternParser(store().prefixes()).patterns(text);
    }

    public TripleStore store() {
        return explorer.graphProperty().get().orElseThrow().store();
    }

    /** On the explorer's worker, as the main window may be asking the same trees. */
    public void run(List<TriplePattern> patterns) {
        explorer.worker().submit(false, () -> {
            Optional<Graph> open = explorer.graphProperty().get();
            Strategy chosen = strategy.get();
            return progress -> {
                Optional<Outcome> done = open.map(graph -> new Outcome(
                        graph, patterns, chosen, JoinTrace.record(graph.store(), patterns, chosen, progress)));
                return () -> done.ifPresent(finished -> {
                    player.load(Optional.of(Playhead.at(finished.trace().steps(), 0)));
                    outcome.set(done);
                    if (!finished.trace().solutions().notes().isEmpty()) {
                        explorer.tell("Note: "
                                + String.join("; ", finished.trace().solutions().notes()) + ".");
                    }
                });
            };
        });
    }

    public void runAgain() {
        outcome.get().ifPresent(last -> run(last.patterns()));
    }

    /** The predicate that a side shows at the player's step. */
    public Graph.Entry entry(Outcome done, int side) {
        return entry(done, side, index());
    }

    /** A side for each pattern, at the player's step. */
    public Tableau tableau(Outcome done, Palette palette) {
        return tableau(done, index(), palette);
    }

    public Optional<Storyboard> storyboard() {
        return outcome.get()
                .map(done -> new Storyboard(
                        done.graph().name()
                                + (done.patterns().size() > 1
                                        ? ": " + done.strategy().word() + " join"
                                        : ""),
                        done.trace().steps().frames().size(),
                        index(),
                        (step, palette) -> tableau(done, step, palette)));
    }

    private static Graph.Entry entry(Outcome done, int side, int step) {
        return done.graph().entry(done.trace().predicates().get(side).get(step));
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

    /** Prefixes and terms for a place of a pattern, from 0: first those that begin with the text, and then those that hold it. */
    public List<String> completions(int place, String typed) {
        TripleStore store = store();
        Labels labels = store.labels(place == 0 ? Axis.ROWS : Axis.COLUMNS);
        Supplier<Stream<String>> terms = () -> place == 1
                ? store.predicates().stream().map(store.prefixes()::shorten)
                : IntStream.range(0, labels.size()).mapToObj(labels::nameOf).flatMap(Optional::stream);
        Pattern part = Pattern.compile(typed, Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
        return typed.isEmpty() || typed.startsWith("?")
                ? List.of()
                : Stream.concat(
                                Stream.concat(store.prefixes().names().stream(), terms.get())
                                        .filter(term -> term.regionMatches(true, 0, typed, 0, typed.length())),
                                terms.get().filter(part.asPredicate()))
                        .filter(term -> !term.equals(typed))
                        .distinct()
                        .limit(MOST_COMPLETIONS)
                        .toList();
    }

    public void export(Path file) {
        outcome.get()
                .map(done -> done.trace().solutions())
                .ifPresent(solutions -> explorer.worker().submit(false, () -> progress -> {
                    OutputFile.writeText(
                            file, OutputFile.extension(file).equals("csv") ? solutions::writeCsv : solutions::writeTsv);
                    return () -> explorer.tell("Exported " + file + ".");
                }));
    }

    private int index() {
        return player.playhead().map(Playhead::index).orElse(0);
    }
}

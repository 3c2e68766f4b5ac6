package org.relscope.internal.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.dumpfile.BrokenDumpException;
import org.relscope.internal.formats.Format;
import org.relscope.internal.formats.FormatDetector;
import org.relscope.internal.formats.RelationReader;
import org.relscope.internal.generate.Generator;
import org.relscope.internal.io.Input;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.query.Query;
import org.relscope.internal.query.QueryParser;
import org.relscope.internal.rdf.RdfReader;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.Reading;
import org.relscope.internal.samples.Sample;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.internal.workspace.Workspace;
import org.relscope.relation.Relation;

/** The ways in which a relation comes into the window. One from a file is read again when the file changes. */
public final class Opener {
    private final Explorer explorer;
    private final Preferences preferences;
    private final Host host;
    private final FileWatch watch = new FileWatch(this::reload);
    private Optional<Origin> origin = Optional.empty();

    /** What opening needs of the window. */
    public interface Host {
        void preview(Importing importing);

        void showBrokenDump(Input dump);

        void restoreView(Map<String, String> view);
    }

    /** When a file is shown in the import preview. One that is ambiguous always is. */
    public enum Preview {
        NEVER,
        IF_GUESSED,
        ALWAYS
    }

    private record Origin(Path file, Format format) {}

    /** What is wanted beside the relation; what is not given comes from the file, or stays as it is. */
    record Wish(Optional<StructureSpec> spec, Optional<String> query, int step, boolean keepsView) {
        static final Wish NONE = new Wish(Optional.empty(), Optional.empty(), 0, false);
    }

    public Opener(Explorer explorer, Preferences preferences, Host host) {
        this.explorer = explorer;
        this.preferences = preferences;
        this.host = host;
    }

    public void open(Opening opening) {
        open(opening.source(), new Wish(opening.spec(), opening.query(), 0, false), Preview.NEVER);
    }

    public void open(Source source, Preview preview) {
        open(source, Wish.NONE, preview);
    }

    void open(Source source, Wish wish, Preview preview) {
        Sample sample = source.sample().orElse(null);
        if (sample == null || sample.isRdf()) {
            openInput(source::input, Optional.ofNullable(source.format()), wish, preview);
            return;
        }
        openMade(
                progress -> sample.read(),
                new Wish(
                        wish.spec()
                                .or(() -> Optional.of(sample.structure())
                                        .filter(text -> !text.isEmpty())
                                        .map(Catalogue::spec)),
                        wish.query().or(() -> Optional.of(sample.query())),
                        wish.step(),
                        false));
    }

    public void openText(String name, String text) {
        openInput(() -> Input.of(name, text), Optional.empty(), Wish.NONE, Preview.NEVER);
    }

    public void openBlank(int rows, int columns) {
        openMade(progress -> new Reading("Untitled", Relation.empty(rows, columns), List.of()), Wish.NONE);
    }

    public void generate(Generator model, int nodes, int pairs, int seed) {
        openMade(
                progress -> new Reading(
                        model.word() + ", seed " + seed, model.generate(nodes, pairs, seed, progress), List.of()),
                Wish.NONE);
    }

    /** Opens what the preview has read. */
    public void accept(Importing importing) {
        importing
                .readingProperty()
                .get()
                .ifPresent(reading -> explorer.worker().submit(false, () -> {
                    StructureSpec current = explorer.spec();
                    Format format = importing.formatProperty().get().orElseThrow();
                    return progress ->
                            prepare(reading, current, Wish.NONE, () -> cameFrom(importing.stamp(), format), progress);
                }));
    }

    public void openMade(Reading reading) {
        openMade(progress -> reading, Wish.NONE);
    }

    void openMade(Function<Progress, Reading> maker, Wish wish) {
        explorer.worker().submit(false, () -> {
            StructureSpec current = explorer.spec();
            return progress -> prepare(maker.apply(progress), current, wish, this::forgetFile, progress);
        });
    }

    /** The workspace file that Save writes to without asking. */
    public Optional<Path> workspaceFile() {
        return origin.filter(from -> from.format() == Format.WORKSPACE).map(Origin::file);
    }

    void cameFrom(Optional<FileWatch.Stamp> stamp, Format format) {
        origin = stamp.map(known -> new Origin(known.file(), format));
        watch.watch(stamp);
        stamp.ifPresent(known -> preferences.addRecent(known.file()));
    }

    public void forgetFile() {
        origin = Optional.empty();
        watch.watch(Optional.empty());
    }

    private void openInput(Supplier<Input> opening, Optional<Format> given, Wish wish, Preview preview) {
        explorer.worker().submit(false, () -> {
            StructureSpec current = explorer.spec();
            return progress -> {
                Input input = opening.get();
                Optional<FileWatch.Stamp> stamp = input.file().map(FileWatch.Stamp::of);
                Format format;
                try {
                    format = given.orElseGet(() -> FormatDetector.detect(input));
                } catch (InputException doubt) {
                    if (preview != Preview.ALWAYS && !(doubt instanceof AmbiguousFormatException)) {
                        throw doubt;
                    }
                    return () -> host.preview(
                            new Importing(input, stamp, Optional.empty(), String.valueOf(doubt.getMessage())));
                }
                if (format.isRdf()) {
                    return readGraph(input, format, wish, () -> cameFrom(stamp, format), progress);
                }
                if (preview == Preview.ALWAYS || (preview == Preview.IF_GUESSED && format.isPlainTable())) {
                    return () -> host.preview(new Importing(input, stamp, Optional.of(format), ""));
                }
                return read(input, format, current, wish, () -> cameFrom(stamp, format), progress);
            };
        });
    }

    private Runnable read(
            Input input, Format format, StructureSpec current, Wish wish, Runnable remember, Progress progress) {
        try {
            return prepare(RelationReader.read(input, format, progress), current, wish, remember, progress);
        } catch (BrokenDumpException broken) {
            Runnable showPartial = prepare(broken.partial(), current, wish, remember, progress);
            return () -> {
                showPartial.run();
                explorer.report(broken);
                host.showBrokenDump(input);
            };
        }
    }

    private Runnable readGraph(Input input, Format format, Wish wish, Runnable remember, Progress progress) {
        Optional<Graph> earlier = explorer.graphProperty().get().filter(open -> wish.keepsView());
        TripleStore store = RdfReader.read(
                input, format, earlier.map(open -> open.store().kind()).orElse(StoreKind.STATIC), progress);
        Runnable show = new GraphActions(explorer)
                .show(
                        Graph.of(input.name(), store, earlier.map(Graph::predicate), progress),
                        store,
                        wish.spec().orElse(store.kind().spec()),
                        Optional.empty(),
                        progress);
        return () -> {
            show.run();
            remember.run();
        };
    }

    Runnable prepare(Reading reading, StructureSpec current, Wish wish, Runnable remember, Progress progress) {
        Optional<Workspace> workspace = Workspace.in(reading);
        Optional<Query> saved =
                workspace.flatMap(Workspace::query).filter(query -> wish.query().isEmpty());
        Document opened =
                Document.of(reading, wish.spec().or(reading::spec).orElse(current), saved.isPresent(), progress);
        Runnable show = explorer.prepare(
                opened,
                wish.query()
                        .or(() -> saved.map(Query::toString))
                        .filter(text -> !text.isEmpty())
                        .map(text -> relation -> QueryParser.parse(text, relation)),
                saved.isPresent() ? workspace.orElseThrow().step() : wish.step(),
                wish.keepsView(),
                progress);
        Optional<Graph> graph = workspace.flatMap(file -> Graph.of(reading.name(), file, progress));
        return () -> {
            explorer.setGraph(graph);

            show.run();
            if (workspace.isPresent()) {
                explorer.markSaved(reading.name(), explorer.document().relation());
                host.restoreView(workspace.get().view());
            }
            remember.run();
            if ((wish.keepsView() || !reading.notes().isEmpty())
                    && explorer.noticeProperty().get().isEmpty()) {
                explorer.tell(reading.name() + (wish.keepsView() ? " has changed, and was read again" : "")
                        + (reading.notes().isEmpty() ? "" : ": " + String.join("; ", reading.notes())) + ".");
            }
        };
    }

    private void reload() {
        origin.ifPresent(from -> {
            if (explorer.hasUnsavedEdits()) {
                explorer.tell(from.file().getFileName()
                        + " has changed. It is not read again, as that would lose your edits.");
                return;
            }
            Optional<Playhead> now = explorer.player()
                    .playhead()
                    .filter(at -> from.format() != Format.WORKSPACE
                            && !at.trace().query().operation().isUpdate());
            openInput(
                    () -> Input.of(from.file()),
                    Optional.of(from.format()),
                    new Wish(
                            Optional.empty(),
                            now.map(at -> at.trace().query().toString()),
                            now.map(Playhead::index).orElse(0),
                            true),
                    Preview.NEVER);
        });
    }
}

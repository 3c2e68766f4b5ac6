package org.relscope.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.document.Document.Change;
import org.relscope.internal.document.Document.Guard;
import org.relscope.internal.document.Version.Origin;
import org.relscope.internal.document.jobs.FileWatch;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.Identified;
import org.relscope.internal.files.formats.SequenceGuess;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.teach.lesson.Page;

/** The ways in which a relation becomes the open document. One from a file is read again when the file changes. */
public final class Opener {
    private final Document document;
    private final DocumentHost host;
    private final FileWatch watch;

    /** The document whose edits are only experiments on a lesson's example. */
    private long example = -1;

    private final ObjectProperty<Optional<Given>> last = new SimpleObjectProperty<>(Optional.empty());

    /** When a file is shown in the import preview. One that is ambiguous always is. */
    public enum Preview {
        NEVER,
        IF_GUESSED,
        ALWAYS
    }

    /**
     * A file or a text for the import preview.
     *
     * @param options the choices to begin with
     * @param accept opens it as it was read under some options, which name its format
     */
    public record Import(Input input, ReadOptions options, BiConsumer<Reading, ReadOptions> accept) {}

    private record Given(Supplier<Input> input, ReadOptions options) {
        Given as(Format format) {
            return new Given(input, options.withFormat(format.id()));
        }
    }

    public Opener(Document document, Preferences preferences, DocumentHost host) {
        this.document = document;
        this.host = host;
        watch = new FileWatch(document.jobs().scheduler(), this::reload);
        document.versionProperty().map(version -> version.storage().origin()).subscribe(origin -> {
            watch.watch(origin.map(Origin::stamp));
            origin.map(from -> from.stamp().file()).ifPresent(file -> {
                preferences.addRecent(file);
                document.inputs().add(new Source(file.toString(), null).files());
            });
        });
    }

    public void open(Source source, OpenOptions options, Preview preview) {
        source.sample()
                .filter(sample -> !sample.isRdf())
                .ifPresentOrElse(
                        sample -> open(progress -> sample.read(), options.orThoseOf(sample)),
                        () -> open(new Given(source::input, source.options()), options, preview));
    }

    public void openText(String name, String text) {
        Given given = new Given(() -> Input.of(name, text), ReadOptions.NONE);
        last.set(Optional.of(given));
        submit(
                OpenOptions.NONE,
                loader -> SequenceGuess.of(given.input().get(), given.options(), loader.progress())
                        .filter(SequenceGuess::isOneLine)
                        .map(guess -> readLine(given, guess, loader))
                        .orElseGet(() -> read(given, Preview.NEVER, loader)));
    }

    /** A line that is no other relation is taken for a bitmap or a string. A notice says so, and offers the other readings. */
    private Change readLine(Given line, SequenceGuess guess, Loader loader) {
        List<Format> others = new ArrayList<>(guess.formats());
        if (guess.rival() == SequenceGuess.Rival.ONE_ROW) {
            others.set(1, Format.GRID);
        }
        Given chosen = guess.rival() == SequenceGuess.Rival.LIKELY ? line : line.as(others.remove(0));
        Change change = read(chosen, Preview.NEVER, loader);
        if (change.next().equals(loader.open())) {
            return change;
        }
        Format format = Identified.of(line.input().get(), chosen.options(), loader.progress())
                .format();
        List<Notices.Offer> offers = others.stream()
                .map(other -> new Notices.Offer(
                        "Read it as " + (other == Format.GRID ? "a matrix" : other.noun()),
                        () -> open(line.as(other), OpenOptions.NONE, Preview.NEVER)))
                .toList();
        return new Change(change.next(), () -> {
            change.then().run();
            if (format.isSequence() || format.isPlainTable()) {
                document.notices().add("The text was read as " + format.noun() + ".", offers);
            }
        });
    }

    /** Shows the preview for the file or text that was given last, whether or not it could be read. */
    public void importAgain() {
        last.get().ifPresent(given -> open(given, OpenOptions.NONE, Preview.ALWAYS));
    }

    public ObservableValue<Boolean> canImportAgainProperty() {
        return last.map(Optional::isPresent);
    }

    /** Opens a relation that comes from no file. */
    public void open(Function<Progress, Reading> maker, OpenOptions options) {
        submit(options, loader -> loader.load(maker.apply(loader.progress()), Optional.empty()));
    }

    /** Opens a page's example. It follows no file, so Save cannot overwrite the lecturer's, and its edits go unasked. */
    public void openExample(Page page, OpenOptions options) {
        Runnable then = () -> {
            example = document.version().lineage().document();
            options.then().run();
        };
        page.matrix().source().ifPresent(source -> document.inputs().add(source.files()));
        submit(options.andThen(then), loader -> {
            Change change = page.matrix()
                    .source()
                    .filter(source -> page.order().isEmpty())
                    .map(source -> source.identify(loader.progress()))
                    .filter(file -> file.format().isRdf())
                    .map(rdf -> loader.read(rdf, Optional.empty(), false))
                    .orElseGet(() -> loader.load(page.read(loader.progress()), Optional.empty()));
            return new Change(change.next().savedAs(change.next().name(), Optional.empty()), change.then());
        });
    }

    /** From now on the example's edits are the user's own. */
    public void keepExample() {
        example = -1;
    }

    /** Goes on once no edit or save waits and nothing would be lost unasked, with the version that may be given up. */
    public void whenEditsMayGo(Consumer<Version> goOn) {
        submit(OpenOptions.NONE, loader -> new Change(loader.open(), () -> goOn.accept(loader.open())));
    }

    public void stopWatching() {
        watch.watch(Optional.empty());
    }

    public void submit(OpenOptions options, Function<Loader, Change> work) {
        Guard guard = new Guard(open -> open.hasUnsavedEdits() && !isExample(open), host::askAboutEdits);
        document.open(options.givenUp().map(guard::waivedFor).orElse(guard), loading(options, work));
    }

    private boolean isExample(Version open) {
        return open.storage().origin().isEmpty() && open.lineage().document() == example;
    }

    private Document.Work loading(OpenOptions options, Function<Loader, Change> work) {
        return (open, progress) -> work.apply(new Loader(document.notices(), host, open, options, progress));
    }

    private void open(Given given, OpenOptions options, Preview preview) {
        last.set(Optional.of(given));
        submit(options, loader -> read(given, preview, loader));
    }

    private Change read(Given given, Preview preview, Loader loader) {
        Input input = given.input().get();
        Optional<FileWatch.Stamp> stamp = input.file().map(FileWatch.Stamp::of);
        Function<ReadOptions, Optional<Origin>> origin = chosen -> stamp.map(known -> new Origin(known, chosen));
        Import request = new Import(input, given.options(), (reading, chosen) -> {
            last.set(Optional.of(new Given(given.input(), chosen)));
            submit(loader.options().givingUp(loader.open()), later -> later.load(reading, origin.apply(chosen)));
        });
        Change previewing = new Change(loader.open(), () -> host.preview(request));
        Optional<Format> format = Optional.empty();
        try {
            Identified file = Identified.of(input, given.options(), loader.progress());
            format = Optional.of(file.format());
            boolean isShown = preview == Preview.ALWAYS
                    || (preview == Preview.IF_GUESSED && file.format().isPlainTable());
            return isShown && !file.format().isRdf()
                    ? previewing
                    : loader.read(
                            file,
                            origin.apply(
                                    given.options().withFormat(file.format().id())),
                            false);
        } catch (InputException failure) {
            if (failure instanceof AmbiguousFormatException || (preview == Preview.ALWAYS && format.isEmpty())) {
                return previewing;
            }
            Optional<SequenceGuess> guess = SequenceGuess.of(input, given.options(), loader.progress());
            if (format.isEmpty()
                    && guess.filter(found -> found.rival() == SequenceGuess.Rival.NONE)
                            .isPresent()) {
                return previewing;
            }
            String message = OptionWords.inMenu(String.valueOf(failure.getMessage()));
            if (guess.filter(found -> found.formats().get(0) == Format.TEXT).isEmpty()) {
                throw new InputException(message, failure);
            }
            // Prose can look like a broken relation by chance.
            Notices.Offer asString = new Notices.Offer(
                    "Read it as a string…", () -> open(given.as(Format.TEXT), loader.options(), Preview.ALWAYS));
            return new Change(
                    loader.open(), () -> document.notices().show(new Notices.Notice(message, true, List.of(asString))));
        }
    }

    /** Keeps the query, its step and the views' places. */
    private void reload() {
        Guard guard = new Guard(
                Version::hasUnsavedEdits,
                (open, goOn) -> document.notices()
                        .tell(open.name() + " has changed. It is not read again, as that would lose your edits."));
        document.reload(document.version(), guard, shown -> {
            Origin from = shown.storage().origin().orElseThrow();
            Optional<String> query = shown.run()
                    .map(run -> run.trace().query())
                    .filter(asked -> !from.isWorkspace() && !asked.operation().isUpdate())
                    .map(Query::toString);
            OpenOptions options =
                    new OpenOptions(Optional.empty(), query, host.step(), Optional.empty(), this::tellOfReload);
            return loading(options, loader -> {
                Origin now = new Origin(FileWatch.Stamp.of(from.stamp().file()), from.options());
                Change change = loader.read(
                        Identified.of(Input.of(now.stamp().file()), now.options(), loader.progress()),
                        Optional.of(now),
                        true);
                return new Change(change.next().with(shown.lineage()), change.then());
            });
        });
    }

    private void tellOfReload() {
        Optional<Notices.Notice> note = document.notices().currentProperty().get();
        if (note.filter(Notices.Notice::isError).isEmpty()) {
            document.notices()
                    .tell(document.version().name()
                            + " has changed, and was read again. Undo brings back what was here."
                            + note.map(said -> " " + said.text()).orElse(""));
        }
    }
}

package org.relscope.internal.document;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relscope.internal.document.Document.Change;
import org.relscope.internal.document.Document.Guard;
import org.relscope.internal.document.Version.Origin;
import org.relscope.internal.formats.Format;
import org.relscope.internal.formats.FormatDetector;
import org.relscope.internal.io.Input;
import org.relscope.internal.lesson.Page;
import org.relscope.internal.query.Query;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.Reading;
import org.relscope.internal.samples.Source;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;

/** The ways in which a relation becomes the open document. One from a file is read again when the file changes. */
public final class Opener {
    private final Document document;
    private final DocumentHost host;
    private final FileWatch watch;

    /** The document whose edits are only experiments on a lesson's example. */
    private long example = -1;

    /** When a file is shown in the import preview. One that is ambiguous always is. */
    public enum Preview {
        NEVER,
        IF_GUESSED,
        ALWAYS
    }

    /**
     * A file for the import preview.
     *
     * @param doubt why no format was detected, if none was
     * @param accept opens it as it was read in a format
     */
    public record Import(Input input, Optional<Format> detected, String doubt, BiConsumer<Reading, Format> accept) {}

    public Opener(Document document, Preferences preferences, DocumentHost host) {
        this.document = document;
        this.host = host;
        watch = new FileWatch(document.jobs().scheduler(), this::reload);
        document.versionProperty().map(version -> version.storage().origin()).subscribe(origin -> {
            watch.watch(origin.map(Origin::stamp));
            origin.ifPresent(from -> preferences.addRecent(from.stamp().file()));
        });
    }

    public void open(Source source, OpenOptions options, Preview preview) {
        source.sample()
                .filter(sample -> !sample.isRdf())
                .ifPresentOrElse(
                        sample -> open(progress -> sample.read(), options.orThoseOf(sample)),
                        () -> open(source::input, Optional.ofNullable(source.format()), options, preview));
    }

    public void openText(String name, String text) {
        open(() -> Input.of(name, text), Optional.empty(), OpenOptions.NONE, Preview.NEVER);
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
        submit(options.andThen(then), loader -> {
            Change change = page.matrix()
                    .source()
                    .map(Source::input)
                    .filter(input -> page.order().isEmpty()
                            && FormatDetector.detect(input).isRdf())
                    .map(rdf -> loader.read(rdf, FormatDetector.detect(rdf), Optional.empty(), false))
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

    private void open(Supplier<Input> source, Optional<Format> given, OpenOptions options, Preview preview) {
        submit(options, loader -> {
            Input input = source.get();
            Optional<FileWatch.Stamp> stamp = input.file().map(FileWatch.Stamp::of);
            Function<Format, Optional<Origin>> origin = format -> stamp.map(known -> new Origin(known, format));
            BiConsumer<Reading, Format> accept = (reading, format) ->
                    submit(options.givingUp(loader.open()), later -> later.load(reading, origin.apply(format)));
            Format format;
            try {
                format = given.orElseGet(() -> FormatDetector.detect(input));
            } catch (InputException doubt) {
                if (preview != Preview.ALWAYS && !(doubt instanceof AmbiguousFormatException)) {
                    throw doubt;
                }
                Import request = new Import(input, Optional.empty(), String.valueOf(doubt.getMessage()), accept);
                return new Change(loader.open(), () -> host.preview(request));
            }
            return !format.isRdf()
                            && (preview == Preview.ALWAYS || (preview == Preview.IF_GUESSED && format.isPlainTable()))
                    ? new Change(loader.open(), () -> host.preview(new Import(input, Optional.of(format), "", accept)))
                    : loader.read(input, format, origin.apply(format), false);
        });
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
                    .filter(asked -> from.format() != Format.WORKSPACE
                            && !asked.operation().isUpdate())
                    .map(Query::toString);
            OpenOptions options =
                    new OpenOptions(Optional.empty(), query, host.step(), Optional.empty(), this::tellOfReload);
            return loading(options, loader -> {
                Origin now = new Origin(FileWatch.Stamp.of(from.stamp().file()), from.format());
                Change change = loader.read(Input.of(now.stamp().file()), now.format(), Optional.of(now), true);
                return new Change(change.next().with(shown.lineage()), change.then());
            });
        });
    }

    private void tellOfReload() {
        Optional<Notices.Notice> note = document.notices().currentProperty().get();
        if (note.filter(Notices.Notice::isError).isEmpty()) {
            document.notices()
                    .tell(document.version().name() + " has changed, and was read again."
                            + note.map(said -> " " + said.text()).orElse(""));
        }
    }
}

package org.relscope.internal.cli.parts;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Encodings;
import org.relscope.relation.Relation;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open, and the reading of FILE under them. */
public final class FormatOption {
    @Option(names = "--format", paramLabel = "NAME", description = "Read FILE in this format instead of detecting it.")
    private @Nullable String format;

    @Option(names = "--header", description = "The first line of a table names its columns, or gives its size.")
    private boolean hasHeader;

    @Option(names = "--no-header", description = "The first line of a table is data.")
    private boolean hasNoHeader;

    @Option(
            names = "--two-sided",
            description = "Rows and columns are different things, each numbered in order of first appearance.")
    private boolean isTwoSided;

    @Option(names = "--from-one", description = "The file's indices start at 1.")
    private boolean isFromOne;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's character set, such as windows-1254.")
    private @Nullable String encoding;

    @Option(names = "--part", paramLabel = "NAME", description = "A sheet, or an entry of an archive.")
    private @Nullable String part;

    public Source source(String location) {
        if (hasHeader && hasNoHeader) {
            throw new InputException("--header cannot go with --no-header");
        }
        return new Source(
                location,
                new ReadOptions(
                        Optional.ofNullable(format).map(Format::named).map(Format::id),
                        Optional.of(hasHeader).filter(given -> hasHeader || hasNoHeader),
                        isTwoSided,
                        isFromOne,
                        Optional.ofNullable(encoding).map(Encodings::named),
                        Optional.ofNullable(part)));
    }

    /** The same for a command, which must know its inputs. */
    public Source source(String location, Terminal terminal) {
        Source source = source(location);
        terminal.inputs().add(source.files());
        return source;
    }

    public Relation read(String location, Terminal terminal) {
        return contents(location, terminal).relation();
    }

    public Contents contents(String location, Terminal terminal) {
        Reading reading = source(location, terminal).read(Progress.NONE);
        terminal.notes(reading.notes());
        return Workspace.in(reading).map(Workspace::edited).orElseGet(() -> Contents.of(reading.relation()));
    }
}

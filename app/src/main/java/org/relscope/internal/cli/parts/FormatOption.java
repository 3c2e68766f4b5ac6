package org.relscope.internal.cli.parts;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.formats.Format;
import org.relscope.internal.read.Reading;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.Contents;
import org.relscope.internal.support.Progress;
import org.relscope.internal.workspace.Workspace;
import org.relscope.relation.Relation;
import picocli.CommandLine.Option;

/** The option that overrides format detection, and the reading of FILE under it. */
public final class FormatOption {
    @Option(names = "--format", paramLabel = "NAME", description = "Read FILE in this format instead of detecting it.")
    private @Nullable String format;

    public Source source(String location) {
        return new Source(location, format == null ? null : Format.named(format));
    }

    public Relation read(String location, Terminal terminal) {
        return contents(location, terminal).relation();
    }

    public Contents contents(String location, Terminal terminal) {
        Reading reading = source(location).read(Progress.NONE);
        terminal.notes(reading.notes());
        return Workspace.in(reading).map(Workspace::edited).orElseGet(() -> Contents.of(reading.relation()));
    }
}

package org.relscope.internal.files.samples;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.Identified;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.graphs.BvGraph;
import org.relscope.internal.read.io.Input;

/**
 * Where a relation comes from, as the command line names it.
 *
 * @param location a path, or "sample:NAME"
 * @param given what the user has said of how to read it, if anything
 */
public record Source(String location, @Nullable ReadOptions given) {
    public static Source of(Sample sample) {
        return new Source(Sample.PREFIX + sample.name(), null);
    }

    public Optional<Sample> sample() {
        return location.startsWith(Sample.PREFIX)
                ? Optional.of(Sample.named(location.substring(Sample.PREFIX.length())))
                : Optional.empty();
    }

    public Reading read(Progress progress) {
        return sample().map(Sample::read).orElseGet(() -> identify(progress).read());
    }

    public Identified identify(Progress progress) {
        return Identified.of(input(), options(), progress);
    }

    public ReadOptions options() {
        return Objects.requireNonNullElse(given, ReadOptions.NONE);
    }

    public Input input() {
        return sample().map(Sample::input).orElseGet(() -> Input.of(path()));
    }

    /** Of a source that is no sample. */
    public Path path() {
        try {
            return Path.of(location);
        } catch (InvalidPathException failure) {
            throw new InputException(location + ": this is not a valid file name", failure);
        }
    }

    /** The files that reading it may open. */
    public List<Path> files() {
        return sample().isPresent() ? List.of() : BvGraph.withCompanions(path());
    }
}

package org.relscope.internal.files.samples;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.Format;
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
    private static final int LONGEST_NAME = 40;

    public static Source of(Sample sample) {
        return new Source(Sample.PREFIX + sample.name(), null);
    }

    public Optional<Sample> sample() {
        return location.startsWith(Sample.PREFIX)
                ? Optional.of(Sample.named(location.substring(Sample.PREFIX.length())))
                : Optional.empty();
    }

    /** The structure that a sample of a bitmap or a string is meant for. A sample of a matrix brings its own only to the window. */
    public Optional<StructureSpec> suggestedSpec() {
        return sample().filter(Sample::isSequence).flatMap(Sample::spec);
    }

    /** Whether it is known to be a bitmap or a string before it is read. */
    public boolean isSequence() {
        return options().format().map(Format::named).filter(Format::isSequence).isPresent();
    }

    public Reading read(Progress progress) {
        return sample().map(Sample::read).orElseGet(() -> identify(progress).read());
    }

    public Identified identify(Progress progress) {
        return Identified.of(input(), options(), progress);
    }

    public ReadOptions options() {
        ReadOptions options = Objects.requireNonNullElse(given, ReadOptions.NONE);
        return options.format().isPresent()
                ? options
                : sample().flatMap(Sample::format)
                        .or(this::writtenOut)
                        .map(format -> options.withFormat(format.id()))
                        .orElse(options);
    }

    /** Present for a location that holds its own content, such as "bits:0110". A file of that name comes first. */
    private Optional<Format> writtenOut() {
        return Stream.of(Format.values())
                .filter(format ->
                        format.isSequence() && location.startsWith(format.id() + ":") && !new File(location).exists())
                .findFirst();
    }

    public Input input() {
        if (writtenOut().isPresent()) {
            String name = location.length() <= LONGEST_NAME ? location : location.substring(0, LONGEST_NAME) + "…";
            return Input.of(Alphabet.onOneLine(name), location.substring(location.indexOf(':') + 1));
        }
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
        return sample().isPresent() || writtenOut().isPresent() ? List.of() : BvGraph.withCompanions(path());
    }
}

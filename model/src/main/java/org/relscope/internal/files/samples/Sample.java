package org.relscope.internal.files.samples;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Choices;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Resources;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/**
 * A relation that ships with the program.
 *
 * @param name what follows "sample:" on the command line
 * @param query a query worth watching on it
 * @param structure the one that its lesson needs, such as "bt2d teach=on"; empty if any will do
 */
public record Sample(String name, String title, String lesson, String file, String query, String structure) {
    public static final String PREFIX = "sample:";

    private static final List<Sample> ALL = text("index.tsv")
            .lines()
            .skip(1)
            .map(line -> List.of(line.split("\t", -1)))
            .map(fields -> new Sample(
                    fields.get(0),
                    fields.get(1),
                    fields.get(2),
                    fields.get(3),
                    fields.get(4),
                    fields.size() > 5 ? fields.get(5) : ""))
            .toList();

    /** Those that are a matrix. The first is the one shown at start. */
    public static List<Sample> all() {
        return ALL.stream()
                .filter(sample -> !sample.isRdf() && !sample.isSequence())
                .toList();
    }

    /** With the RDF graphs, the bitmaps and the strings. */
    public static List<Sample> ofEveryKind() {
        return ALL;
    }

    /** The query of such a sample is one triple pattern or two. */
    public boolean isRdf() {
        return file.endsWith(".ttl");
    }

    public boolean isSequence() {
        return format().isPresent();
    }

    /** A bitmap or a string is never detected, so its file's extension names the format. */
    Optional<Format> format() {
        return Stream.of(Format.values())
                .filter(format -> format.isSequence() && file.endsWith("." + format.id()))
                .findFirst();
    }

    public Optional<StructureSpec> spec() {
        return Optional.of(structure).filter(text -> !text.isEmpty()).map(Catalogue::spec);
    }

    public Input input() {
        return Input.of(file, Resources.find(Sample.class, file).orElseThrow());
    }

    public static Sample named(String name) {
        return Choices.named(name, ALL, Sample::name, "there is no sample %s; the samples are %s");
    }

    /** Reads the file, and the names of the nodes if NAME.labels lists them. */
    public Reading read() {
        Relation relation = RelationReader.read(input(), format().orElse(null), Progress.NONE)
                .relation();
        Optional<Labels> labels = Resources.find(Sample.class, name + ".labels")
                .map(bytes -> Labels.of(
                        new String(bytes, StandardCharsets.UTF_8).lines().toList()));
        return new Reading(
                title, labels.map(names -> relation.withLabels(names, names)).orElse(relation), List.of());
    }

    /** A file of the sample-data folder. */
    public static String text(String file) {
        return Resources.text(Sample.class, file);
    }
}

package org.relscope.library;

import java.nio.file.Path;
import java.util.List;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.formats.RelationWriter;
import org.relscope.internal.files.samples.Sample;
import org.relscope.relation.Relation;

/** Reads and writes relations in the formats of the program. A failure is an {@link IllegalArgumentException} that names the file and the cause. */
public final class RelationFiles {
    private RelationFiles() {}

    /** Reads a file, whose format is found from its content. */
    public static Relation read(Path file) {
        return Refusals.translated(
                () -> RelationReader.read(file, null, Progress.NONE).relation());
    }

    /** Gives a sample that ships with the program, such as {@code "k2-10x10"} or {@code "brwt-8x9"}. */
    public static Relation sample(String name) {
        return Refusals.translated(() -> Sample.named(name).read().relation());
    }

    /**
     * Writes a file in the format of its extension, such as .mtx or .edges. An earlier file stays whole if this fails.
     *
     * @return what the format could not hold, such as labels; empty if nothing was lost
     */
    public static List<String> write(Relation relation, Path file) {
        return Refusals.translated(() -> RelationWriter.write(relation, file));
    }
}

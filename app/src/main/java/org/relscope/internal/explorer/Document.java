package org.relscope.internal.explorer;

import org.relscope.internal.picture.Density;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structure.Contents;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.Progress;
import org.relscope.internal.workspace.Workspace;
import org.relscope.relation.Relation;

/**
 * The open relation in its structure.
 *
 * @param saved the relation as it was read or last saved
 */
public record Document(String name, Instance instance, Density density, Relation saved) {
    /** @param beforeQuery whether a workspace is wanted as it was before its query, which is then run again */
    static Document of(Reading reading, StructureSpec spec, boolean beforeQuery, Progress progress) {
        Contents contents = Workspace.in(reading)
                .map(saved -> beforeQuery ? saved.contents() : saved.edited())
                .orElseGet(() -> Contents.of(reading.relation()));
        return new Document(
                reading.name(),
                Instance.build(contents, spec, progress),
                new Density(contents.relation(), progress),
                contents.relation());
    }

    /** For suggesting the name of a file. */
    public String baseName() {
        return name.replaceFirst("\\.[^. ]*$", "").replaceAll("[\\\\/:*?\"<>|]", "-");
    }

    public Relation relation() {
        return instance.relation();
    }

    public boolean isEdited() {
        return !relation().equals(saved);
    }

    Document with(Instance changed, Progress progress) {
        return changed.equals(instance)
                ? this
                : new Document(name, changed, density.updatedFor(changed.relation(), progress), saved);
    }
}

package org.relscope.internal.explorer;

import org.relscope.internal.io.Reading;
import org.relscope.internal.picture.Density;
import org.relscope.internal.structure.Contents;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.Recipe;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/**
 * The open relation in its structure.
 *
 * @param saved the relation as it was read or last saved
 */
public record Document(String name, Instance instance, Density density, Relation saved) {
    static Document of(Reading reading, Recipe recipe, Progress progress) {
        Relation relation = reading.relation();
        return new Document(
                reading.name(),
                Instance.build(Contents.of(relation), recipe, progress),
                new Density(relation, progress),
                relation);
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

package org.relscope.internal.features.explore;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.BitCosts;
import org.relscope.internal.picture.Markup;

/** What the user has asked to see on top of the views. The bits' costs are worked out only while they show. */
final class Overlays {
    private final BooleanProperty marksCopies = new SimpleBooleanProperty(true);
    private final BooleanProperty showsVisits = new SimpleBooleanProperty();
    private final BooleanProperty showsCosts = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<BitCosts>> costs = new SimpleObjectProperty<>(Optional.empty());
    private final Document document;

    /** Its own, so that no query waits for the weighing or cancels it. */
    private final JobQueue jobs;

    Overlays(Workbench workbench) {
        document = workbench.document();
        jobs = new JobQueue(document.jobs().scheduler());
        jobs.notices().currentProperty().subscribe(failure -> failure.ifPresent(document.notices()::show));
        showsCosts.subscribe((before, now) -> weigh());
        document.versionProperty().map(Version::instance).subscribe((before, now) -> weigh());
        workbench
                .shadingProperty()
                .bind(Bindings.createObjectBinding(
                        () -> Markup.NONE.shading(showsVisits.get(), costs.get()), showsVisits, costs));
    }

    BooleanProperty marksCopiesProperty() {
        return marksCopies;
    }

    BooleanProperty showsVisitsProperty() {
        return showsVisits;
    }

    BooleanProperty showsCostsProperty() {
        return showsCosts;
    }

    private void weigh() {
        jobs.cancel();
        costs.set(Optional.empty());
        Instance open = document.version().instance();
        if (showsCosts.get()) {
            jobs.submit(JobQueue.Kind.QUERY, () -> progress -> {
                BitCosts weighed = new BitCosts(open.relation(), open.structure(), progress);
                return () -> costs.set(Optional.of(weighed));
            });
        }
    }
}

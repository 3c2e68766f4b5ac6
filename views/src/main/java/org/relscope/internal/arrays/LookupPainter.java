package org.relscope.internal.arrays;

import java.util.List;
import java.util.stream.Collectors;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;

/** "Step into": the counters of a rank or a select stand over its array, and light up stage by stage as the sum grows. */
record LookupPainter(Surface surface, Palette palette, Lane lane, Numbering numbering) {
    /** Every stage has a row, except a scan, which is shown on the entries themselves. */
    static int tiersOf(Lookup lookup) {
        return (int) lookup.stages().stream()
                .filter(stage -> !(stage.part() instanceof Lookup.Scanned))
                .count();
    }

    void paint(Action.Counting counting, Lookup lookup, int reached) {
        Position target = counting.position();
        double x = lane.confined(lane.box(target.index()).centreX());
        int row = lane.tiers() - tiersOf(lookup);
        for (int i = 0; i < lookup.stages().size(); i++) {
            Lookup.Stage stage = lookup.stages().get(i);
            boolean isDone = i <= reached;
            if (stage.part() instanceof Lookup.Scanned scanned) {
                if (isDone) {
                    paintScanned(new Span(target.array(), scanned.first(), scanned.last() + 1 - scanned.first()));
                }
                continue;
            }
            TierPainter tier = new TierPainter(surface, palette, lane, numbering, row++);
            tier.paintName(stage.name(), i == reached ? palette.accent() : isDone ? palette.ink() : palette.muted());
            if (stage.part() instanceof Lookup.Counters counters) {
                long adds = stage.adds().orElse(0);
                if (isDone
                        && adds != 0
                        && counters.endUsed() <= lane.firstVisible()
                        && tier.visible(counters).stream().noneMatch(counters::uses)) {
                    tier.paintValues(
                            new Lookup.Values(List.of(new Lookup.Entry("← further left", Long.toString(adds)))), x);
                } else {
                    tier.paintCounters(counters, palette.muted(), counter -> isDone && counters.uses(counter));
                }
            } else if (isDone) {
                tier.paintValues((Lookup.Values) stage.part(), x);
            }
        }
        boolean isComplete = reached == lookup.stages().size() - 1;
        if (isComplete || counting instanceof Action.Rank) {
            StepOverlay.outline(surface, lane, target.span(), Pen.solid(palette.accent(), 2.5), 3);
        }
        Marks.pill(
                surface,
                sum(lookup, reached),
                x,
                lane.railY(),
                lane.window().x(),
                lane.window().right(),
                palette);
    }

    private void paintScanned(Span span) {
        Box box = lane.box(span);
        if (!box.isEmpty()) {
            surface.fill(box, palette.wash());
            surface.fill(new Box(box.x(), box.bottom() + 1, box.width() - 1, 3), palette.accent());
        }
    }

    /** Such as "rank₁(T, 21): 7 + 2 + …", and at last "7 + 2 + 1 = 10, so rank₁(T, 21) = 10". */
    private static String sum(Lookup lookup, int reached) {
        String terms = lookup.stages().subList(0, reached + 1).stream()
                .flatMapToLong(stage -> stage.adds().stream())
                .mapToObj(Long::toString)
                .collect(Collectors.joining(" + "))
                .replace("+ -", "− ")
                .replace('-', '−');
        return reached == lookup.stages().size() - 1
                ? terms + " = " + lookup.total() + ", so " + lookup.title()
                : lookup.title().substring(0, lookup.title().lastIndexOf(" = ")) + ": " + terms + " + …";
    }
}

package org.relscope.internal.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Parts;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;

/**
 * The stored arrays, one lane each. Every lane scrolls by itself, through millions of entries if need be. An
 * array of counters has no lane, but stands over the entries that it counts.
 */
public final class ArraysView extends LanesView {
    private static final double GUTTER = LaneFlow.GUTTER;
    private static final double MARGIN = LaneFlow.MARGIN;
    private static final int WIDEST_BIT = 20;

    /** Bits with their counters are the whole picture of a structure, and so may take more room. */
    private static final int WIDEST_COUNTED_BIT = 32;

    private static final int NARROWEST_BIT = 11;
    private static final int SCROLLING_BIT = 16;
    private static final double WIDEST_EXPORT = 1500;

    /** The finished arrays of the pictures that this one lines up with. */
    private List<StoredArray> peers = List.of();

    /** The last step that was stepped into. Placing the lanes asks for its lookup many times in a frame. */
    private @Nullable Opened opened;

    private record Opened(Action action, Lookup lookup) {}

    public ArraysView(Picture picture) {
        super(picture);
    }

    public void alignWith(List<Picture> pictures) {
        peers = pictures.stream()
                .map(each -> each.playhead()
                        .map(now -> now.trace().last().structure().layout())
                        .orElse(each.layout()))
                .flatMap(layout -> layout.arrays().stream())
                .toList();
    }

    /** Whether each array would show whole in a row of its own. */
    public boolean fitWhole(double width) {
        double room = LaneFlow.fullRoom(new Box(0, 0, width, 1));
        return arrays().stream()
                .allMatch(array -> ribbonOf(array, NARROWEST_BIT).length() <= room);
    }

    /** The height of one row for each array, or of as many whole rows as fit within a limit. */
    public double wantedHeight(double limit) {
        double tiers = Lane.TIER_HEIGHT
                * arrays().stream()
                        .mapToInt(array -> countersOver(array).size())
                        .sum();
        int rows = (int) Math.max(1, (limit - MARGIN - tiers) / Lane.LEAST_HEIGHT);
        return MARGIN + 2 + tiers + Math.min(rows, Math.max(2, arrays().size())) * Lane.LEAST_HEIGHT;
    }

    @Override
    int tiersOver(StoredArray array) {
        return countersOver(array).size()
                + picture()
                        .action()
                        .flatMap(Action::subject)
                        .filter(span -> isInsideStep()
                                && picture().layout().stored(span).array().equals(array.name()))
                        .map(span -> LookupPainter.tiersOf(lookup()))
                        .orElse(0);
    }

    private List<StoredArray> countersOver(StoredArray array) {
        return StoredCounters.over(picture().layout(), array.name());
    }

    private Lookup lookup() {
        Playhead playhead = picture().playhead().orElseThrow();
        if (opened == null || !opened.action().equals(playhead.action())) {
            opened = new Opened(playhead.action(), playhead.lookup().orElseThrow());
        }
        return opened.lookup();
    }

    @Override
    Ribbon ribbonOf(StoredArray array, double bitWidth) {
        return new Ribbon(
                array,
                Math.max(bitWidth, StoredCounters.leastEntryWidth(countersOver(array))),
                peers.stream().filter(peer -> peer.name().equals(array.name())).toList());
    }

    @Override
    public void paint(Surface surface) {
        Picture picture = picture();
        Map<String, Lane> lanes = lanes();
        Predicate<Position> changed = picture.playhead()
                .map(playhead -> WrittenEntries.upTo(playhead, picture.layout()))
                .orElse(position -> false);
        List<LanePainter> painters = lanes.values().stream()
                .filter(lane -> !lane.window().within(bounds()).isEmpty())
                .map(lane -> new LanePainter(surface, picture, lane, changed))
                .toList();
        surface.scrolling(() -> painters.forEach(LanePainter::paintEntries));
        surface.scrollingIf(scrollsDown(), () -> {
            painters.forEach(LanePainter::paintMargins);
            lanes.values().forEach(lane -> new StoredCounters(picture, lane).paint(surface));
            picture.playhead().ifPresent(playhead -> paintStep(surface, playhead, lanes));
        });
        picture.forEachFocus((focus, pen) -> focus.spans()
                .forEach(span -> laneOf(span.array(), lanes)
                        .ifPresent(lane -> StepOverlay.outline(surface, lane, span, pen, 2))));
        painters.forEach(LanePainter::paintOverview);
        paintScrollHint(surface);
    }

    private void paintStep(Surface surface, Playhead playhead, Map<String, Lane> lanes) {
        if (isInsideStep() && playhead.action() instanceof Action.Counting counting) {
            laneOf(counting.position().array(), lanes)
                    .ifPresent(lane -> new LookupPainter(
                                    surface, palette(), lane, picture().numbering())
                            .paint(counting, lookup(), playhead.stage().getAsInt()));
        } else {
            new StepOverlay(surface, palette(), playhead, name -> laneOf(name, lanes)).paint();
        }
    }

    @Override
    public boolean isAnimated(Picture shown) {
        return shown.action()
                .filter(action -> action instanceof Action.Counting
                        || action instanceof Action.OverSpan
                        || action instanceof Action.Flip)
                .isPresent();
    }

    @Override
    public Size naturalSize() {
        double longest = arrays().stream()
                .mapToDouble(array -> ribbonOf(array, SCROLLING_BIT + 2).length())
                .max()
                .orElse(0);
        return new Size(
                Math.max(
                        isInsideStep() ? 900 : 420,
                        Math.min(WIDEST_EXPORT, GUTTER + longest + MARGIN + 2 * Lane.PADDING + 1)),
                MARGIN
                        + arrays().stream()
                                .mapToDouble(array -> Lane.LEAST_HEIGHT + 4 + tiersOver(array) * Lane.TIER_HEIGHT)
                                .sum());
    }

    @Override
    public void follow() {
        Action action = picture().action().orElse(null);
        if (action instanceof Action.Leap leap) {
            bringIntoView(leap.from().span());
            long length = leap.span().end() - leap.from().index();
            boolean together = length > 0
                    && leap.span().array().equals(leap.from().array())
                    && (double) length * SCROLLING_BIT * 1.2
                            < laneOf(leap.from().array(), lanes())
                                    .map(Lane::room)
                                    .orElse(0.0);
            bringIntoView(together ? new Span(leap.span().array(), leap.from().index(), length) : leap.span());
        } else if (action instanceof Action.Rebuild) {
            // The cell that was edited is where a reader looks first.
            picture()
                    .playhead()
                    .flatMap(playhead ->
                            playhead.trace().query().region(picture().relation()))
                    .filter(Region::isCell)
                    .ifPresent(cell -> picture()
                            .tree()
                            .pathTo(new NodeId(Integer.MAX_VALUE, cell))
                            .forEach(node -> node.spans().stream().limit(1).forEach(this::bringIntoView)));
        } else if (action != null) {
            action.subject().ifPresent(span -> {
                bringIntoView(span);
                // Of a run that is too long to show whole, the end is where the result is.
                if (action instanceof Action.Scan || action instanceof Action.Point) {
                    bringIntoView(new Span(span.array(), Math.max(span.start(), span.end() - 1), 1));
                }
            });
        }
    }

    @Override
    public void reveal(Focus focus, boolean closely) {
        for (int i = focus.spans().size() - 1; i >= 0; i--) {
            bringIntoView(focus.spans().get(i));
        }
    }

    private Optional<Lane> laneOf(String array, Map<String, Lane> lanes) {
        Layout layout = picture().layout();
        return Optional.ofNullable(lanes.get(array))
                .or(() -> layout.part(array)
                        .flatMap(part -> layout.parts()
                                .map(Parts::joined)
                                .map(lanes::get)
                                .map(joined -> joined.of(part))));
    }

    private void bringIntoView(Span named) {
        Layout layout = picture().layout();
        scrollTo(StoredCounters.under(layout, named).map(this::placeWithin).orElse(layout.stored(named)));
    }

    /** A counter may stand over more than shows at once. The view stays if it can, or else goes where the steps are heading. */
    private Span placeWithin(Span stretch) {
        Stream<Span> ahead = picture().playhead().stream()
                .flatMap(now -> now.excerpt().after(now.index()).stream())
                .flatMap(frame -> frame.step().action().subject().stream())
                .filter(span -> span.array().equals(stretch.array()))
                .limit(1)
                .map(span -> new Span(span.array(), span.end() - 1, 1));
        Stream<Span> shown = laneOf(stretch.array(), lanes()).stream()
                .map(lane ->
                        new Span(stretch.array(), lane.indexAt(lane.window().centreX()), 1));
        return Stream.concat(ahead, shown)
                .filter(span -> stretch.contains(span.first()))
                .findFirst()
                .orElse(stretch.first().span());
    }

    @Override
    public Optional<Selection> pick(double x, double y) {
        return laneAt(x, y)
                .filter(lane -> lane.array().length() > 0)
                .flatMap(lane -> lane.box(lane.indexAt(x)).contains(x, y)
                        ? Optional.of(picture()
                                .layout()
                                .named(new Position(lane.array().name(), lane.indexAt(x))))
                        : new StoredCounters(picture(), lane).at(x, y))
                .map(Selection.OfEntry::new);
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
        if (selection instanceof Selection.OfEntry entry) {
            return laneOf(entry.position().array(), lanes())
                    .map(lane -> lane.box(entry.position().index()).within(lane.window()))
                    .or(() -> lanes().values().stream()
                            .flatMap(lane -> new StoredCounters(picture(), lane).boxOf(entry.position()).stream())
                            .findFirst())
                    .map(box -> box.within(bounds()))
                    .filter(box -> !box.isEmpty());
        }
        return Optional.empty();
    }

    private boolean isInsideStep() {
        return picture()
                .playhead()
                .filter(playhead -> playhead.stage().isPresent())
                .isPresent();
    }

    /** As wide as lets every bitmap show whole, at any step of the trace, so that an insertion does not rescale them. */
    @Override
    double bitWidth() {
        List<StoredArray> bitmaps = picture()
                .playhead()
                .map(Playhead::trace)
                .filter(trace ->
                        trace.query().operation().isUpdate() || trace.query().operation() == Operation.BUILD)
                .map(trace -> Stream.of(trace.first(), trace.last())
                        .flatMap(frame -> frame.structure().layout().arrays().stream()))
                .orElseGet(arrays()::stream)
                .filter(array -> array.kind() == StoredArray.Kind.BITS)
                .toList();
        int widest =
                bitmaps.stream().allMatch(array -> countersOver(array).isEmpty()) ? WIDEST_BIT : WIDEST_COUNTED_BIT;
        int[] whole = IntStream.iterate(widest, width -> width >= NARROWEST_BIT, width -> width - 1)
                .filter(width -> bitmaps.stream()
                        .allMatch(array -> ribbonOf(array, width).length() <= LaneFlow.fullRoom(bounds())))
                .toArray();
        return Arrays.stream(whole)
                .filter(width -> flow(width).fitsHeight())
                .findFirst()
                .orElse(whole.length == 0 ? SCROLLING_BIT : Math.min(SCROLLING_BIT, whole[0]));
    }

    /** Among many tables, the empty ones would only push the others out of sight. */
    @Override
    List<StoredArray> arrays() {
        List<StoredArray> all = picture().layout().arrays();
        return all.stream()
                .filter(array -> array.over().isEmpty())
                .filter(array -> array.length() > 0 || array.kind() == StoredArray.Kind.BITS || all.size() <= 2)
                .toList();
    }
}

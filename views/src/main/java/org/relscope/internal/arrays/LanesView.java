package org.relscope.internal.arrays;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.picture.Glide;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.ScrollingView;

/** A view of arrays in lanes. Every lane scrolls by itself, through millions of entries if need be. */
abstract class LanesView extends ScrollingView {
    private final Map<String, Glide> scrolls = new HashMap<>();
    private Optional<String> dragged = Optional.empty();

    LanesView(Picture picture) {
        super(picture);
    }

    abstract List<StoredArray> arrays();

    Ribbon ribbonOf(StoredArray array, double bitWidth) {
        return new Ribbon(array, bitWidth);
    }

    /** How many rows stand over an array's entries. */
    int tiersOver(StoredArray array) {
        return 0;
    }

    /** The width of an entry of one character. */
    abstract double bitWidth();

    @Override
    public final void scroll(double x, double y, double dx, double dy) {
        laneAt(x, y).ifPresent(lane -> scrollOf(lane.array().name()).jumpBy(-dx));
        down.jumpBy(-dy);
    }

    @Override
    public final boolean press(double x, double y) {
        dragged = laneAt(x, y + 5)
                .filter(lane -> lane.overflows() && lane.overviewBar().grown(5).contains(x, y))
                .map(lane -> lane.array().name());
        drag(x, y);
        return dragged.isPresent();
    }

    @Override
    public final void drag(double x, double y) {
        dragged.map(lanes()::get)
                .ifPresent(lane -> scrollOf(lane.array().name())
                        .jumpTo(lane.ribbon().length()
                                        * (x - lane.overviewBar().x())
                                        / lane.overviewBar().width()
                                - lane.room() / 2));
    }

    @Override
    public final void fit() {
        scrolls.clear();
        down.jumpTo(0);
    }

    @Override
    public final boolean advance(double seconds) {
        boolean moved = down.advance(seconds);
        for (Glide scroll : scrolls.values()) {
            moved |= scroll.advance(seconds);
        }
        return moved;
    }

    @Override
    public final List<Double> viewpoint() {
        List<Double> offsets = Stream.concat(Stream.of(down), arrays().stream().map(array -> scrollOf(array.name())))
                .map(Glide::value)
                .toList();
        return offsets.stream().allMatch(offset -> offset == 0) ? List.of() : offsets;
    }

    @Override
    public final void returnTo(List<Double> viewpoint) {
        if (viewpoint.size() == arrays().size() + 1) {
            down.jumpTo(viewpoint.get(0));
            IntStream.range(1, viewpoint.size())
                    .forEach(index -> scrollOf(arrays().get(index - 1).name()).jumpTo(viewpoint.get(index)));
        }
    }

    final void scrollTo(Span span) {
        Lane lane = lanes().get(span.array());
        if (lane != null) {
            Ribbon ribbon = lane.ribbon();
            Glide scroll = scrollOf(span.array());
            scroll.bringIntoView(
                    ribbon.x(span.start()),
                    ribbon.x(Math.max(span.start(), span.end() - 1)) + ribbon.entryWidth(),
                    lane.room());
            scroll.confine(ribbon.length(), lane.room());
            double top = lane.window().y() + down.value();
            down.nudgeIntoView(top - LaneFlow.MARGIN, top + lane.window().height(), bounds().height());
            confineDown();
        }
    }

    final Optional<Lane> laneAt(double x, double y) {
        return lanes().values().stream()
                .filter(lane -> lane.window().contains(x, y))
                .findFirst();
    }

    final Map<String, Lane> lanes() {
        confineDown();
        Map<String, Lane> lanes = new LinkedHashMap<>();
        flow(bitWidth()).forEach(down.value(), (ribbon, window) -> {
            Glide scroll = scrollOf(ribbon.array().name());
            scroll.confine(ribbon.length(), Math.max(1, window.width() - 2 * Lane.PADDING));
            lanes.put(
                    ribbon.array().name(),
                    new Lane(ribbon, window, scroll.value(), ribbon.array(), 0, tiersOver(ribbon.array())));
        });
        return lanes;
    }

    final LaneFlow flow(double bitWidth) {
        return new LaneFlow(
                arrays().stream().map(array -> ribbonOf(array, bitWidth)).toList(), bounds(), this::tiersOver);
    }

    private Glide scrollOf(String array) {
        return scrolls.computeIfAbsent(array, name -> new Glide());
    }

    @Override
    protected final double contentHeight() {
        return flow(bitWidth()).height();
    }
}

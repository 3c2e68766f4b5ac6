package org.relscope.internal.features.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.bytes.BytesView;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.AlignedArray;
import org.relscope.internal.debug.check.ByteMap;

/** Ties the bytes of a binary dump to the slots of its aligned arrays. */
final class ByteLinks {
    private static final int BITS_PER_DIGIT = 4;

    private final ByteMap map;
    private final Map<String, AlignedArray> arrays;
    private final boolean hasDifferences;
    private final Map<Integer, Boolean> wrongBytes = new HashMap<>();

    ByteLinks(ByteMap map, List<AlignedArray> aligned, boolean hasDifferences) {
        this.map = map;
        arrays = aligned.stream().collect(Collectors.toMap(AlignedArray::name, array -> array));
        this.hasDifferences = hasDifferences;
    }

    ByteMap map() {
        return map;
    }

    boolean isWrong(int offset) {
        return hasDifferences
                && wrongBytes.computeIfAbsent(
                        offset,
                        unseen -> map.positionsIn(offset).stream()
                                .flatMap(this::slotOf)
                                .anyMatch(this::differsAt));
    }

    /** Of the entries in a hexadecimal digit, the most telling: a wrong one, or else the first 1, or else the first. */
    Optional<Position> slotAt(long digit) {
        return LongStream.range(0, BITS_PER_DIGIT)
                .mapToObj(bit -> map.placement().positionAt(BytesView.firstBitOf(digit) + bit))
                .flatMap(Optional::stream)
                .flatMap(this::slotOf)
                .min(Comparator.<Position, Boolean>comparing(slot -> !differsAt(slot))
                        .thenComparing(slot -> theirsAt(slot)
                                .filter(entry -> entry.value() == 1)
                                .isEmpty())
                        .thenComparingLong(Position::index));
    }

    OptionalLong digitOf(Position slot) {
        return theirsAt(slot).stream()
                .flatMapToLong(entry -> map.placement().bitOf(new Position(slot.array(), entry.index())).stream())
                .filter(bit -> bit / Byte.SIZE < map.size())
                .map(BytesView::digitOf)
                .findFirst();
    }

    /** Such as "Byte 28 is b7, or 10110111  ·  T  ·  it holds T[0..7]". */
    String describe(long digit) {
        int offset = (int) (digit / 2);
        List<Span> spans = new ArrayList<>();
        for (Position entry : map.positionsIn(offset)) {
            Span last = spans.isEmpty() ? entry.span() : spans.get(spans.size() - 1);
            if (last.array().equals(entry.array()) && last.end() == entry.index()) {
                spans.set(spans.size() - 1, new Span(last.array(), last.start(), last.length() + 1));
            } else {
                spans.add(entry.span());
            }
        }
        return "Byte " + offset + " is " + HexFormat.of().toHexDigits((byte) map.byteAt(offset)) + ", or "
                + Integer.toBinaryString(map.byteAt(offset) | 0x100).substring(1) + " in binary  ·  "
                + (spans.isEmpty()
                        ? map.regions().get(map.regionAt(offset)).title()
                        : "it holds "
                                + Words.listed(
                                        spans.stream().map(Span::toString).toList()));
    }

    private Stream<Position> slotOf(Position entry) {
        return Stream.ofNullable(arrays.get(entry.array()))
                .flatMap(array -> array.slotOfTheirs(entry.index()).stream().boxed())
                .map(slot -> new Position(entry.array(), slot));
    }

    private Optional<AlignedArray.Entry> theirsAt(Position slot) {
        return Optional.ofNullable(arrays.get(slot.array())).flatMap(array -> array.theirsAt(slot.index()));
    }

    private boolean differsAt(Position slot) {
        return Objects.requireNonNull(arrays.get(slot.array())).differsAt(slot.index());
    }
}

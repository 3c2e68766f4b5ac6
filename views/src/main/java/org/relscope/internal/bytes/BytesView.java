package org.relscope.internal.bytes;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.ScrollingView;
import org.relscope.internal.picture.Selection;

/**
 * The bytes of a file in rows, each region in a tint of its own and named beside the row in which it starts. A position
 * here is {@link #DIGITS} and the number of a hexadecimal digit, as one digit is one node of a tree with k = 2.
 */
public final class BytesView extends ScrollingView {
    public static final String DIGITS = "digits";

    private static final double MARGIN = 10;
    private static final double ROW_HEIGHT = 22;
    private static final double BYTE_WIDTH = 30;
    private static final double DIGIT_WIDTH = 9;
    private static final double TEXT_SIZE = 13;
    private static final double NAME_SIZE = 12;
    private static final double NAME_GAP = 6;
    private static final double LEAST_NAMES_WIDTH = 560;

    private Optional<ByteMap> file = Optional.empty();
    private IntPredicate isWrong = offset -> false;
    private OptionalLong cursor = OptionalLong.empty();
    private List<String> arrays = List.of();

    public BytesView(Picture picture) {
        super(picture);
    }

    /** The predicate tells which bytes hold a wrong entry. */
    public void showFile(Optional<ByteMap> map, IntPredicate holdsWrongEntry) {
        file = map;
        isWrong = holdsWrongEntry;
        arrays = map.stream()
                .flatMap(each -> each.regions().stream())
                .filter(region -> region.kind() == ByteMap.Kind.ARRAY)
                .map(ByteMap.ByteRegion::title)
                .distinct()
                .toList();
    }

    public void showCursor(OptionalLong digit) {
        if (!digit.equals(cursor)) {
            cursor = digit;
            follow();
        }
    }

    /** The first of the four bits of the file that a digit shows; a byte's high digit stands first. */
    public static long firstBitOf(long digit) {
        return (digit ^ 1) * 4;
    }

    public static long digitOf(long bit) {
        return (bit / 4) ^ 1;
    }

    private int size() {
        return file.map(ByteMap::size).orElse(0);
    }

    private int addressDigits() {
        return Math.max(2, Integer.toHexString(Math.max(0, size() - 1)).length());
    }

    private double left() {
        return 2 * MARGIN + addressDigits() * NAME_SIZE * Typeface.MONO_ADVANCE;
    }

    /** Short rows leave room for the names of a header's fields. */
    private int bytesPerRow() {
        return left() + 16 * BYTE_WIDTH + LEAST_NAMES_WIDTH > bounds().width() ? 8 : 16;
    }

    private Box boxOfByte(long offset) {
        long row = offset / bytesPerRow();
        return new Box(
                left() + (double) (offset % bytesPerRow()) * BYTE_WIDTH,
                MARGIN + (double) row * ROW_HEIGHT - down.value(),
                BYTE_WIDTH,
                ROW_HEIGHT - 2);
    }

    private Box boxOfDigit(long digit) {
        Box whole = boxOfByte(digit / 2);
        return new Box(
                whole.centreX() + (double) (digit % 2 - 1) * DIGIT_WIDTH, whole.y(), DIGIT_WIDTH, whole.height());
    }

    @Override
    protected double contentHeight() {
        return 2 * MARGIN + Math.ceil((double) size() / bytesPerRow()) * ROW_HEIGHT;
    }

    @Override
    public void paint(Surface surface) {
        confineDown();
        if (file.isEmpty()) {
            surface.text(
                    "The bytes of a binary dump are shown here.",
                    MARGIN,
                    MARGIN + ROW_HEIGHT / 2,
                    palette().aside(NAME_SIZE));
            return;
        }
        int topRow = (int) Math.max(0, (down.value() - MARGIN) / ROW_HEIGHT);
        int first = topRow * bytesPerRow();
        for (int start = first; start < size() && boxOfByte(start).y() < bounds().height(); start += bytesPerRow()) {
            paintRow(surface, file.get(), start, start == first);
        }
        cursor.ifPresent(digit -> surface.stroke(
                boxOfDigit(digit).grown(1.5), 3, Pen.solid(palette().ink(), 1.5)));
        paintScrollHint(surface);
    }

    private void paintRow(Surface surface, ByteMap map, int start, boolean isTopmost) {
        int end = Math.min(size(), start + bytesPerRow());
        double y = boxOfByte(start).centreY();
        surface.text(
                HexFormat.of().toHexDigits(start, addressDigits()),
                MARGIN,
                y,
                Typeface.MONO.at(NAME_SIZE, palette().muted()));
        double nameX = left() + bytesPerRow() * BYTE_WIDTH + MARGIN;
        for (int number = map.regionAt(start); number <= map.regionAt(end - 1); number++) {
            ByteMap.ByteRegion region = map.regions().get(number);
            int from = Math.max(start, region.start());
            int to = Math.min(end, region.end());
            Box box = Box.between(
                    boxOfByte(from).x() + 1,
                    boxOfByte(from).y(),
                    boxOfByte(to - 1L).right() - 1,
                    boxOfByte(from).bottom());
            paintFace(surface, box, region);
            IntStream.range(from, to).forEach(offset -> paintByte(surface, map, offset, region));
            if (region.start() >= start || isTopmost) {
                nameX = paintName(surface, region, nameX, y);
            }
        }
    }

    /** Arrays are filled, fields and samples outlined, and what is unexplained is dashed, so that colour is not needed. */
    private void paintFace(Surface surface, Box box, ByteMap.ByteRegion region) {
        Colour hue = hueOf(region);
        switch (region.kind()) {
            case ARRAY -> surface.fill(box, 3, palette().paper().towards(hue, 0.22));
            case FIELD, RANKS -> {
                surface.fill(
                        box,
                        3,
                        region.kind() == ByteMap.Kind.RANKS
                                ? palette().tint(hue)
                                : palette().shade());
                surface.stroke(box, 3, Pen.solid(hue, 1));
            }
            case PADDING -> surface.fill(box, 3, palette().shade());
            case UNEXPLAINED -> surface.stroke(box, 3, Pen.dashed(hue, 1));
        }
    }

    private void paintByte(Surface surface, ByteMap map, int offset, ByteMap.ByteRegion region) {
        Box box = boxOfByte(offset);
        boolean isFaulty = region.kind() == ByteMap.Kind.ARRAY && isWrong.test(offset);
        if (isFaulty) {
            surface.fill(box, 3, palette().tint(palette().wrong()));
            surface.stroke(box, 3, Pen.solid(palette().wrong(), 1.5));
        }
        boolean isQuiet = region.kind() == ByteMap.Kind.PADDING || region.kind() == ByteMap.Kind.UNEXPLAINED;
        TextStyle style = Typeface.MONO
                .at(
                        TEXT_SIZE,
                        isFaulty
                                ? palette().wrong()
                                : isQuiet ? palette().muted() : palette().ink())
                .centred();
        String digits = HexFormat.of().toHexDigits((byte) map.byteAt(offset));
        for (int half = 0; half < 2; half++) {
            surface.text(
                    digits.substring(half, half + 1),
                    boxOfDigit(2L * offset + half).centreX(),
                    box.centreY(),
                    style);
        }
    }

    /** Returns where the next name may start. */
    private double paintName(Surface surface, ByteMap.ByteRegion region, double x, double y) {
        TextStyle style = (region.kind() == ByteMap.Kind.ARRAY ? Typeface.SANS_BOLD : Typeface.SANS)
                .at(NAME_SIZE, palette().ink());
        Box box = new Box(
                x, y - ROW_HEIGHT / 2 + 2, surface.textWidth(region.title(), style) + 2 * NAME_GAP, ROW_HEIGHT - 4);
        if (box.right() > bounds().right() - MARGIN) {
            surface.text(Double.isInfinite(x) ? "" : "…", Math.min(x, bounds().right()), y, style);
            return Double.POSITIVE_INFINITY;
        }
        paintFace(surface, box, region);
        surface.text(region.title(), x + NAME_GAP, y, style);
        return box.right() + NAME_GAP;
    }

    private Colour hueOf(ByteMap.ByteRegion region) {
        return switch (region.kind()) {
            case ARRAY -> palette().level(1 + arrays.indexOf(region.title()));
            case RANKS -> palette().copy();
            case FIELD, PADDING, UNEXPLAINED -> palette().muted();
        };
    }

    @Override
    public Optional<Selection> pick(double x, double y) {
        long column = (long) Math.floor((x - left()) * 2 / BYTE_WIDTH);
        long row = (long) Math.floor((y + down.value() - MARGIN) / ROW_HEIGHT);
        long digit = row * 2 * bytesPerRow() + column;
        return column < 0 || column >= 2L * bytesPerRow() || row < 0 || digit >= 2L * size()
                ? Optional.empty()
                : Optional.of(new Selection.OfEntry(new Position(DIGITS, digit)));
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
        return selection instanceof Selection.OfEntry entry
                ? Optional.of(boxOfDigit(entry.position().index()).within(bounds()))
                        .filter(box -> !box.isEmpty())
                : Optional.empty();
    }

    @Override
    public Size naturalSize() {
        return new Size(left() + 16 * BYTE_WIDTH + LEAST_NAMES_WIDTH, Math.min(600, contentHeight()));
    }

    @Override
    public void follow() {
        cursor.ifPresent(digit -> {
            double top = boxOfDigit(digit).y() + down.value();
            down.bringIntoView(top, top + ROW_HEIGHT, bounds().height());
        });
    }
}

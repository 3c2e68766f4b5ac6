package org.relscope.internal.read.matrices;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Input;

/**
 * The values of a .npy file, one by one: a signature, a version, the length of a header, the header as a Python
 * dictionary, and then the values. Pickled objects are never read.
 */
final class NumpyArray implements Closeable {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]: *['\"]([<>|=]?)([biufcSU])(\\d{1,2})['\"]");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]: *\\(([0-9L, ]{0,200})\\)");
    private static final Pattern BY_COLUMNS = Pattern.compile("['\"]fortran_order['\"]: *True");

    private final Input input;
    private final InputStream in;
    private final List<Long> shape;
    private final boolean isByColumns;
    private final boolean isBigEndian;
    private final char kind;
    private final int width;
    private ByteBuffer values = ByteBuffer.allocate(0);

    private NumpyArray(Input input, InputStream in) throws IOException {
        this.input = input;
        this.in = in;
        String header = readHeader();
        Matcher type = TYPE.matcher(header);
        Matcher sides = SHAPE.matcher(header);
        if (!sides.find()) {
            throw input.error("the header of the NumPy array is damaged");
        }
        if (!type.find() || !(type.group(2) + type.group(3)).matches("b1|[iu][1248]|f[248]|c(8|16)|[SU][1-9]")) {
            throw input.error("the array must hold booleans or numbers of up to 64 bits, not objects, records or text");
        }
        shape = Stream.of(sides.group(1).split("[L, ]+"))
                .filter(side -> !side.isEmpty())
                .map(side -> Fields.integer(side).orElseThrow())
                .toList();
        isByColumns = BY_COLUMNS.matcher(header).find();
        isBigEndian = type.group(1).equals(">");
        kind = type.group(2).charAt(0);
        width = Integer.parseInt(type.group(3)) * (kind == 'U' ? Integer.BYTES : 1);
    }

    static boolean isOne(Input input) {
        return input.startsWith(0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    static NumpyArray open(Input input, Progress progress) throws IOException {
        InputStream in = input.open(progress);
        try {
            return new NumpyArray(input, in);
        } catch (IOException | RuntimeException failure) {
            in.close();
            throw failure;
        }
    }

    private String readHeader() throws IOException {
        byte[] start = in.readNBytes(8);
        if (!isOne(input) || start.length < 8) {
            throw input.error("this is no NumPy array");
        }
        byte[] length = Arrays.copyOf(in.readNBytes(start[6] == 1 ? Short.BYTES : Integer.BYTES), Long.BYTES);
        long bytes = ByteBuffer.wrap(length).order(ByteOrder.LITTLE_ENDIAN).getLong();
        return bytes > LONGEST_HEADER ? "" : new String(in.readNBytes((int) bytes), StandardCharsets.ISO_8859_1);
    }

    List<Long> shape() {
        return shape;
    }

    /** Whether the first index varies fastest, as in Fortran. */
    boolean isByColumns() {
        return isByColumns;
    }

    boolean holdsIntegers() {
        return kind == 'i' || kind == 'u';
    }

    /** The number of values, which is refused if it is over the limit. */
    long size(long limit) {
        if (shape.stream().mapToDouble(Long::doubleValue).reduce(1, (one, other) -> one * other) > (double) limit) {
            throw input.error("the array has more than " + Words.count(limit, "value"));
        }
        return shape.stream().reduce(1L, (one, other) -> one * other);
    }

    boolean nextIsZero() throws IOException {
        if (kind == 'S' || kind == 'U') {
            throw input.error("the array must hold booleans or numbers, not text");
        }
        int parts = kind == 'c' ? 2 : 1;
        int bytes = width / parts;
        // A float is zero whatever its sign bit.
        long mask = kind == 'f' || kind == 'c' ? Bits.lowMask(Byte.SIZE * bytes - 1) : -1;
        long bits = next(bytes) | (parts == 2 ? next(bytes) : 0);
        return (bits & mask) == 0;
    }

    long nextInteger() throws IOException {
        if (!holdsIntegers()) {
            throw input.error("the array must hold whole numbers");
        }
        int unused = Long.SIZE - Byte.SIZE * width;
        return kind == 'i' ? next(width) << unused >> unused : next(width);
    }

    long nextInteger(String what, long min, long max) throws IOException {
        long value = nextInteger();
        if (value < min || value > max) {
            throw input.error(what + " must be from " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    /** A short word in ASCII. */
    String nextWord() throws IOException {
        return new String(in.readNBytes(width), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    void requireEnd() throws IOException {
        if (values.hasRemaining() || in.read() >= 0) {
            throw input.error("there is more after the values that the header promises");
        }
    }

    private long next(int bytes) throws IOException {
        if (!values.hasRemaining()) {
            values = ByteBuffer.wrap(in.readNBytes(1 << 16))
                    .order(isBigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        }
        if (values.remaining() < bytes) {
            throw input.error("the array is cut short");
        }
        return switch (bytes) {
            case Byte.BYTES -> Byte.toUnsignedLong(values.get());
            case Short.BYTES -> Short.toUnsignedLong(values.getShort());
            case Integer.BYTES -> Integer.toUnsignedLong(values.getInt());
            default -> values.getLong();
        };
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

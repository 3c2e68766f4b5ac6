package org.relscope.internal.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.relscope.internal.host.Host;

/** Wraps a PNG of 256×256 pixels as each system wants its icons. */
final class Icons {
    private static final int ICO_HEADER = 22;
    private static final int ICNS_HEADER = 8;

    private Icons() {}

    static String extension(Host.Family system) {
        return switch (system) {
            case LINUX -> "png";
            case WINDOWS -> "ico";
            case MACOS -> "icns";
        };
    }

    static byte[] of(Host.Family system, byte[] png) {
        return switch (system) {
            case LINUX -> png;
            case WINDOWS -> ico(png);
            case MACOS -> icns(png);
        };
    }

    private static byte[] ico(byte[] png) {
        // A directory of one icon. Its sides are written as 0, which means 256, and it has one plane of 32 bits.
        byte[] directory = {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0};
        return ByteBuffer.allocate(ICO_HEADER + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(directory)
                .putInt(png.length)
                .putInt(ICO_HEADER)
                .put(png)
                .array();
    }

    private static byte[] icns(byte[] png) {
        int length = 2 * ICNS_HEADER + png.length;
        return ByteBuffer.allocate(length)
                .put("icns".getBytes(UTF_8))
                .putInt(length)
                .put("ic08".getBytes(UTF_8))
                .putInt(length - ICNS_HEADER)
                .put(png)
                .array();
    }
}

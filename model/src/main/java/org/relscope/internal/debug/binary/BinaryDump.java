package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;

/** A dump as bytes: in a layout that Relscope knows, or else in one that has to be searched. */
public final class BinaryDump {
    private BinaryDump() {}

    /** Another program's header may look like a known one, so a file that then fails to read is still searched. */
    public static Dump parse(String source, byte[] content) {
        List<InputException> failures = new ArrayList<>();
        for (KnownLayout layout : KnownLayout.values()) {
            try {
                if (layout.isOpenedBy(content)) {
                    return layout.parse(source, content);
                }
            } catch (InputException failure) {
                failures.add(failure);
            }
        }
        failures.add(new InputException(source + ": it is a binary file, but not one of SDSL, nor a .kt or .k2 file"));
        return Dump.unnamed(source, Map.of(), failures.get(0), search(source, content, false));
    }

    /** A file that looks like text must hold the arrays beyond all doubt. */
    public static Dump.Guesser search(String source, byte[] content, boolean looksLikeText) {
        return content.length == 0 ? Dump.Guesser.NONE : new ByteSearch(source, littleEndian(content), looksLikeText);
    }

    static Dump ofKnownLayout(String source, int k, long side, Function<StructureSpec, DumpReading> reading) {
        return new Dump(
                source,
                new LinkedHashSet<>(List.of("T", "L")),
                Map.of("k", Integer.toString(k), "side", Long.toString(side)),
                List.of(),
                spec -> List.of(reading.apply(spec)),
                Dump.Guesser.NONE);
    }

    static ByteBuffer littleEndian(byte[] content) {
        return ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The kind is such as ".kt file with 84 bits", as its header has it. */
    static void requireSize(String source, long size, long stated, String kind) {
        if (size != stated) {
            String fault = stated > size ? "the file is cut short" : "the file goes on";
            throw error(
                    source,
                    Math.min(size, stated),
                    fault + ": as a " + kind + ", it should have " + Words.count(stated, "byte"));
        }
    }

    static InputException error(String source, long offset, String cause) {
        return new InputException(source + ", byte " + offset + ": " + cause);
    }
}

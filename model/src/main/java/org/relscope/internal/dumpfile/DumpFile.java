package org.relscope.internal.dumpfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.check.DecodedDump;
import org.relscope.internal.check.Dump;
import org.relscope.internal.check.DumpText;
import org.relscope.internal.check.SdslFile;
import org.relscope.internal.io.Input;
import org.relscope.internal.io.Limits;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;

/** Reads a dump of arrays, as text or as SDSL writes it. */
public final class DumpFile {
    private DumpFile() {}

    public static Dump read(Input input) {
        return SdslFile.isOpenedBy(input.head()) || input.extension().startsWith("sdsl") ? sdsl(input) : text(input);
    }

    /** As much as decodes, with a broken rule among the notes. */
    public static Reading decodeLeniently(Input input, StructureSpec preferred) {
        DecodedDump decoded = DecodedDump.of(read(input), preferred);
        List<String> notes = Stream.concat(
                        decoded.violation().stream().map(broken -> "only a part decodes: " + broken),
                        decoded.notes().stream())
                .toList();
        return new Reading(input.name(), decoded.relation(), notes, Optional.of(decoded.spec()), Optional.empty());
    }

    static Reading decode(Input input, Dump dump) {
        DecodedDump decoded = DecodedDump.of(dump, StructureSpec.of(Catalogue.standard()));
        Reading reading = new Reading(
                input.name(), decoded.relation(), decoded.notes(), Optional.of(decoded.spec()), Optional.empty());
        if (decoded.violation().isPresent()) {
            throw new BrokenDumpException(
                    input.source() + ": this is no sound " + decoded.spec().title() + ": "
                            + decoded.violation().get(),
                    reading);
        }
        return reading;
    }

    static Dump sdsl(Input input) {
        try (InputStream in = input.open(Progress.NONE)) {
            byte[] bytes = in.readNBytes(Limits.MOST_DUMP_BYTES + 1);
            requireWithinLimit(input, bytes.length);
            return SdslFile.parse(input.source(), bytes);
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }

    static Dump text(Input input) {
        try (Reader in = input.reader(Progress.NONE)) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[1 << 14];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                requireWithinLimit(input, text.append(buffer, 0, count).length());
            }
            return DumpText.parse(input.source(), text.toString());
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }

    private static void requireWithinLimit(Input input, int length) {
        if (length > Limits.MOST_DUMP_BYTES) {
            throw input.error("a dump may have at most " + (Limits.MOST_DUMP_BYTES >> 20) + " MiB");
        }
    }
}

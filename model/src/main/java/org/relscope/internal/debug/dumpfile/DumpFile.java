package org.relscope.internal.debug.dumpfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.binary.BinaryDump;
import org.relscope.internal.debug.binary.KnownLayout;
import org.relscope.internal.debug.check.DecodedDump;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.printout.DumpText;
import org.relscope.internal.debug.printout.HexListing;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.structures.catalogue.Catalogue;

/** Reads a dump of arrays, as text or as bytes. */
public final class DumpFile {
    private static final int CHARACTERS_SAMPLED = 4096;

    private DumpFile() {}

    public static Dump read(Input input) {
        String source = input.source();
        if (input.extension().startsWith("sdsl")) {
            return KnownLayout.SDSL.parse(source, bytesOf(input));
        }
        String sample = input.headText();
        int sampled = Math.min(sample.length(), CHARACTERS_SAMPLED);
        long controls =
                sample.chars().limit(sampled).filter(DumpFile::isControl).count();
        long plain = sample.chars()
                .limit(sampled)
                .filter(character -> character < 0x80)
                .count();
        if (KnownLayout.SDSL.isOpenedBy(input.head()) || 16 * controls > sampled || 2 * plain < sampled) {
            return BinaryDump.parse(source, bytesOf(input));
        }
        String text = textOf(input);
        long digits = sample.chars().limit(sampled).filter(Character::isDigit).count();
        boolean isClean = controls == 0 && !input.isLegacy();
        return HexListing.bytesOf(text)
                .map(bytes -> BinaryDump.parse(source, bytes))
                .orElseGet(() -> DumpText.parse(source, text).orGuessing((expected, progress, wanted) -> {
                    // Packed bytes may happen to be printable, but then they are few, and few of them are digits.
                    if (4 * digits < sampled && (!isClean || 2L * text.length() <= expected.bits())) {
                        BinaryDump.search(source, bytesOf(input), isClean).guess(expected, progress, wanted);
                    }
                }));
    }

    /** Terminals' colours start with an escape, so that is text. */
    private static boolean isControl(int character) {
        return (character < ' ' && !Character.isWhitespace(character) && character != 0x1b) || character == '\ufffd';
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

    static byte[] bytesOf(Input input) {
        requireWithinLimit(input);
        try (InputStream in = input.open(Progress.NONE)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }

    public static String textOf(Input input) {
        requireWithinLimit(input);
        try (Reader in = input.reader(Progress.NONE)) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }

    private static void requireWithinLimit(Input input) {
        if (input.isLongerThan(Limits.MOST_DUMP_BYTES)) {
            throw input.error("a dump may have at most " + (Limits.MOST_DUMP_BYTES >> 20) + " MiB");
        }
    }
}

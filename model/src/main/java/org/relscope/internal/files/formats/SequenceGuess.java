package org.relscope.internal.files.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Input;

/**
 * How a text that names no format could be read as a bitmap or a string. Any text is a string, so this is only ever a
 * guess, for a window that can say so and offer the other readings.
 *
 * @param formats the likeliest first
 */
public record SequenceGuess(List<Format> formats, boolean isOneLine, Rival rival) {
    private static final Pattern BITS = Pattern.compile("[01\\s,;\\[\\](){}_|·]+");
    private static final Pattern RUN_OF_BITS = Pattern.compile("[01]+");
    private static final Pattern NUMBERS = Pattern.compile("[0-9\\s,;\\[\\](){}]+");
    private static final Pattern TWO_NUMBERS = Pattern.compile("[0-9][^0-9]+[0-9]");
    private static final Pattern TWO_WORDS = Pattern.compile("\\S\\s+\\S");

    /** What the text is as a relation. */
    public enum Rival {
        NONE,
        /** An unbroken run of bits is a grid of one row, which is the same relation as the bitmap. */
        ONE_ROW,
        /** It looks like some format, even if a line of it is wrong. */
        LIKELY
    }

    /** Empty if the options name a format, or if the file is no plain text. */
    public static Optional<SequenceGuess> of(Input file, ReadOptions options, Progress progress) {
        try {
            Input input = Payload.of(file, options, progress).input();
            String text = input.headText().strip();
            if (options.format().isPresent() || text.isEmpty() || text.chars().anyMatch(unit -> unit < '\t')) {
                return Optional.empty();
            }
            ForeignFormats.refuse(input);
            List<Format> formats = formatsOf(text);
            boolean isOneLine = text.indexOf('\n') < 0;
            Rival rival = !FormatDetector.isLikely(new Request(input, options, progress))
                    ? Rival.NONE
                    : RUN_OF_BITS.matcher(text).matches() && isOneRow(file, options, progress)
                            ? Rival.ONE_ROW
                            : Rival.LIKELY;
            return Optional.of(new SequenceGuess(formats, isOneLine, rival));
        } catch (InputException | IOException unreadable) {
            // Reading it as a relation says what is wrong.
            return Optional.empty();
        }
    }

    private static List<Format> formatsOf(String text) {
        List<Format> formats = new ArrayList<>();
        if (BITS.matcher(text).matches() && text.chars().anyMatch(Character::isDigit)) {
            formats.add(Format.BITS);
        } else if (NUMBERS.matcher(text).matches() && TWO_NUMBERS.matcher(text).find()) {
            formats.add(Format.NUMBERS);
        }
        formats.add(Format.TEXT);
        if (formats.size() == 1 && TWO_WORDS.matcher(text).find()) {
            formats.add(Format.WORDS);
        }
        return List.copyOf(formats);
    }

    private static boolean isOneRow(Input file, ReadOptions options, Progress progress) {
        Identified identified = Identified.of(file, options, progress);
        return identified.format() == Format.GRID
                && identified.read().relation().rows() == 1;
    }
}

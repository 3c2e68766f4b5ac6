package org.relscope.internal.debug.printout;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Tells a program's logging from its arrays in a long output, so that the logging need not be searched. Lines are of one
 * kind if they differ only in their numbers. A kind with far more lines than the arrays have entries cannot be a listing of them.
 */
public final class LogLines {
    /** A shorter text is quick to search as it is. */
    private static final int FEWEST_CHARACTERS = 1 << 18;

    private static final int SPARE_LINES = 1000;

    private LogLines() {}

    /** Which lines of the text are logging, if the arrays have so many entries. */
    public static Predicate<String> in(String text, long entries) {
        long most = 2 * entries + SPARE_LINES;
        if (text.length() < Math.max(FEWEST_CHARACTERS, 2 * most)) {
            return line -> false;
        }
        Map<String, Long> counts = new HashMap<>();
        text.lines().forEach(line -> counts.merge(kindOf(line), 1L, Long::sum));
        counts.values().removeIf(count -> count <= most);
        return line -> !counts.isEmpty() && counts.containsKey(kindOf(line));
    }

    /** The other lines keep their numbers, for the messages that name them. */
    public static String blankedIn(String text, long entries) {
        Predicate<String> isLogging = in(text, entries);
        return text.lines().noneMatch(isLogging)
                ? text
                : text.lines().map(line -> isLogging.test(line) ? "" : line).collect(Collectors.joining("\n"));
    }

    /** The line without its spaces and its digits. Letters after a digit may be hexadecimal ones, and go too. */
    private static String kindOf(String line) {
        StringBuilder kind = new StringBuilder();
        boolean isInNumber = false;
        for (int at = 0; at < line.length(); at++) {
            char character = line.charAt(at);
            isInNumber = Character.isDigit(character) || (isInNumber && Character.isLetter(character));
            if (!isInNumber && character != ' ') {
                kind.append(character);
            }
        }
        return kind.toString();
    }
}

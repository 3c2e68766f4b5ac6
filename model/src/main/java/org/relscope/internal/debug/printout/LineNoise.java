package org.relscope.internal.debug.printout;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites what loggers, debuggers and byte strings add to a line, so that only words and numbers are left. */
final class LineNoise {
    private static final int LONGEST_PREFIX = 160;
    private static final int MOST_REPEATS = 1 << 20;
    private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;]{0,20}[A-Za-z]");
    private static final Pattern STAMP =
            Pattern.compile("\\b(?:19|20)[0-9]{2}[-/][0-9]{2}[-/][0-9]{2}T?|\\b[0-9]{2}/[0-9]{2}/[0-9]{4}\\b"
                    + "|(?<![0-9:])[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?![0-9:]{2})(?:[.,][0-9]{1,9})?(?:Z|[+-][0-9]{2}:?[0-9]{2})?"
                    + "|\\w{1,40}\\.[a-z]{1,4}(?::[0-9]{1,6}){1,2}\\b");

    /** A row number as R prints it, or the number of an item in a list. */
    private static final Pattern COUNTER = Pattern.compile("^ {0,8}(?:\\[[0-9]{1,9}]|[0-9]{1,2}[.)]) +(?=[-0-9TFtf])");

    private static final Pattern BYTE_STRING = Pattern.compile("(?<![\\w'\"])(b?)(['\"])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x([0-9a-fA-F]{2})|([0-7]{1,3})|(.))|(.)");
    private static final Pattern CHARACTER_AFTER_NUMBER = Pattern.compile("(?<=[0-9]) '(?:\\\\[0-9a-fx]{2,3}|\\\\?.)'");
    private static final Pattern REPEATS =
            Pattern.compile("(?<![\\w-])([\\w-]{1,24}),? ?]? <repeats ([0-9]{1,7}) times>");
    private static final Pattern UNUSED_ZEROS =
            Pattern.compile("(?:\\b0|false|000') <repeats [0-9]{1,9} times>(?!, (?:[01'\"]|true|false))");
    private static final Pattern SET_BIT = Pattern.compile("\\[([0-9]{1,10})] = 1\\b");

    private LineNoise() {}

    static boolean endsInUnusedZeros(String line) {
        return line.contains("<repeats") && UNUSED_ZEROS.matcher(line).find();
    }

    static String removeFrom(String raw) {
        String line = raw.indexOf('\u001b') < 0 ? raw : COLOUR.matcher(raw).replaceAll("");
        int cut = Math.min(line.length(), LONGEST_PREFIX);
        String head = line.substring(0, cut);
        if (head.indexOf(':') >= 0 || head.indexOf('-') >= 0 || head.indexOf('/') >= 0) {
            head = STAMP.matcher(head).replaceAll(" ");
        }
        line = COUNTER.matcher(head).replaceFirst("") + line.substring(cut);
        if (head.contains("bitset")) {
            // GDB lists only the bits that are set.
            line = SET_BIT.matcher(line).replaceAll("$1");
        }
        if (line.indexOf('\'') >= 0 || line.indexOf('\\') >= 0 || line.contains("b\"")) {
            line = withByteStringsAsNumbers(CHARACTER_AFTER_NUMBER.matcher(line).replaceAll(""));
        }
        return line.contains("<repeats") ? withRepeatsSpeltOut(line) : line;
    }

    private static String withRepeatsSpeltOut(String line) {
        int[] left = {MOST_REPEATS};
        return REPEATS.matcher(line).replaceAll(match -> {
            int times = Integer.parseInt(match.group(2));
            left[0] = Math.max(-1, left[0] - times);
            return left[0] < 0 ? "..." : (match.group(1) + " ").repeat(times);
        });
    }

    /** Python's {@code b'\xed\xa4i'}, or a C string with escapes. */
    private static String withByteStringsAsNumbers(String line) {
        StringBuilder result = new StringBuilder();
        Matcher opening = BYTE_STRING.matcher(line);
        int done = 0;
        while (done < line.length() && opening.find(done)) {
            int end = opening.end();
            while (end < line.length() && line.charAt(end) != opening.group(2).charAt(0)) {
                end += line.charAt(end) == '\\' ? 2 : 1;
            }
            if (end >= line.length()) {
                break;
            }
            String body = line.substring(opening.end(), end);
            boolean isBytes = !opening.group(1).isEmpty()
                    || body.contains("\\x")
                    || body.contains("\\0")
                    || body.contains("\\1")
                    || body.contains("\\2")
                    || body.contains("\\3");
            result.append(line, done, opening.start());
            result.append(isBytes ? "[" + numbersOf(body) + "]" : line.substring(opening.start(), end + 1));
            done = end + 1;
        }
        return result.append(line, done, line.length()).toString();
    }

    private static String numbersOf(String body) {
        if (body.length() >= 4 && PrintedArray.looksLikeBits(body)) {
            return body;
        }
        int[] bytes =
                ESCAPE.matcher(body).results().mapToInt(LineNoise::valueOf).toArray();
        boolean areFlags = Arrays.stream(bytes).allMatch(value -> value <= 1);
        return Arrays.stream(bytes)
                .mapToObj(value -> areFlags
                        ? Integer.toString(value)
                        : "0x" + HexFormat.of().toHexDigits((byte) value))
                .collect(Collectors.joining(" "));
    }

    private static int valueOf(MatchResult escape) {
        if (escape.group(1) != null || escape.group(2) != null) {
            return escape.group(1) != null
                    ? Integer.parseInt(escape.group(1), 16)
                    : Integer.parseInt(escape.group(2), 8);
        }
        if (escape.group(3) == null) {
            return escape.group(4).charAt(0);
        }
        int named = "abtnvfr".indexOf(escape.group(3));
        return named < 0 ? escape.group(3).charAt(0) : 7 + named;
    }
}

package org.relscope.internal.core.sequence;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/**
 * The symbols of a sequence, which are numbered from 0 in ascending order.
 *
 * @param names of characters and words, by number; bits and numbers are their own numbers, and have none
 */
public record Alphabet(Kind kind, int size, List<String> names) {
    public static final Alphabet BITS = new Alphabet(Kind.BITS, 2, List.of());

    /** By code point, as UTF-8 bytes sort. String's own order puts an emoji before some letters. */
    public static final Comparator<String> ORDER = (one, other) -> {
        int at = 0;
        while (at < one.length() && at < other.length() && one.charAt(at) == other.charAt(at)) {
            at++;
        }
        return at == one.length() || at == other.length()
                ? one.length() - other.length()
                : one.codePointAt(at) - other.codePointAt(at);
    };

    private static final String SPACE = "␣";
    private static final Map<String, String> ESCAPES = Map.of("\\n", "\n", "\\t", "\t", "\\r", "\r");
    private static final Pattern ESCAPE = Pattern.compile("\\\\[ntr]|\\\\u\\p{XDigit}{4}");

    public enum Kind {
        BITS,
        CHARACTERS,
        WORDS,
        NUMBERS
    }

    /** 0 to one less than the size. */
    public static Alphabet ofNumbers(int size) {
        return new Alphabet(Kind.NUMBERS, size, List.of());
    }

    /** Takes distinct characters or words, in any order. */
    public static Alphabet of(Kind kind, Collection<String> names) {
        return new Alphabet(kind, names.size(), names.stream().sorted(ORDER).toList());
    }

    public boolean hasNames() {
        return kind == Kind.CHARACTERS || kind == Kind.WORDS;
    }

    /** ⌈lg σ⌉, which is 0 for a single symbol. */
    public int bitsPerSymbol() {
        return size <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    }

    /** The symbol itself. */
    public String name(int symbol) {
        return hasNames() ? names.get(symbol) : Integer.toString(symbol);
    }

    /** The symbol as captions and views show it, where a space or a line break must be seen. */
    public String label(int symbol) {
        return labelOf(name(symbol));
    }

    public static String labelOf(String name) {
        return name.equals(" ") ? SPACE : onOneLine(name);
    }

    /** With escapes for what has no glyph. */
    public static String onOneLine(String name) {
        StringBuilder text = new StringBuilder();
        name.chars()
                .forEach(unit -> text.append(
                        switch (unit) {
                            case '\n' -> "\\n";
                            case '\t' -> "\\t";
                            case '\r' -> "\\r";
                            default ->
                                Character.isISOControl(unit) || (unit != ' ' && Character.isSpaceChar(unit))
                                        ? escaped(unit)
                                        : String.valueOf((char) unit);
                        }));
        return text.toString();
    }

    /** As one word of a query, which {@link #parse} reads back. */
    public static String inQuery(String name) {
        String plain =
                name.length() == 1 ? name : name.replace("\\", escaped('\\')).replace(":", escaped(':'));
        return name.equals(" ") ? "\" \"" : onOneLine(plain).replace("\"", escaped('"'));
    }

    private static String escaped(int unit) {
        return "\\u" + HexFormat.of().toHexDigits((char) unit);
    }

    /** The name that a word of a query stands for. The sequence need not have that symbol. */
    public String parse(String word) {
        if (!hasNames()) {
            long most = kind == Kind.BITS ? 1 : Integer.MAX_VALUE - 1L;
            if (!word.matches("[0-9]{1,18}") || Long.parseLong(word) > most) {
                throw new InputException((kind == Kind.BITS
                                ? "a bit is 0 or 1"
                                : "a symbol of this string is a whole number from 0 to " + most)
                        + ", not " + Words.quote(word));
            }
            return Long.toString(Long.parseLong(word));
        }
        if (find(word) >= 0) {
            return word;
        }
        String name = word.equals(SPACE) && kind == Kind.CHARACTERS
                ? " "
                : ESCAPE.matcher(word)
                        .replaceAll(escape -> Matcher.quoteReplacement(Optional.ofNullable(ESCAPES.get(escape.group()))
                                .orElseGet(() -> String.valueOf((char)
                                        HexFormat.fromHexDigits(escape.group().substring(2))))));
        boolean isOne = kind == Kind.CHARACTERS
                ? name.codePointCount(0, name.length()) == 1
                : !name.isEmpty() && name.chars().noneMatch(Character::isWhitespace);
        if (!isOne) {
            throw new InputException("a symbol of this string is one "
                    + (kind == Kind.CHARACTERS ? "character" : "word") + ", not " + Words.quote(word));
        }
        return name;
    }

    /** The number of a name. If there is none, −1 − the number that it would have, as a binary search gives it. A number is always itself. */
    public int find(String name) {
        return hasNames() ? Collections.binarySearch(names, name, ORDER) : Integer.parseInt(name);
    }

    /** With this symbol too. */
    Alphabet with(String name) {
        if (!hasNames()) {
            return new Alphabet(kind, Math.max(size, find(name) + 1), names);
        }
        return find(name) >= 0
                ? this
                : of(kind, Stream.concat(names.stream(), Stream.of(name)).toList());
    }
}

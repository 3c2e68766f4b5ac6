package org.relscope.internal.debug.printout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the lines of a print-out into words, signs of assignment and groups of numbers. Brackets may span lines. */
final class LineLexer {
    private static final Pattern DASHED_BITS = Pattern.compile("[01]{3,}+(?:-[01]++)++|[01]++(?:-[01]++){2,}+");

    /** A size or an index that is attached to a word, a template's arguments, or GDB's count of elements. */
    private static final Pattern ATTACHED = Pattern.compile("\\[[0-9]{0,12}]|<[^<>]{0,60}>|@[0-9]{1,12}");

    private static final Set<String> LEVEL_WORDS = Set.of("level", "lvl", "depth", "nivel");

    sealed interface Item {}

    record Word(String text) implements Item {}

    /** =, : or an arrow. */
    record Sign() implements Item {}

    record Numbers(String tokens, int count, boolean isBracketed) implements Item {}

    private final StringBuilder tokens = new StringBuilder();
    private List<Item> items = new ArrayList<>();
    private String line = "";
    private int at;
    private int count;
    private int depth;
    private boolean hasGap;

    /** On such a line a single letter is a digit too. */
    private boolean isHexadecimal;

    static boolean isLevelWord(String word) {
        return LEVEL_WORDS.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Whether a list so far had "..." in place of some of its entries. */
    boolean hasGap() {
        return hasGap;
    }

    /** Whether the last line ended within brackets. */
    boolean isInList() {
        return depth > 0;
    }

    List<Item> itemsOf(String text) {
        line = text;
        items = new ArrayList<>();
        isHexadecimal =
                text.length() > 2 && text.chars().allMatch(character -> "0123456789abcdef, ".indexOf(character) >= 0);
        boolean isComment = false;
        for (at = 0; at < line.length(); ) {
            char character = line.charAt(at);
            if (Character.isLetterOrDigit(character) || (character == '-' && isDigitAt(at + 1) && !isDigitAt(at - 1))) {
                readWord(isComment);
            } else {
                isComment |=
                        (character == '#' && !isDigitAt(at + 1)) || (character == '/' && line.startsWith("//", at));
                readPunctuation(character);
            }
        }
        endNumbers();
        return items;
    }

    private void readPunctuation(char character) {
        at++;
        switch (character) {
            case '[', '{', '(' -> {
                endNumbers();
                depth++;
                if (at < line.length() && character != '(' && line.charAt(at) == character + 2) {
                    items.add(new Numbers("", 0, true));
                }
            }
            case ']', '}', ')' -> {
                endNumbers();
                depth = Math.max(0, depth - 1);
            }
            case ';', '/', '"', '\'' -> endNumbers();
            case '=', '→' -> addSign();
            case '>' -> {
                if (line.startsWith("->", at - 2) && !isLetterAt(at)) {
                    addSign();
                }
            }
            case ':' -> {
                if (line.startsWith(":", at)) {
                    at++;
                } else if (separatesBits()) {
                    endNumbers();
                } else {
                    addSign();
                }
            }
            case '.', '…' -> hasGap |= depth > 0 && count >= 3 && (character == '…' || line.startsWith("..", at));
            default -> {}
        }
    }

    /** As in the papers' T:L. */
    private boolean separatesBits() {
        String last = tokens.substring(tokens.lastIndexOf(" ") + 1);
        return count > 0
                && PrintedArray.looksLikeBits(last)
                && (count > 3
                        || (last.length() >= 4
                                && (count > 1 || isDigitAt(at) || last.length() > 8 || !isDigitAt(at - 2))));
    }

    /** The number before a sign is an index, even at the end of a list, as in {@code 0: 1, 1: 0}. */
    private void addSign() {
        if (count > 1 && !items.isEmpty() && items.get(items.size() - 1) instanceof Sign) {
            tokens.setLength(tokens.lastIndexOf(" "));
            count--;
        }
        endNumbers();
        items.add(new Sign());
    }

    private void readWord(boolean isComment) {
        int start = at++;
        boolean isBits = line.charAt(start) == '0' || line.charAt(start) == '1';
        for (; at < line.length() && continuesWord(); at++) {
            isBits &= line.charAt(at) == '0' || line.charAt(at) == '1';
        }
        if (isBits) {
            addNumber(line.substring(start, at), isComment);
            return;
        }
        String word = line.substring(start, at);
        Optional<String> number = DASHED_BITS.matcher(word).matches()
                ? Optional.of(word.replace('-', ' '))
                : DumpScanner.numberIn(word).filter(token -> isNumber(word, token));
        if (number.isPresent()) {
            addNumber(number.get(), isComment);
            return;
        }
        if (isLevelWord(word) || !DumpScanner.isFiller(word)) {
            endNumbers();
            items.add(new Word(word));
        }
        Matcher attached = ATTACHED.matcher(line).region(at, line.length());
        at = attached.lookingAt() ? attached.end() : at;
    }

    private boolean continuesWord() {
        char character = line.charAt(at);
        return Character.isLetterOrDigit(character)
                || character == '_'
                || (character == '.' && (isLetterAt(at + 1) || isDigitAt(at + 1)))
                || (line.startsWith("..", at) && isDigitAt(at + 2))
                || ((character == '-' || character == '–')
                        && (isDigitAt(at - 1) ? isDigitAt(at + 1) : isLetterAt(at + 1)));
    }

    /** Letters alone are hexadecimal only as whole bytes, and not before a sign. */
    private boolean isNumber(String word, String token) {
        return word.length() > 1
                ? Character.isDigit(word.charAt(word.startsWith("-") ? 1 : 0))
                        || (token.length() == 1 && word.length() >= "true".length())
                        || (token.length() == word.length() && word.length() % 2 == 0 && !line.startsWith(":", at))
                : Character.isDigit(word.charAt(0)) || isHexadecimal;
    }

    private void addNumber(String token, boolean isComment) {
        if (isComment) {
            return;
        }
        boolean numbersLevel = count == 0
                && token.length() <= 2
                && !items.isEmpty()
                && items.get(items.size() - 1) instanceof Word word
                && isLevelWord(word.text());
        tokens.append(count++ == 0 ? "" : " ").append(token);
        if (numbersLevel) {
            endNumbers();
        }
    }

    private void endNumbers() {
        if (count > 0) {
            items.add(new Numbers(tokens.toString(), count, depth > 0));
        }
        tokens.setLength(0);
        count = 0;
    }

    private boolean isDigitAt(int index) {
        return index >= 0 && index < line.length() && Character.isDigit(line.charAt(index));
    }

    private boolean isLetterAt(int index) {
        return index < line.length() && Character.isLetter(line.charAt(index));
    }
}

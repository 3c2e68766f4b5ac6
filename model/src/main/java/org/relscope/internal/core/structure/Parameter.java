package org.relscope.internal.core.structure;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/**
 * A whole-number setting of a structure.
 *
 * @param perLevel whether it may be a list such as "4,4,2"
 * @param fallback the default: a number, or a word such as "off" or "auto" that the user may also give
 * @param on the word for the other setting, if there are only two
 */
public record Parameter(String name, String help, int min, int max, boolean perLevel, String fallback, String on) {
    public static final String OFF = "off";
    public static final String AUTO = "auto";

    /** Every structure takes this one. It changes how numbers and names are written, and never the arrays. */
    public static final Parameter PAPER = toggle("paper", "number and name things as the structure's paper does");

    public static final Parameter BITMAPS =
            new Parameter("bitmaps", "plain, or rrr to compress them by class and offset", 1, 1, false, "plain", "rrr");

    public Parameter(String name, String help, int min, int max, boolean perLevel, String fallback) {
        this(name, help, min, max, perLevel, fallback, "on");
    }

    public static Parameter number(String name, String help, int min, int max, String fallback) {
        return new Parameter(name, help, min, max, false, fallback);
    }

    /** Either off, which is the default, or on, which reads as 1. */
    public static Parameter toggle(String name, String help) {
        return number(name, help, 1, 1, OFF);
    }

    /** The numbers in a setting; none for the word "off" or "auto". */
    public List<Integer> parse(String text) {
        if (isWord() && text.strip().equalsIgnoreCase(fallback)) {
            return List.of();
        }
        if (min == max && text.strip().equalsIgnoreCase(on)) {
            return List.of(1);
        }
        List<Integer> numbers = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            int number = part.strip().matches("[0-9]{1,9}") ? Integer.parseInt(part.strip()) : -1;
            if (number < min || number > max || (!perLevel && !numbers.isEmpty())) {
                throw new InputException(name + " must be " + allowed() + ", not " + Words.quote(text));
            }
            numbers.add(number);
        }
        return numbers;
    }

    /** Such as "a whole number from 2 to 8, or off". */
    public String allowed() {
        if (min == max) {
            return on + " or " + fallback;
        }
        return "a whole number from " + min + " to " + max + (perLevel ? ", or one per level such as 4,4,2" : "")
                + (isWord() ? ", or " + fallback : "");
    }

    private boolean isWord() {
        return !Character.isDigit(fallback.charAt(0));
    }
}

package org.relscope.internal.teach.exercise;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One part of an answer, which is marked by itself: a level of an array, a row of a matrix, or a step of a query.
 *
 * @param question its prompt labels the blank
 * @param array the array that it is a part of, or else its label
 * @param level the tree level whose hue it takes
 * @param groupSize how many entries make one group of siblings
 * @param hint for a wrong answer that is none of the usual slips
 */
public record Blank(Question question, String array, int level, int groupSize, String hint) {
    private static final int USUAL_GROUP = 4;

    /** A question that belongs to no array. */
    public static Blank of(Question question, String hint) {
        return new Blank(question, question.prompt(), 1, 1, hint);
    }

    /** Such as "T, level 2", or the array's name alone if its parts are no levels. */
    public static String labelOf(String array, String part) {
        return part.startsWith("level") ? array + ", " + part : array;
    }

    public String label() {
        return question.prompt();
    }

    /** The label, without the words that make it a question. */
    public String subject() {
        return label().replaceAll("^What is |\\?$", "");
    }

    /** Bits run together, and numbers have a space between them. */
    public String key() {
        return question.right();
    }

    public boolean isBits() {
        return question.form() == Question.Form.BITS;
    }

    /** The entries of a key that is bits or numbers. */
    public List<Long> entries() {
        return Pattern.compile(isBits() ? "" : " ")
                .splitAsStream(key())
                .map(Long::valueOf)
                .toList();
    }

    /** Entries as a key has them. */
    public static String textOf(List<Long> entries, boolean isBits) {
        return entries.stream().map(String::valueOf).collect(Collectors.joining(isBits ? "" : " "));
    }

    /** The slips that can be typed and are not right by chance, in a fixed order. */
    public SortedMap<String, String> slips() {
        SortedMap<String, String> slips = new TreeMap<>(question.slips());
        slips.keySet().removeIf(answer -> answer.equals(key()) || !answer.matches("[0-9a-z ]+"));
        return slips;
    }

    /** How many bits are written together. */
    int spacing() {
        return groupSize == 1 ? USUAL_GROUP : groupSize;
    }

    /** The key as it is best read. */
    String spacedKey() {
        return isBits()
                ? spaced(key(), spacing())
                : groupSize == 1 ? key() : key().replaceAll("((?:\\S+ ){" + groupSize + "})", "$1| ");
    }

    static String spaced(String bits, int size) {
        return bits.replaceAll("(.{" + size + "})(?=.)", "$1 ");
    }
}

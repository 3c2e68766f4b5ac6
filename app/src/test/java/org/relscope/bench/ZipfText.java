package org.relscope.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;

/** A text of 10 MB whose letters and words are about as skewed as those of English. */
final class ZipfText {
    private static final int LENGTH = 10_000_000;
    private static final int WORDS = 50_000;
    private static final String LETTERS = "etaoinshrdlcumwfgypbvk,.TAISjxHWqz'-BMCOEN\"LPDFRG;?!Y:JKUV0123456789()QXZ";

    private ZipfText() {}

    /** Or the file that the property relscope.text names. */
    static String get() throws IOException {
        String file = System.getProperty("relscope.text");
        return file == null ? generate() : Files.readString(Path.of(file));
    }

    static Sequence wordsOf(String text) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] words = Arrays.stream(text.strip().split("\\s+", -1))
                .mapToInt(word -> numbers.computeIfAbsent(word, unseen -> numbers.size()))
                .toArray();
        return Sequence.ofNames(Alphabet.Kind.WORDS, List.copyOf(numbers.keySet()), words);
    }

    private static String generate() {
        SplittableRandom random = new SplittableRandom(1);
        String[] words = new String[WORDS];
        Arrays.setAll(
                words,
                rank -> random.doubles(2 + (int) Math.log(rank + 1) / 2 + random.nextInt(3))
                        .mapToObj(chance ->
                                String.valueOf(LETTERS.charAt((int) (-10 * Math.log(1 - chance)) % LETTERS.length())))
                        .collect(Collectors.joining()));
        StringBuilder text = new StringBuilder();
        while (text.length() < LENGTH) {
            // The chance of a word is about inverse to its rank.
            text.append(words[(int) Math.pow(WORDS + 1, random.nextDouble()) - 1])
                    .append(random.nextInt(12) == 0 ? '\n' : ' ');
        }
        return text.substring(0, LENGTH);
    }
}

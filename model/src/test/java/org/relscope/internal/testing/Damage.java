package org.relscope.internal.testing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Seeded damage to a file, for fuzzing. */
public final class Damage {
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "1",
            "0",
            " ",
            "\n",
            ",",
            ";",
            "\t",
            "\"",
            "#",
            "-",
            ".",
            "9",
            "a",
            "[",
            "]",
            "*",
            "=",
            "<",
            "\\",
            "\0",
            "ÿ",
            "0x",
            "2147483646",
            "99999999999999999999");

    private Damage() {}

    public static byte[] to(byte[] original, Random random) {
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(12));
            switch (random.nextInt(10)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3, 4 -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
                default -> text.replace(at, at + random.nextInt(2), PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}

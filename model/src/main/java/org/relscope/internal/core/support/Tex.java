package org.relscope.internal.core.support;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Puts text into LaTeX so that it stays text. The result is ASCII, and needs no font beyond Computer Modern. */
public final class Tex {
    /** The typewriter font is the one that has all of these, at their ASCII places. */
    private static final String FROM_TYPEWRITER = "\\{}_^~<>|\"$`";

    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₋ₖₗᵤᵥ";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final String GREEK_NAMES =
            "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";

    private static final Map<Integer, String> SYMBOLS = new HashMap<>();
    private static final Map<Integer, String> ACCENTS = new HashMap<>();

    static {
        define(
                SYMBOLS,
                "×·−→←↑↓↦↔⟨⟩∪∩△≤≥≠≈∧∨¬⊕⌊⌋⌈⌉∅∈∞±µ′½•⊂⊄⋈›",
                "\\times \\cdot - \\rightarrow \\leftarrow \\uparrow \\downarrow \\mapsto \\leftrightarrow \\langle \\rangle \\cup \\cap \\bigtriangleup"
                        + " \\leq \\geq \\neq \\approx \\wedge \\vee \\neg \\oplus \\lfloor \\rfloor \\lceil \\rceil \\emptyset \\in \\infty \\pm \\mu {}' \\frac12 \\bullet"
                        + " \\subset \\not\\subset \\bowtie \\rangle",
                "\\ensuremath{{",
                "}}");
        define(SYMBOLS, "ℓ␣", "\\ensuremath{\\ell} \\ttfamily\\char32", "{", "}");
        define(SYMBOLS, GREEK, GREEK_NAMES, "\\ensuremath{\\", "}");
        define(SYMBOLS, SUBSCRIPTS, "0 1 2 3 4 5 6 7 8 9 - k l u v", "\\textsubscript{", "}");
        define(SYMBOLS, SUPERSCRIPTS, "0 1 2 3 4 5 6 7 8 9 + -", "\\textsuperscript{", "}");
        define(
                SYMBOLS,
                "ßæÆœŒøØłŁı…–—‘’“”&%#",
                "ss ae AE oe OE o O l L i ldots textendash textemdash textquoteleft textquoteright textquotedblleft textquotedblright & % #",
                "{\\",
                "}");
        define(
                ACCENTS,
                "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
                "` ' ^ ~ = u . \" r H v d c",
                "\\",
                "");
    }

    private Tex() {}

    /** A character that these fonts lack is written as its code, such as [U+4E2D]. */
    public static String text(String text) {
        int[] characters = Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .map(character ->
                        Character.isISOControl(character) || Character.isSpaceChar(character) ? ' ' : character)
                .toArray();
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < characters.length; i++) {
            boolean isRepeat = i > 0 && characters[i] == characters[i - 1];
            if (characters[i] == ' ' && (isRepeat || i == 0)) {
                out.append("\\ ");
            } else {
                // Or two hyphens, commas or quotes would join into one sign.
                out.append(isRepeat && "-,'".indexOf(characters[i]) >= 0 ? "\\kern0pt{}" : "")
                        .append(character(characters[i]));
            }
        }
        return out.toString();
    }

    private static String character(int character) {
        if (FROM_TYPEWRITER.indexOf(character) >= 0) {
            return "{\\ttfamily\\char" + character + "}";
        }
        if (character < 127 || SYMBOLS.containsKey(character)) {
            return SYMBOLS.getOrDefault(character, Character.toString(character));
        }
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        String accent = parts.matches("[A-Za-z].") ? ACCENTS.get((int) parts.charAt(1)) : null;
        // In the typewriter font, some accents' places hold other signs.
        return accent == null
                ? String.format(Locale.ROOT, "{[U+%04X]}", character)
                : "{\\sffamily" + accent + "{" + (parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1)) + "}}";
    }

    private static void define(
            Map<Integer, String> table, String characters, String names, String before, String after) {
        List<String> words = List.of(names.split(" ", -1));
        for (int i = 0; i < characters.length(); i++) {
            table.put((int) characters.charAt(i), before + words.get(i) + after);
        }
    }
}

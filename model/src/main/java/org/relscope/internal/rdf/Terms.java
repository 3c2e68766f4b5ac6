package org.relscope.internal.rdf;

import java.util.HexFormat;
import java.util.Optional;

/** Writes terms in canonical N-Triples, so that equal terms are equal strings. */
final class Terms {
    private static final String ESCAPED = "\"\\\n\r\t";
    private static final String ESCAPES = "\"\\nrt";

    private Terms() {}

    static String iri(String iri) {
        StringBuilder text = new StringBuilder("<");
        for (int i = 0; i < iri.length(); i++) {
            char character = iri.charAt(i);
            if (character <= ' ' || "<>\"{}|^`\\".indexOf(character) >= 0) {
                text.append(unicode(character));
            } else {
                text.append(character);
            }
        }
        return text.append('>').toString();
    }

    static String literal(String label, Optional<String> language, String datatype) {
        StringBuilder text = new StringBuilder("\"");
        for (int i = 0; i < label.length(); i++) {
            char character = label.charAt(i);
            if (ESCAPED.indexOf(character) >= 0) {
                text.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(character)));
            } else if (character < ' ') {
                text.append(unicode(character));
            } else {
                text.append(character);
            }
        }
        return text + "\""
                + language.map(tag -> "@" + tag)
                        .orElse(datatype.equals(Prefixes.XSD + "string") ? "" : "^^" + iri(datatype));
    }

    private static String unicode(char character) {
        return "\\u" + HexFormat.of().withUpperCase().toHexDigits(character);
    }
}

package org.relscope.internal.read.graphs;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character entities of GML, which are those of ISO 8859-1 in HTML, and numbered ones. */
final class Entities {
    private static final Pattern ENTITY = Pattern.compile("&(?:#([0-9]{1,6})|#x([0-9a-fA-F]{1,5})|(\\w{2,6}));");
    private static final Map<String, String> MARKUP =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
    private static final int FIRST_OF_LATIN_1 = 160;
    private static final List<String> LATIN_1 = List.of("""
            nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2
            sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc
            Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve
            Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute
            acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde
            ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
            """.split("\\s+"));

    private Entities() {}

    /** An entity that is not known stays as it is written. */
    static String resolved(String text) {
        return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(valueOf(entity)));
    }

    private static String valueOf(MatchResult entity) {
        String name = entity.group(3);
        if (name == null) {
            return Character.toString(
                    entity.group(1) == null
                            ? Integer.parseInt(entity.group(2), 16)
                            : Integer.parseInt(entity.group(1)));
        }
        return LATIN_1.contains(name)
                ? Character.toString(FIRST_OF_LATIN_1 + LATIN_1.indexOf(name))
                : MARKUP.getOrDefault(name, entity.group());
    }
}

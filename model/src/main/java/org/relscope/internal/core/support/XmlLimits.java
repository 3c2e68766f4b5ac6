package org.relscope.internal.core.support;

import java.util.Map;

/**
 * Limits for the JDK's XML parsers, the same on every Java. The defaults refuse ordinary files: Java 24 and later allow
 * 2,500 references to entities, and earlier ones 64,000, however long the file is.
 */
public final class XmlLimits {
    private static final String PREFIX = "http://www.oracle.com/xml/jaxp/properties/";
    private static final String NONE = "0";

    private XmlLimits() {}

    /**
     * A parser's properties. Entities may expand in proportion to the text, which still stops those that multiply.
     *
     * @param deepest how deep elements may be nested, or 0 for a reader that counts that itself
     */
    public static Map<String, String> forSize(long bytes, int deepest) {
        return Map.of(
                PREFIX + "entityExpansionLimit",
                capped(64_000 + bytes),
                PREFIX + "entityReplacementLimit",
                capped(3_000_000 + bytes),
                PREFIX + "totalEntitySizeLimit",
                capped(50_000_000 + 20 * bytes),
                PREFIX + "maxGeneralEntitySizeLimit",
                NONE,
                PREFIX + "maxParameterEntitySizeLimit",
                "1000000",
                PREFIX + "elementAttributeLimit",
                "10000",
                PREFIX + "maxElementDepth",
                Integer.toString(deepest));
    }

    /** Whether a parser's message is about the limits on entities. It is told by its code, which no language changes. */
    public static boolean isAboutEntities(String message) {
        return message.matches("(?s).*JAXP0001000[1347].*");
    }

    public static boolean isAboutNesting(String message) {
        return message.contains("JAXP00010006");
    }

    private static String capped(long limit) {
        return String.valueOf(Math.min(limit, Integer.MAX_VALUE));
    }
}

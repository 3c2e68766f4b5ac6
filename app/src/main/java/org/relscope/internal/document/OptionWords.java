package org.relscope.internal.document;

import java.util.regex.Pattern;

/** The readers name an option as the command line spells it. In the window, its place is named instead. */
public final class OptionWords {
    /** The menu item that shows the import preview for what was read last. */
    public static final String IMPORT_AGAIN = "Import again with other choices";

    private static final Pattern WITH_OPTION =
            Pattern.compile("with --(format( [a-z-]+(, words or numbers)?)?|[a-z-]+)");
    private static final Pattern OPTION = Pattern.compile("--(from-one|two-sided|no-header|header)( has no effect)");

    private OptionWords() {}

    static String inMenu(String text) {
        return placed(text, "under File, " + IMPORT_AGAIN);
    }

    public static String inPreview(String text) {
        return placed(text, "above");
    }

    private static String placed(String text, String place) {
        return OPTION.matcher(WITH_OPTION.matcher(text).replaceAll(place)).replaceAll("the choice \"$1\"$2");
    }
}

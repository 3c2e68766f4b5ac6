package org.relscope.internal.about;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import org.relscope.internal.core.support.Resources;

/** What the program says of itself. */
public final class About {
    public static final String NAME = "Relscope";
    public static final String PURPOSE = "An explorer and debugger for compact binary relations.";
    public static final String OUT_OF_MEMORY =
            "there is not enough memory; raise the heap, as in java -Xmx4g -jar relscope.jar, or for the installed program by setting JAVA_TOOL_OPTIONS=-Xmx4g";

    private About() {}

    /** A PNG of 256×256 pixels. */
    public static URL icon() {
        return requireNonNull(About.class.getResource("icon.png"));
    }

    public static String version() {
        return Resources.text(About.class, "version.txt").strip();
    }
}

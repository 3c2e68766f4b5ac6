package org.relscope;

import java.util.Locale;
import org.relscope.internal.cli.Commands;

/** Starts Relscope: the window, or a command if the arguments name one. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Figures are drawn with Java 2D, which must not claim the display beside JavaFX.
        System.setProperty("java.awt.headless", "true");
        // Output is read by scripts, so numbers are written one way in every country.
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        System.exit(Commands.run(args));
    }
}

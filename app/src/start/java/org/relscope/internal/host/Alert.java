package org.relscope.internal.host;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.Timer;

/** Says why the window cannot open to someone who started it with a double click, and so sees no standard error. */
public final class Alert {
    /** A script has no terminal either, and must not be kept waiting for ever. */
    private static final int MILLIS_SHOWN = 30_000;

    private static final int FILE_TYPE = 0xf000;
    private static final int PIPE = 0x1000;

    private Alert() {}

    public static void showIfNoTerminal(String sentence) {
        if (System.getenv("TERM") != null || hasConsole() || isPiped()) {
            return;
        }
        System.clearProperty("java.awt.headless");
        try {
            JDialog dialog =
                    new JOptionPane(sentence.replace("; ", ";\n"), JOptionPane.ERROR_MESSAGE).createDialog("Relscope");
            new Timer(MILLIS_SHOWN, event -> dialog.dispose()).start();
            dialog.setVisible(true);
        } catch (HeadlessException | AWTError | LinkageError noDisplay) {
            // Standard error has the sentence, and there is no other place for it.
        }
    }

    /** Whether another program reads standard error, as far as Linux and macOS tell. */
    private static boolean isPiped() {
        try {
            return ((Integer) Files.getAttribute(Paths.get("/dev/stderr"), "unix:mode") & FILE_TYPE) == PIPE;
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    /** Java 22 to 24 have a console object even without a terminal, and a method that tells. */
    private static boolean hasConsole() {
        Object console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}

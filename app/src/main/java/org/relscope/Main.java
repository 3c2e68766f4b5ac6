package org.relscope;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.relscope.internal.cli.Commands;

/** Starts Relscope: the window, or a command if the arguments name one. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Figures are drawn with Java 2D, which must not claim the display beside JavaFX.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    }
}

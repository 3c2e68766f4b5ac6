package org.relscope.internal.cli.parts;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** A command that prints to the terminal, and returns its exit status. */
@Command(mixinStandardHelpOptions = true, sortOptions = false)
public abstract class TerminalCommand implements Callable<Integer> {
    protected final Terminal terminal;

    protected TerminalCommand(Terminal terminal) {
        this.terminal = terminal;
    }
}

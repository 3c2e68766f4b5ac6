package org.relscope.internal.cli.parts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;

/** A file of operations, one to a line. Blank lines and lines that begin with # are skipped. */
public final class Script {
    private static final String STANDARD_INPUT = "-";

    private Script() {}

    /** Runs one operation, and returns the instance to go on with. */
    @FunctionalInterface
    public interface Runner {
        Instance run(Instance instance, Query query) throws IOException;
    }

    /** Stops at the first bad line, and names it. */
    public static Instance run(String location, Terminal terminal, Instance start, Runner runner) {
        boolean isPiped = location.equals(STANDARD_INPUT);
        String name = isPiped ? "standard input" : location;
        Instance instance = start;
        try (InputStream bytes = isPiped ? terminal.in() : Files.newInputStream(Path.of(location))) {
            ScriptLines lines = new ScriptLines(bytes, isPiped ? terminal.legacyInput() : Terminal.ANSI);
            long number = 0;
            for (String raw = lines.next(); raw != null; raw = lines.next()) {
                number++;
                String line = raw.strip();
                try {
                    if (!line.isEmpty() && !line.startsWith("#")) {
                        instance = runner.run(
                                instance, QueryParser.parse(line, instance.relation(), instance.numbering()));
                    }
                } catch (InputException failure) {
                    throw InputException.at(name, number, String.valueOf(failure.getMessage()));
                }
                if (!lines.hasMoreAtOnce()) {
                    // A program at the other end of a pipe may wait for each answer before it asks again.
                    terminal.out().flush();
                }
            }
        } catch (IOException failure) {
            throw InputException.of(name, failure);
        }
        return instance;
    }
}

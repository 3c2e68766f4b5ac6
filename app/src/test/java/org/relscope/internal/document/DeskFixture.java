package org.relscope.internal.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A desk on the first sample, for testing view models. */
public abstract class DeskFixture {
    @TempDir
    protected Path folder;

    protected Desk desk;
    protected Document document;

    @BeforeEach
    void setUpDesk() {
        desk = new Desk(folder);
        document = desk.document;
    }

    protected Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

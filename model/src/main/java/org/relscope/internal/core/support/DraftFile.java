package org.relscope.internal.core.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A hidden file in which content is gathered before it gets its name. It is removed when it is closed, or when the program
 * is told to end. What a killed program leaves is removed by the next draft in the same folder.
 */
final class DraftFile implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("\\.relscope-([0-9]{1,18})-\\w+-[0-9]+\\.part");

    /** Processes in two containers may have one id, so this process also has a random mark. */
    private static final String OWN_PREFIX =
            ".relscope-" + ProcessHandle.current().pid() + "-"
                    + Integer.toHexString(ThreadLocalRandom.current().nextInt()) + "-";

    private final Path file;
    private final FileChannel channel;

    /** A thread has one draft at a time in a folder. */
    DraftFile(Path neighbour) throws IOException {
        file = neighbour.resolveSibling(OWN_PREFIX + Thread.currentThread().getId() + ".part");
        channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
    }

    Path file() {
        return file;
    }

    /** Returns once the content is on the disk. The draft gets the permissions of {@code model}, if that exists. */
    void fill(OutputFile.Content<OutputStream> content, Path model) throws IOException {
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            lock(channel);
            removeAtExit();
            removeAbandoned(file.toAbsolutePath().resolveSibling(""));
        }
        if (Files.exists(model) && Files.getFileStore(file).supportsFileAttributeView(PosixFileAttributeView.class)) {
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(model));
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
        channel.close();
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private void removeAtExit() throws IOException {
        try {
            file.toFile().deleteOnExit();
        } catch (IllegalStateException tooLate) {
            throw new IOException("the program is ending", tooLate);
        }
    }

    /** The lock also speaks for a writer on another machine, whose process cannot be seen from here. */
    private static void removeAbandoned(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher draft = NAME.matcher(name);
            if (draft.matches() && !name.startsWith(OWN_PREFIX) && !isOtherProcess(Long.parseLong(draft.group(1)))) {
                removeUnlessLocked(folder.resolve(name));
            }
        }
    }

    private static boolean isOtherProcess(long pid) {
        return pid != ProcessHandle.current().pid() && ProcessHandle.of(pid).isPresent();
    }

    private static void removeUnlessLocked(Path draft) {
        try (FileChannel other =
                FileChannel.open(draft, StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            if (lock(other)) {
                Files.delete(draft);
            }
        } catch (IOException notOurs) {
            // Another user's draft waits for that user's next write.
        }
    }

    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException cannotTell) {
            return false;
        }
    }
}

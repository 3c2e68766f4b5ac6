package org.relscope.internal.tester;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;

/**
 * A process and all that it starts, which end together. Java knows only the descendants whose parents still live, so
 * they are noted as they appear. On Linux the family also gets a session of its own, which finds every orphan.
 */
final class ProcessFamily implements AutoCloseable {
    private static final Path PROCESSES = Path.of("/proc");
    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(tool -> System.getProperty("os.name").equals("Linux"))
            .filter(tool -> Files.isExecutable(Path.of(tool)) && Files.isReadable(PROCESSES.resolve("self/stat")))
            .findFirst();

    private static final int MILLIS_TO_DIE = 2000;

    /** Those that are running, to be ended if Relscope itself is. */
    private static final Set<ProcessFamily> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ProcessFamily::end)));
    }

    private final String program;
    private final Process head;
    private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();

    private ProcessFamily(String program, Process head) {
        this.program = program;
        this.head = head;
    }

    static ProcessFamily start(List<String> command, Optional<Path> folder) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        SETSID.stream().flatMap(tool -> Stream.of(tool, "--")), command.stream())
                .toList());
        Homebrew.ofThisSystem().addTo(builder);
        folder.ifPresent(path -> builder.directory(path.toFile()));
        try {
            ProcessFamily family = new ProcessFamily(command.get(0), builder.start());
            RUNNING.add(family);
            return family;
        } catch (IOException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            throw cannotStart(command.get(0), String.valueOf(cause.getMessage()).replaceFirst("^.*error=[0-9]+, ", ""));
        }
    }

    private static InputException cannotStart(String program, String reason) {
        return new InputException("the command " + program + " cannot be started: " + reason.strip());
    }

    /** Where setsid starts the program, it is setsid that reports a failure to do so. */
    void requireStarted(int status, String errors) {
        if (SETSID.isPresent() && (status == 126 || status == 127) && errors.startsWith("setsid: ")) {
            throw cannotStart(program, errors.substring(errors.lastIndexOf(": ") + 2));
        }
    }

    Process head() {
        return head;
    }

    void noteMembers() {
        head.descendants().forEach(members::add);
    }

    /** Goes on until none is left, as one may start another meanwhile. */
    synchronized void end() {
        if (!RUNNING.contains(this)) {
            return;
        }
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(MILLIS_TO_DIE);
        members.add(head.toHandle());
        for (Set<ProcessHandle> left = living(); !left.isEmpty() && System.nanoTime() < deadline; left = living()) {
            left.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
        RUNNING.remove(this);
    }

    private Set<ProcessHandle> living() {
        List.copyOf(members).stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .forEach(members::add);
        if (SETSID.isPresent()) {
            ProcessHandle.allProcesses()
                    .filter(process -> statusOf(process)
                            .filter(fields -> fields.get(3).equals(Long.toString(head.pid())))
                            .isPresent())
                    .forEach(members::add);
        }
        // A zombie has ended, though its parent may never collect it.
        return members.stream()
                .filter(process -> process.isAlive()
                        && statusOf(process)
                                .filter(fields -> fields.get(0).equals("Z"))
                                .isEmpty())
                .collect(Collectors.toSet());
    }

    /** The fields of /proc/PID/stat after the name: state, parent, group and session. */
    private static Optional<List<String>> statusOf(ProcessHandle process) {
        try {
            String line = Files.readString(PROCESSES.resolve(process.pid() + "/stat"), StandardCharsets.ISO_8859_1);
            return Optional.of(List.of(
                            line.substring(line.lastIndexOf(')') + 1).strip().split(" ", 5)))
                    .filter(fields -> fields.size() == 5);
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        end();
    }
}

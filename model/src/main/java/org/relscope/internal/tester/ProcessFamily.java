package org.relscope.internal.tester;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;

/**
 * A process and all that it starts, which end together. Java knows only the descendants whose parents still live, so
 * they are noted as they appear. On Linux an orphan is also found by the family's session, or, if it has left that,
 * by a variable that it inherits in its environment.
 */
final class ProcessFamily implements AutoCloseable {
    private static final Path PROCESSES = Path.of("/proc");
    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(tool -> System.getProperty("os.name").equals("Linux"))
            .filter(tool -> Files.isExecutable(Path.of(tool)) && Files.isReadable(PROCESSES.resolve("self/stat")))
            .findFirst();

    private static final int MILLIS_TO_DIE = 2000;
    private static final int STATE = 0;
    private static final int SESSION = 3;
    private static final int START_TIME = 19;
    private static final long OWN_START = statusOf(ProcessHandle.current())
            .map(fields -> Long.parseLong(fields.get(START_TIME)))
            .orElse(0L);

    /** Those that are running, to be ended if Relscope itself is. */
    private static final Set<ProcessFamily> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ProcessFamily::end)));
    }

    private final String program;
    private final Process head;
    private final String mark;
    private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();

    private ProcessFamily(String program, Process head, String mark) {
        this.program = program;
        this.mark = mark;
        this.head = head;
    }

    static ProcessFamily start(List<String> command, Optional<Path> folder) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        SETSID.stream().flatMap(tool -> Stream.of(tool, "--")), command.stream())
                .toList());
        Homebrew.ofThisSystem().addTo(builder);
        folder.ifPresent(path -> builder.directory(path.toFile()));
        String mark = "RELSCOPE_RUN_" + UUID.randomUUID().toString().replace('-', '_');
        builder.environment().put(mark, "1");
        try {
            ProcessFamily family = new ProcessFamily(command.get(0), builder.start(), mark);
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
            ProcessHandle.allProcesses().filter(this::isMember).forEach(members::add);
        }
        // A zombie has ended, though its parent may never collect it.
        return members.stream()
                .filter(process -> process.isAlive()
                        && statusOf(process)
                                .filter(fields -> fields.get(STATE).equals("Z"))
                                .isEmpty())
                .collect(Collectors.toSet());
    }

    private boolean isMember(ProcessHandle process) {
        // No process that is older than Relscope can be one, so its environment is left unread.
        return statusOf(process)
                .filter(fields -> fields.get(SESSION).equals(Long.toString(head.pid()))
                        || (Long.parseLong(fields.get(START_TIME)) >= OWN_START
                                && read(process, "environ").contains(mark)))
                .isPresent();
    }

    /** The fields of /proc/PID/stat after the name. */
    private static Optional<List<String>> statusOf(ProcessHandle process) {
        String line = read(process, "stat");
        return Optional.of(List.of(
                        line.substring(line.lastIndexOf(')') + 1).strip().split(" ")))
                .filter(fields -> fields.size() > START_TIME);
    }

    /** Empty for a process that is gone, or is another user's. */
    private static String read(ProcessHandle process, String file) {
        try {
            return Files.readString(PROCESSES.resolve(process.pid() + "/" + file), StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }

    @Override
    public void close() {
        end();
    }
}

package org.relscope.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.beans.Observable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.files.formats.RelationWriter;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * Two windows with their threads, their users and another program act in any order, and either window may crash at any
 * moment. Each edit sets a cell of its own, so it can be followed.
 */
class InterleavingTest {
    private static final int SIDE = 24;
    private static final int EVENTS = 200;
    private static final Duration MOST_LOST_IN_A_CRASH = Duration.ofSeconds(2);
    private static final Logger PLANTED_FAILURES = Logger.getLogger(Notices.class.getName());

    private Path folder;
    private Path shared;
    private Random random;
    private int changesOnDisk;
    private int edits;

    /** Edits that a user has agreed to lose, or that were made just before a crash. */
    private final Set<Integer> excused = new HashSet<>();

    /** Edits that have been in a workspace file, and so may leave it only by the hand of someone who has seen them. */
    private final Set<Integer> saved = new HashSet<>();

    private final Map<String, Set<Integer>> editsByText = new HashMap<>();

    @BeforeContainer
    static void silenceLog() {
        PLANTED_FAILURES.setLevel(Level.OFF);
    }

    @AfterContainer
    static void restoreLog() {
        PLANTED_FAILURES.setLevel(null);
    }

    @Property(seed = "15", tries = 40, shrinking = ShrinkingMode.OFF)
    void noEditIsLostUnlessTheUserAgreed(@ForAll long seed) throws IOException {
        random = new Random(seed);
        folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "interleaving");
        shared = folder.resolve("w.relscope");
        edits = 0;
        excused.clear();
        saved.clear();
        List.of("a.mtx", "b.mtx").forEach(this::changeOnDisk);
        RelationWriter.write(Relation.empty(SIDE, SIDE), shared);
        List<User> users = List.of(new User("one"), new User("two"));
        for (int event = 0; event < EVENTS; event++) {
            any(users).act();
            for (int turn = random.nextInt(16); turn > 0; turn--) {
                any(users).runOneTask();
            }
            users.forEach(User::assertEveryEditIsSomewhere);
        }
        for (User user : users) {
            user.desk.scheduler.finish();
            user.assertEveryEditIsSomewhere();
            assertThat(user.waiting).isEmpty();
            assertThat(user.savesOwed).isEqualTo(user.desk.conflicts.size());
        }
    }

    private final class User {
        private final Path home;
        private Desk desk;
        private Recovery recovery;

        /** For each edit, the document that it was made in, until it has shown there. */
        private final Map<Integer, Long> waiting = new HashMap<>();

        /** When each of this user's edits showed. */
        private final Map<Integer, Duration> made = new HashMap<>();

        /** Saves that have not been written, cancelled or refused aloud. */
        private int savesOwed;

        User(String name) {
            home = folder.resolve(name);
            start();
            desk.open(shared);
        }

        private void start() {
            desk = new Desk(home);
            recovery = new Recovery(desk.document, desk.opener, desk.preferences, desk);
            // An answer to an old question may ask to save a document that has been given up since.
            desk.document.notices().currentProperty().addListener((Observable notice) -> {
                if (desk.notice().startsWith("that was not done")) {
                    savesOwed--;
                }
            });
            desk.document.versionProperty().subscribe((before, now) -> {
                for (int edit : editsIn(now.relation())) {
                    if (waiting.containsKey(edit)) {
                        assertThat(waiting.remove(edit)).isEqualTo(now.lineage().document());
                        made.put(edit, desk.scheduler.now());
                    }
                }
            });
        }

        void act() {
            any(List.<Runnable>of(
                            this::edit,
                            this::edit,
                            this::edit,
                            this::save,
                            this::answerAboutEdits,
                            this::answerAboutChangedFile,
                            this::fail,
                            this::checkUndoOfReload,
                            () -> any(List.<Runnable>of(this::crash, InterleavingTest.this::editOutside))
                                    .run(),
                            () -> desk.startOpening(folder.resolve(
                                    any(List.of("a.mtx", "b.mtx", "absent.mtx", "w.relscope", "w.relscope")))),
                            () -> changeOnDisk(any(List.of("a.mtx", "b.mtx"))),
                            () -> desk.workbench.run(Query.of(Operation.SUCCESSORS, 1), Cue.PAUSED),
                            () -> desk.document.rebuild(spec -> Catalogue.spec(any(List.of("k2", "dk2", "brwt")))),
                            desk.document.jobs()::cancel,
                            desk.scheduler::letTimePass))
                    .run();
        }

        void runOneTask() {
            Set<Integer> before = editsInShared();
            boolean follows = Saver.workspaceFileOf(desk.document.version()).equals(Optional.of(shared));
            any(List.<Runnable>of(desk.scheduler::runOneInBackground, desk.scheduler::runOneOnUiThread))
                    .run();
            Set<Integer> after = editsInShared();
            saved.addAll(after);
            before.removeAll(after);
            // To save over another file than one's own, one has answered the file dialog's question.
            if (follows) {
                assertThat(before).as("edits saved over unasked").isSubsetOf(excused);
            }
        }

        void assertEveryEditIsSomewhere() {
            Set<Integer> open = editsIn(desk.relation());
            assertThat(made.keySet())
                    .as("edits that are open, saved or excused")
                    .allMatch(edit -> open.contains(edit) || saved.contains(edit) || excused.contains(edit));
        }

        /** Clicks come too fast for a pause between them. */
        private void edit() {
            waiting.put(edits, desk.document.version().lineage().document());
            desk.startInserting(1 + edits / SIDE, edits++ % SIDE);
            desk.scheduler.pass(Duration.ofMillis(random.nextInt(600)));
        }

        private void save() {
            savesOwed++;
            save(desk.document.version(), () -> savesOwed--);
        }

        private void save(Version seen, Runnable then) {
            desk.saver.saveWorkspace(seen, Saver.workspaceFileOf(seen).orElse(shared), () -> {
                saved.addAll(editsIn(Desk.relationIn(
                        Saver.workspaceFileOf(desk.document.version()).orElseThrow())));
                then.run();
            });
        }

        private void answerAboutEdits() {
            Desk.Question question = desk.questions.poll();
            int choice = random.nextInt(3);
            if (question != null && choice == 0) {
                savesOwed++;
                save(question.atStake(), () -> {
                    savesOwed--;
                    question.goOn().run();
                });
            } else if (question != null && choice == 1) {
                excused.addAll(editsIn(question.atStake().relation()));
                question.goOn().run();
            }
        }

        private void answerAboutChangedFile() {
            Optional.ofNullable(desk.conflicts.poll()).ifPresent(conflict -> {
                int choice = random.nextInt(3);
                if (choice == 0) {
                    conflict.keepBoth().run();
                } else if (choice == 1) {
                    excused.addAll(editsIn(Desk.relationIn(conflict.file())));
                    conflict.replace().run();
                } else {
                    savesOwed--;
                }
            });
        }

        private void checkUndoOfReload() {
            if (!desk.document.jobs().isBusy()) {
                Version before = desk.document.version();
                desk.play(desk.scheduler::letTimePass);
                if (!before.hasSameContentAs(desk.document.version())) {
                    desk.undo();
                    assertThat(desk.relation()).isEqualTo(before.relation());
                    desk.play(() -> desk.document.travel(desk.document.version(), false));
                }
            }
        }

        /** Nothing more of this window runs. The next one finds its recovery file under the name of a process that is gone. */
        private void crash() {
            made.forEach((edit, time) -> {
                if (desk.scheduler.now().minus(time).compareTo(MOST_LOST_IN_A_CRASH) < 0) {
                    excused.add(edit);
                }
            });
            waiting.clear();
            savesOwed = 0;
            File kept = home.resolve("settings").resolve("recovery").toFile();
            Stream.ofNullable(kept.listFiles())
                    .flatMap(Arrays::stream)
                    .forEach(file -> assertThat(file.renameTo(new File(kept, "999999999-1.relscope")))
                            .isTrue());
            start();
            made.replaceAll((edit, time) -> MOST_LOST_IN_A_CRASH.negated());
            recovery.leftBehind()
                    .ifPresentOrElse(file -> desk.play(() -> recovery.recover(file)), () -> desk.open(shared));
        }

        private void fail() {
            Error error = any(List.of(new OutOfMemoryError(), new StackOverflowError(), new NoClassDefFoundError()));
            desk.document.jobs().submit(any(List.of(JobQueue.Kind.values())), () -> progress -> {
                throw error;
            });
        }
    }

    /** Reading it after every task would take most of the test's time. */
    private Set<Integer> editsInShared() {
        try {
            return new HashSet<>(
                    editsByText.computeIfAbsent(Files.readString(shared), text -> editsIn(Desk.relationIn(shared))));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Another program adds a pair to the workspace that the windows share. */
    private void editOutside() {
        RelationWriter.write(Desk.relationIn(shared).with(1 + edits / SIDE, edits++ % SIDE, true), shared);
    }

    /** The pairs that come from these files lie in row 0, and the file's length always changes. */
    private void changeOnDisk(String name) {
        try {
            Files.writeString(
                    folder.resolve(name),
                    "%%MatrixMarket matrix coordinate pattern general\n%" + "-".repeat(changesOnDisk++ % 97) + "\n"
                            + SIDE + " " + SIDE + " 1\n1 " + (1 + random.nextInt(SIDE)) + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Set<Integer> editsIn(Relation relation) {
        Set<Integer> found = new HashSet<>();
        relation.forEachIn(new Region(1, SIDE - 1, 0, SIDE - 1), (row, column) -> found.add((row - 1) * SIDE + column));
        return found;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

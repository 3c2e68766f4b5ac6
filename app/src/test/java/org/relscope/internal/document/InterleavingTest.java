package org.relscope.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** A user, the disk and two threads act in any order. Each edit sets a cell of its own, so it can be followed. */
class InterleavingTest {
    private static final int SIDE = 16;
    private static final int EVENTS = 120;
    private static final Logger PLANTED_FAILURES = Logger.getLogger(Notices.class.getName());

    private static Path folder;

    private Desk desk;
    private Random random;
    private int changesOnDisk;
    private int savesOwed;

    /** For each edit, the document that it was made in, until it has shown there. */
    private final Map<Integer, Long> waiting = new HashMap<>();

    private final Set<Integer> savedOrGivenUp = new HashSet<>();
    private int edits;

    @BeforeContainer
    static void makeFolder() throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "interleaving");
        PLANTED_FAILURES.setLevel(Level.OFF);
    }

    @AfterContainer
    static void restoreLog() {
        PLANTED_FAILURES.setLevel(null);
    }

    @Property(seed = "15", tries = 60)
    void noEditIsLostUnlessTheUserAgreed(@ForAll long seed) {
        random = new Random(seed);
        desk = new Desk(folder);
        edits = 0;
        savesOwed = 0;
        waiting.clear();
        savedOrGivenUp.clear();
        desk.open(changeOnDisk("a.mtx"));
        changeOnDisk("b.mtx");
        desk.document
                .versionProperty()
                .subscribe((before, now) -> editsIn(now.relation()).stream()
                        .filter(waiting::containsKey)
                        .forEach(edit -> assertThat(waiting.remove(edit))
                                .isEqualTo(now.lineage().document())));
        List<Runnable> events = List.of(
                this::edit,
                this::edit,
                this::save,
                this::answer,
                this::fail,
                () -> desk.startOpening(folder.resolve(any(List.of("a.mtx", "b.mtx", "absent.mtx", "w.relscope")))),
                () -> changeOnDisk(any(List.of("a.mtx", "b.mtx"))),
                () -> desk.workbench.run(Query.of(Operation.SUCCESSORS, 1), Cue.PAUSED),
                () -> desk.document.rebuild(spec -> Catalogue.spec(any(List.of("k2", "dk2", "brwt")))),
                desk.document.jobs()::cancel,
                desk.scheduler::letTimePass);
        for (int event = 0; event < EVENTS; event++) {
            any(events).run();
            for (int turn = random.nextInt(8); turn > 0; turn--) {
                any(List.<Runnable>of(desk.scheduler::runOneInBackground, desk.scheduler::runOneOnUiThread))
                        .run();
            }
            assertEveryEditIsSomewhere();
        }
        desk.scheduler.finish();
        assertEveryEditIsSomewhere();
        assertThat(waiting).isEmpty();
        assertThat(savesOwed).isZero();
    }

    private void assertEveryEditIsSomewhere() {
        Set<Integer> open = editsIn(desk.relation());
        assertThat(IntStream.range(0, edits)
                        .filter(edit ->
                                !open.contains(edit) && !waiting.containsKey(edit) && !savedOrGivenUp.contains(edit)))
                .as("lost edits")
                .isEmpty();
    }

    private void edit() {
        // A workspace of an earlier try may hold the cell already.
        if (desk.relation().contains(1 + edits / SIDE, edits % SIDE)) {
            savedOrGivenUp.add(edits++);
        } else {
            waiting.put(edits, desk.document.version().lineage().document());
            desk.startInserting(1 + edits / SIDE, edits++ % SIDE);
        }
    }

    private void save() {
        savesOwed++;
        save(desk.document.version(), () -> savesOwed--);
    }

    private void save(Version seen, Runnable then) {
        Path file = folder.resolve("w.relscope");
        desk.saver.saveWorkspace(seen, file, () -> {
            savedOrGivenUp.addAll(editsIn(
                    new Source(file.toString(), null).read(Progress.NONE).relation()));
            then.run();
        });
    }

    private void answer() {
        Desk.Question question = desk.questions.poll();
        int choice = random.nextInt(3);
        if (question != null && choice == 0) {
            save(question.atStake(), question.goOn());
        } else if (question != null && choice == 1) {
            savedOrGivenUp.addAll(editsIn(question.atStake().relation()));
            question.goOn().run();
        }
    }

    private void fail() {
        Error error = any(List.of(new OutOfMemoryError(), new StackOverflowError(), new NoClassDefFoundError()));
        desk.document.jobs().submit(any(List.of(JobQueue.Kind.values())), () -> progress -> {
            throw error;
        });
    }

    /** The pairs that come from disk lie in row 0, and the file's length always changes. */
    private Path changeOnDisk(String name) {
        try {
            return Files.writeString(
                    folder.resolve(name),
                    "%%MatrixMarket matrix coordinate pattern general\n%" + "-".repeat(changesOnDisk++ % 97)
                            + "\n16 16 1\n1 " + (1 + random.nextInt(SIDE)) + "\n");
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

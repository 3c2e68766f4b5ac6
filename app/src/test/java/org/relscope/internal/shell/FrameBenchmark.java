package org.relscope.internal.shell;

import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.SystemFilePicker;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.View;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.structures.catalogue.Catalogue;

/**
 * Times the frames of the real window while it pans, zooms and steps. Rendering is in software, the UI thread waits
 * for it, and pulses run back to back. So the CPU time of those two threads between two pulses is what a frame costs, even on a
 * busy machine.
 */
public final class FrameBenchmark {
    private static final int FRAMES = 600;
    private static final int FRAMES_PER_STEP = 4;
    private static final int FRAMES_PER_DIVE = 300;
    private static final int FRAMES_TO_REST = 200;
    private static final int EDITS = 50;
    private static final int SEQUENCE_EDITS = 6;
    private static final int BITS = 100_000_000;
    private static final int CHARACTERS = 10_000_000;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Workbench workbench = new Workbench(new Document(Scheduler.ofSystem()));
    private final Stage stage = new Stage();

    private final MainWindow window;

    private FrameBenchmark(Path settings) {
        window = new MainWindow(
                stage, workbench, new Size(1280, 720), new Preferences(settings), new SystemFilePicker());
        stage.setMinWidth(1280);
        stage.setMinHeight(720);
        stage.show();
    }

    /** A structure of bitmaps or strings is measured on a long one that is made here, and any other on the graph. */
    public static void run(Callable<Path> graph, String structure) throws Exception {
        Map<String, String> properties = new HashMap<>(Map.of(
                "prism.order",
                "sw",
                "prism.vsync",
                "false",
                "javafx.animation.fullspeed",
                "true",
                "quantum.multithreaded",
                "false"));
        if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
            properties.putAll(Map.of("glass.platform", "Monocle", "monocle.platform", "Headless"));
        }
        properties.forEach(System::setProperty);
        CompletableFuture<FrameBenchmark> started = new CompletableFuture<>();
        Path settings = Files.createTempDirectory("relscope");
        Platform.startup(() -> started.complete(new FrameBenchmark(settings)));
        FrameBenchmark benchmark = started.get();
        Optional<StructureSpec> spec = Optional.of(Catalogue.spec(structure));
        SubjectKind subject = spec.orElseThrow().type().subject();
        if (subject == SubjectKind.RELATION) {
            benchmark.measureRelations(graph.call(), spec);
        } else {
            benchmark.measureSequences(subject == SubjectKind.BITMAP, spec, settings.resolve("long"));
        }
        // A pulse after the renderer has shut down would print a stack trace.
        Platform.setImplicitExit(false);
        CompletableFuture.runAsync(benchmark.stage::hide, Platform::runLater).get();
        System.exit(0);
    }

    private void measureSequences(boolean isBitmap, Optional<StructureSpec> spec, Path file) throws Exception {
        Random random = new Random(1);
        int length = isBitmap ? BITS : CHARACTERS;
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int position = 0; position < length; position++) {
                // The letters are skewed, as in a text.
                out.write(isBitmap ? '0' + random.nextInt(2) : '~' - (int) (95 * Math.pow(random.nextDouble(), 3)));
            }
        }
        String format = isBitmap ? "bits" : "text";
        String rank = isBitmap ? "rank 1 " : "rank r ";
        Source small = new Source(isBitmap ? "bits:0110100111" : "text:abracadabra", null);
        measure(small, OpenOptions.of(spec, Optional.of(rank + 7)), false);
        measure(small, OpenOptions.of(spec, Optional.of(rank + 7)), true);
        measure(
                new Source(file.toString(), ReadOptions.NONE.withFormat(format)),
                OpenOptions.of(spec, Optional.of(rank + length / 3 * 2)),
                true);
        Files.delete(file);
        timeEdits(isBitmap ? "flip" : "delete-at", SEQUENCE_EDITS, () -> {
            int position = random.nextInt(length / 2);
            if (isBitmap) {
                workbench.draw(
                        new Selection.OfCell(0, position),
                        !workbench.version().relation().contains(0, position),
                        false);
            } else {
                workbench.run(Query.of(Operation.DELETE_AT, position), Cue.FINISHED);
            }
        });
    }

    private void measureRelations(Path graph, Optional<StructureSpec> spec) throws Exception {
        OpenOptions ofSample = OpenOptions.of(spec, Optional.of("successors 9"));
        // The first round only warms up.
        measure(Source.of(Sample.all().get(0)), ofSample, false);
        measure(Source.of(Sample.all().get(0)), ofSample, true);
        measure(new Source(graph.toString(), null), OpenOptions.of(spec, Optional.of("successors 60000")), true);
        runJob(() -> workbench.document().rebuild(old -> StructureSpec.of(Catalogue.named("dk2"))));
        Random random = new Random(1);
        timeEdits(
                "dk2 edit",
                EDITS,
                () -> workbench.draw(
                        new Selection.OfCell(random.nextInt(300_000), random.nextInt(300_000)), true, false));
    }

    private void measure(Source source, OpenOptions options, boolean counts) throws Exception {
        long start = System.nanoTime();
        runJob(() -> window.start(source, options));
        if (counts) {
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            System.gc();
            System.out.printf(
                    Locale.ROOT,
                    "%s, with %s, opens in %.1f s and leaves %d MB on the heap%n",
                    workbench.version().name(),
                    workbench
                            .version()
                            .sequence()
                            .map(sequence -> Words.count(sequence.length(), sequence.unit()))
                            .orElse(Words.count(workbench.version().relation().pairs(), "pair")),
                    seconds,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        }
        boolean isSequence = workbench.version().sequence().isPresent();
        frames(2, frame -> {});
        ViewPane matrix = (ViewPane) stage.getScene().lookup(isSequence ? "#sequence" : "#matrix");
        // 1.09^150 takes a matrix of millions of rows from the whole to single cells.
        // Towards the diagonal, where a web graph is densest.
        int middle = workbench.version().relation().rows() * 11 / 20;
        BiConsumer<View, Double> dive = (view, factor) -> {
            Box aim = view.boxOf(new Selection.OfCell(middle, middle))
                    .orElse(new Box(0, 0, matrix.getWidth(), matrix.getHeight()));
            view.zoom(factor, aim.centreX(), aim.centreY());
        };
        IntConsumer zoom = frame -> matrix.change(
                view -> dive.accept(view, frame % FRAMES_PER_DIVE < FRAMES_PER_DIVE / 2 ? 1.09 : 1 / 1.09));
        IntConsumer pan = frame -> matrix.change(view -> {
            if (frame % 60 == 0) {
                dive.accept(view, 2.5);
            }
            view.scroll(0, 0, 6 * Math.cos(frame / 10.0), 6 * Math.cos(frame / 10.0 + 0.3));
        });
        IntConsumer scroll = frame -> matrix.change(view -> view.scroll(0, 0, 0, 30 * Math.cos(frame / 30.0)));
        IntConsumer step = frame -> {
            if (frame % FRAMES_PER_STEP == 0) {
                Playhead now = workbench.player().playhead().orElseThrow();
                if (now.index() == now.trace().lastIndex()) {
                    workbench.player().goTo(0);
                }
                workbench.player().next();
            }
        };
        List<double[]> all = new ArrayList<>();
        for (Map.Entry<String, IntConsumer> activity : isSequence
                ? List.of(Map.entry("scrolling", scroll), Map.entry("stepping", step))
                : List.of(Map.entry("zooming", zoom), Map.entry("panning", pan), Map.entry("stepping", step))) {
            all.add(frames(FRAMES, activity.getValue()));
            if (counts) {
                print(activity.getKey(), all.get(all.size() - 1));
            }
        }
        if (counts && !isSequence) {
            print("all three", all.stream().flatMapToDouble(Arrays::stream).toArray());
        }
    }

    /** From the request, in a window at rest, until a frame with the edit and its trace has been drawn. */
    private void timeEdits(String name, int count, Runnable edit) throws Exception {
        double[] millis = new double[count];
        for (int i = 0; i < count; i++) {
            frames(FRAMES_TO_REST, frame -> {});
            long start = System.nanoTime();
            runJob(edit);
            frames(1, frame -> {});
            millis[i] = (double) (System.nanoTime() - start) / 1e6;
        }
        print(name, millis);
    }

    private void runJob(Runnable job) throws Exception {
        CompletableFuture<Void> done = new CompletableFuture<>();
        Platform.runLater(() -> {
            job.run();
            workbench.document().jobs().busyProperty().subscribe((before, busy) -> done.complete(null));
        });
        done.get();
        workbench
                .document()
                .notices()
                .currentProperty()
                .get()
                .filter(Notices.Notice::isError)
                .ifPresent(error -> System.out.println("It failed: " + error.text()));
    }

    private double[] frames(int count, IntConsumer action) throws Exception {
        long renderer = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("QuantumRenderer"))
                .findFirst()
                .orElseThrow()
                .getId();
        double[] millis = new double[count];
        CompletableFuture<Void> done = new CompletableFuture<>();
        Platform.runLater(new AnimationTimer() {
            private int frame = -1;
            private long previous;

            @Override
            public void handle(long pulse) {
                long now = THREADS.getCurrentThreadCpuTime() + THREADS.getThreadCpuTime(renderer);
                if (frame >= 0) {
                    millis[frame] = (double) (now - previous) / 1e6;
                }
                previous = now;
                if (++frame == count) {
                    stop();
                    done.complete(null);
                } else {
                    action.accept(frame);
                }
            }
        }::start);
        done.get();
        return millis;
    }

    private void print(String activity, double[] millis) {
        double[] sorted = Arrays.stream(millis).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-16s %-10s median %5.1f ms, 95th percentile %5.1f ms, 99th %5.1f ms%n",
                workbench.version().name(),
                activity,
                sorted[sorted.length / 2],
                sorted[sorted.length * 95 / 100],
                sorted[sorted.length * 99 / 100]);
    }
}

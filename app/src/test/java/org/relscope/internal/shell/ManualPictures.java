package org.relscope.internal.shell;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.SystemFilePicker;
import org.relscope.internal.structures.catalogue.Catalogue;

/** Makes the manual's pictures from the real window, on a screen of its own. */
public final class ManualPictures {
    /** Longer than any animation, and than the pause after typing. */
    private static final long MILLIS_TO_REST = 2000;

    private static final int MILLIS_TO_READ = 1600;
    private static final int MILLIS_PER_FRAME = 80;
    private static final long MILLIS_TO_COMPARE = 12_000;
    private static final long MILLIS_TO_TEST = 8000;

    private static final List<Shot> STRUCTURES = List.of(
            new Shot("window", "k2-10x10", "k2", "cell 9 6", 5),
            new Shot("k2ones", "ones-8x8", "k2ones", "successors 1", 4),
            new Shot("dk2", "k2-10x10", "dk2", "insert 9 2", 30),
            new Shot("brwt", "brwt-8x9", "brwt", "successors C", 9),
            new Shot("binrel-wt", "brwt-8x9", "binrel-wt", "rel_num 1 5 2 6", 8),
            new Shot("block-tree", "copies", "bt2d smallest=4 teach=on", "cell 13 10", 12),
            new Shot("lists", "k2-10x10", "rice", "successors 3", 4),
            new Shot("bitmap", "blocks", "bitmap block=4 superblock=16", "rank 1 21", 3),
            new Shot("wavelet-tree", "abracadabra", "wt", "rank a 7", 4));

    /** The first sample's arrays without the fourth group of L. */
    private static final String DUMP = """
            T = 1110 1101 1010 0100 0110 1001 0101 0010 1010 1100
            L = 0011 0011 0010 0001 0010 0100 0010 1000 0010 1010
            """;

    /** The first sample in big-endian bit order, after a header, and with a surplus pair. */
    private static final String FILE = "4b325401" + "0a000000" + "02000000" + "0e000000" + "2800000000000000"
            + "000000ac5269a4ed" + "2c00000000000000" + "0000a08242162233" + "00000000" + "09000000" + "10000000";

    /** A walk that multiplies its second rank by k. */
    private static final String LOG = "T[2] = 1\nrank1(T, 2) = 3\nT[13] = 1\nrank1(T, 13) = 9\nT[19] = 0";

    /** The arrays of the task, with each group of L taken column by column. */
    private static final String PRACTISED = "1101" + "000100101010" + "1000111111011010";

    private record Shot(String name, String sample, String structure, String query, int step) {}

    private final Workbench workbench = new Workbench(new Document(Scheduler.ofSystem()));
    private final Stage stage = new Stage();
    private final MainWindow window;
    private final Path images;
    private final Path scratch;
    private final Preferences preferences;

    private ManualPictures(Path images, Path scratch) {
        this.images = images;
        this.scratch = scratch;
        preferences = new Preferences(scratch);
        window = new MainWindow(stage, workbench, new Size(1280, 720), preferences, new SystemFilePicker());
        stage.show();
    }

    /** The argument is the folder to write to. */
    public static void main(String[] args) throws Exception {
        Map.of(
                        "glass.platform", "Monocle",
                        "monocle.platform", "Headless",
                        "headless.geometry", "1600x1000-32",
                        "prism.order", "sw")
                .forEach(System::setProperty);
        CompletableFuture<Void> started = new CompletableFuture<>();
        Platform.startup(() -> started.complete(null));
        started.get();
        try {
            Path scratch = Files.createTempDirectory("relscope");
            onFx(() -> new ManualPictures(Path.of(args[0]), scratch)).makeAll();
        } finally {
            Platform.exit();
        }
    }

    private void makeAll() throws Exception {
        filmTheFirstQuery();
        for (Shot shot : STRUCTURES) {
            open(shot.sample(), shot.structure(), shot.query());
            act(() -> workbench.player().goTo(shot.step()));
            save(shot.name());
        }

        open("java-base", "k2", "successors java.util.stream.Collectors");
        choose("Shade what is visited");
        act(() -> IntStream.range(0, 5).forEach(pair -> workbench.player().seekPair(true)));
        save("real-data");
        choose("Shade what is visited");

        open("k2-10x10", "k2", "predecessors 6");
        choose("Two structures");
        act(() -> ((Button) front().getScene().lookup("#next-pair")).fire());
        save("side-by-side");

        open("brwt-8x9", "brwt bitmaps=rrr", "cell C 5");
        act(() -> workbench.player().goTo(3));
        choose("Step into");
        stepInFront(3);
        save("rrr");
        open("brwt-8x9", "binrel-wt", "lab_rnk1 E 3");
        choose("Map of reductions");
        save("reductions");

        open("k2-10x10", "k2", "");
        choose("Check a dump");
        act(() -> ((TextArea) front().getScene().lookup("#dump-text")).setText(DUMP));
        save("check");
        choose("Check a dump");
        paste(
                "#paste-dump",
                Map.of(
                        DataFormat.FILES,
                        List.of(Files.write(
                                        scratch.resolve("mine.bin"),
                                        HexFormat.of().parseHex(FILE))
                                .toFile())));
        save("bytes");

        open("k2-10x10", "k2", "cell 9 6");
        choose("Follow a program");
        paste("#paste-log", Map.of(DataFormat.PLAIN_TEXT, LOG));
        save("log");

        Path program = Files.writeString(
                scratch.resolve("k2tree.py"),
                Files.readString(Path.of("examples", "k2tree.py")).replace("T[:position + 1]", "T[:position]"));
        preferences.put(Map.of("test.folder", scratch, "test.command", "python3 " + program.getFileName() + " --log"));
        choose("Test a program");
        act(() -> ((CheckBox) front().getScene().lookup("#test-answers")).fire());
        act(() -> ((Button) front().getScene().lookup("#run-test")).fire());
        Thread.sleep(MILLIS_TO_TEST);
        save("test");

        Path table = Files.writeString(
                scratch.resolve("friends.csv"),
                "Who writes to whom\nsource;target;letters\nZoë;Ana;3\nAna;Li Wei;1\nLi Wei;Zoë;2\nZoë;Ana;5\n");
        act(() -> window.features.opener.open(
                new Source(table.toString(), null), OpenOptions.NONE, Opener.Preview.ALWAYS));
        save("import");

        open("java-base", "k2", "");
        choose("Compare and");
        Thread.sleep(MILLIS_TO_COMPARE);
        save("compare");

        open("rivers", "k2", "");
        save("rdf");
        choose("RDF patterns");
        stepInFront(14);
        save("join");

        open("k2-10x10", "k2", "");
        choose("Combine with");
        stepInFront(17);
        save("combine");

        preferences.put(Map.of("practice.seed", 4, "practice.k2.write", "2 2 2", "practice.k2.decode", "4 3 3"));
        choose("Practise");
        act(() -> PRACTISED
                .chars()
                .forEach(bit -> Event.fireEvent(
                        front().getScene(),
                        new KeyEvent(
                                KeyEvent.KEY_TYPED,
                                Character.toString(bit),
                                "",
                                KeyCode.UNDEFINED,
                                false,
                                false,
                                false,
                                false))));
        act(() -> ((Button) front().getScene().lookup("#hint")).fire());
        save("practice");

        act(() -> window.start(new Source("sample-data/lessons/k2-tree.lesson", null), OpenOptions.NONE));
        choose("Next page");
        act(() -> workbench.prediction().onProperty().set(true));
        stepInFront(1);
        save("lesson");
    }

    /** Takes frames while each step moves, and holds the last one long enough to read its caption. */
    private void filmTheFirstQuery() throws Exception {
        open("k2-10x10", "k2", "cell 9 6");
        AnimatedGif film = new AnimatedGif();
        film.add(photograph(), MILLIS_TO_READ);
        while (!onFx(stage.getScene().lookup("#next")::isDisabled)) {
            onFx(() -> {
                ((Button) stage.getScene().lookup("#next")).fire();
                return stage;
            });
            while (!onFx(window::isAtRest)) {
                film.add(photograph(), MILLIS_PER_FRAME);
                Thread.sleep(MILLIS_PER_FRAME / 2);
            }
            film.add(photograph(), MILLIS_TO_READ);
        }
        film.write(images.resolve("stepping.gif"));
    }

    private void open(String sample, String structure, String query) throws Exception {
        act(() -> window.start(
                new Source("sample:" + sample, null),
                new OpenOptions(
                        Optional.of(Catalogue.spec(structure)),
                        Optional.of(query),
                        0,
                        Optional.of(workbench.version()),
                        () -> {})));
    }

    private void choose(String text) throws Exception {
        act(() -> ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> String.valueOf(item.getText()).startsWith(text))
                        .findFirst()
                        .ifPresentOrElse(ManualPictures::press, () -> {
                            throw new IllegalArgumentException(text);
                        }));
    }

    private static void press(MenuItem item) {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        }
        item.fire();
    }

    private static void paste(String button, Map<DataFormat, Object> content) throws Exception {
        act(() -> {
            Clipboard.getSystemClipboard().setContent(content);
            ((Button) front().getScene().lookup(button)).fire();
        });
    }

    private static void stepInFront(int steps) throws Exception {
        act(() -> IntStream.range(0, steps)
                .forEach(step -> ((Button) front().getScene().lookup("#next")).fire()));
    }

    /** Saves the window in front, and closes it unless it is the main one. */
    private void save(String name) throws Exception {
        ImageIO.write(photograph(), "png", images.resolve(name + ".png").toFile());
        if (!onFx(ManualPictures::front).equals(stage)) {
            act(() -> front().hide());
        }
    }

    private static BufferedImage photograph() throws Exception {
        Image image = onFx(() -> front().getScene().snapshot(null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        return picture;
    }

    private static Window front() {
        return Window.getWindows().filtered(Stage.class::isInstance).stream()
                .reduce((behind, before) -> before)
                .orElseThrow();
    }

    private static void act(Runnable action) throws Exception {
        onFx(() -> {
            action.run();
            return action;
        });
        Thread.sleep(MILLIS_TO_REST);
    }

    private static <T> T onFx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }
}

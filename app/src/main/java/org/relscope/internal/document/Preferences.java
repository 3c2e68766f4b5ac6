package org.relscope.internal.document;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;

/** What is remembered from one run to the next. Where it cannot be stored, as in a locked-down lab, the program runs without it. */
public final class Preferences {
    private static final int MOST_RECENT = 10;

    private final Path folder;
    private final Properties values = new Properties();
    private final ReadOnlyObjectWrapper<List<String>> recent;

    public Preferences(Path folder) {
        this.folder = folder;
        values.putAll(stored());
        recent = new ReadOnlyObjectWrapper<>(
                values.getProperty("recent", "").lines().toList());
    }

    /** In the folder that RELSCOPE_HOME names, or else where the system keeps settings. */
    public static Preferences ofUser() {
        return new Preferences(
                folderOn(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv()));
    }

    static Path folderOn(String osName, Path home, Map<String, String> environment) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path usual = osName.startsWith("Mac")
                ? home.resolve("Library/Application Support/Relscope")
                : osName.startsWith("Windows")
                        ? variable.apply("APPDATA").orElse(home).resolve("Relscope")
                        : variable.apply("XDG_CONFIG_HOME")
                                .orElse(home.resolve(".config"))
                                .resolve("relscope");
        return variable.apply("RELSCOPE_HOME").orElse(usual);
    }

    Path folder() {
        return folder;
    }

    public OptionalDouble number(String key) {
        String text = values.getProperty(key, "");
        return text.matches("-?[0-9]{1,6}(\\.[0-9]+)?")
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    public boolean isSet(String key) {
        return Boolean.parseBoolean(values.getProperty(key));
    }

    /** Gives the property its remembered value, and remembers each change. */
    public void keep(String key, BooleanProperty property) {
        property.set(isSet(key));
        property.subscribe((before, value) -> put(Map.of(key, value)));
    }

    /** A remembered value that is not among those allowed is ignored. */
    public void keep(String key, DoubleProperty property, List<Double> allowed) {
        number(key).stream().filter(allowed::contains).forEach(property::set);
        property.subscribe((before, value) -> put(Map.of(key, value)));
    }

    public void put(Map<String, ?> changes) {
        changes.forEach((key, value) -> values.setProperty(key, value.toString()));
        // Another window may have stored something meanwhile, such as a student's progress.
        Properties merged = stored();
        changes.forEach((key, value) -> merged.setProperty(key, value.toString()));
        try {
            Files.createDirectories(folder);
            OutputFile.writeText(file(), out -> merged.store(out, null));
            values.putAll(merged);
        } catch (IOException | InputException unwritable) {
            // They still hold for this run, and nothing of the user's is lost.
        }
    }

    /** The latest first. */
    public ReadOnlyObjectProperty<List<String>> recentProperty() {
        return recent.getReadOnlyProperty();
    }

    void addRecent(Path file) {
        recent.set(Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        put(Map.of("recent", String.join("\n", recent.get())));
    }

    private Properties stored() {
        Properties read = new Properties();
        try (Reader in = Files.newBufferedReader(file())) {
            read.load(in);
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            read.clear();
        }
        return read;
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }
}

package org.relscope.internal.lesson;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.combine.Calculation;
import org.relscope.internal.formats.Format;
import org.relscope.internal.formats.RelationReader;
import org.relscope.internal.generate.Reordering;
import org.relscope.internal.io.Input;
import org.relscope.internal.query.QueryParser;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.read.Reading;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.Parameter;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;

/** The settings of one page, which are checked as they become a {@link Page}. An error names the setting's line. */
final class PageSettings {
    private static final List<String> NAMES = List.of(
            "relation",
            "structure",
            "reorder",
            "query",
            "step",
            "view",
            "select",
            "predict",
            "combine",
            "second",
            "compare",
            "beside",
            "join",
            "strategy");
    private static final List<String> VIEWS = List.of("matrix", "tree", "arrays", "steps", "graph");

    private final Input lesson;
    private final String title;
    private final int titleLine;
    private final Map<String, Setting> settings = new HashMap<>();

    private record Setting(String value, List<String> block, int line) {}

    PageSettings(Input lesson, String title, int titleLine) {
        this.lesson = lesson;
        this.title = title;
        this.titleLine = titleLine;
    }

    static boolean takesMatrix(String name) {
        return name.equals("relation") || name.equals("second");
    }

    void put(String name, String value, List<String> block, int line) {
        if (!NAMES.contains(name)) {
            throw InputException.at(
                    lesson.source(),
                    line,
                    "there is no setting " + Words.quote("@" + name) + "; the settings are "
                            + String.join(", ", NAMES));
        }
        if (settings.put(name, new Setting(value, block, line)) != null) {
            throw InputException.at(lesson.source(), line, "this page has @" + name + " already");
        }
    }

    /** The relation and the structure are those of the page before, unless this one sets them. */
    Page page(List<String> paragraphs, Optional<Page> before) {
        Page.Matrix matrix = matrix("relation")
                .or(() -> before.map(Page::matrix))
                .orElseThrow(() -> InputException.at(lesson.source(), titleLine, "the first page needs a @relation"));
        Page page = new Page(
                title,
                paragraphs,
                matrix,
                get(
                        "reorder",
                        text -> oneOf(
                                text,
                                List.of(Reordering.values()),
                                order -> order.name().replace('_', '-'))),
                get("structure", Catalogue::spec)
                        .or(() -> before.map(Page::spec))
                        .orElse(StructureSpec.of(Catalogue.standard())),
                get("query", text -> text).orElse(""),
                get(
                                "step",
                                text -> text.equalsIgnoreCase("last")
                                        ? Integer.MAX_VALUE
                                        : Parameter.number("the step", "", 1, 999_999_999, "1")
                                                        .parse(text)
                                                        .get(0)
                                                - 1)
                        .orElse(0),
                get("view", text -> oneOf(text, VIEWS, view -> view)),
                get("select", text -> text).orElse(""),
                settings.containsKey("predict"),
                aside());
        // A file of the lecturer's may be large, so it is read only when its page is opened.
        if (matrix.source().filter(source -> source.sample().isEmpty()).isEmpty()) {
            get(
                    "query",
                    text -> QueryParser.parse(text, page.read(Progress.NONE).relation()));
        }
        return page;
    }

    private Optional<Page.Aside> aside() {
        Optional<Page.Matrix> second = matrix("second");
        Strategy strategy = get("strategy", text -> oneOf(text, List.of(Strategy.values()), Strategy::word))
                .orElse(Strategy.INTERACTIVE);
        return get("combine", Calculation::named)
                .<Page.Aside>map(operation -> new Page.Combine(operation, second))
                .or(() -> get("join", patterns -> new Page.Join(patterns, strategy)))
                .or(() -> get("beside", line -> new Page.Beside(Catalogue.spec(line))))
                .or(() -> get("compare", unused -> new Page.Compare()));
    }

    private Optional<Page.Matrix> matrix(String name) {
        Setting setting = settings.get(name);
        if (setting != null && !setting.block().isEmpty()) {
            // The blank lines keep the numbers of the lesson's own lines in any error.
            Input text = Input.of(lesson.source(), "\n".repeat(setting.line()) + String.join("\n", setting.block()));
            boolean isGrid = setting.block().stream().allMatch(line -> line.matches("[01]+"));
            Reading reading = new Reading(
                    "The lesson's example",
                    RelationReader.read(text, isGrid ? Format.GRID : null, Progress.NONE)
                            .relation(),
                    List.of());
            return Optional.of(new Page.Matrix(Optional.empty(), progress -> reading));
        }
        return get(name, this::source).map(source -> new Page.Matrix(Optional.of(source), source::read));
    }

    private Source source(String location) {
        Source given = new Source(location, null);
        if (given.sample().isPresent()) {
            return given;
        }
        Path file = lesson.file().map(own -> own.resolveSibling(given.path())).orElse(given.path());
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    location.isEmpty()
                            ? "name a sample or a file, or write the matrix on the next lines"
                            : "there is no file " + file);
        }
        return new Source(file.toString(), null);
    }

    private <T> Optional<T> get(String name, Function<String, T> parser) {
        return Optional.ofNullable(settings.get(name)).map(setting -> {
            try {
                return parser.apply(setting.value());
            } catch (InputException failure) {
                throw InputException.at(lesson.source(), setting.line(), String.valueOf(failure.getMessage()));
            }
        });
    }

    private static <T> T oneOf(String text, List<T> choices, Function<T, String> word) {
        return choices.stream()
                .filter(choice -> word.apply(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.quote(text) + " is none of "
                        + choices.stream()
                                .map(word)
                                .collect(Collectors.joining(", "))
                                .toLowerCase(Locale.ROOT)));
    }
}

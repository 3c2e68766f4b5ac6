package org.relscope.internal.teach.lesson;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Excerpt;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.measure.experiments.Experiment;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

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
            "strategy",
            "shade",
            "experiment",
            "dump",
            "log",
            "test",
            "reductions");
    private static final List<String> VIEWS = List.of("matrix", "tree", "arrays", "steps", "graph", "sequence");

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

    static boolean takesBlock(String name) {
        return List.of("relation", "second", "dump", "log").contains(name);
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

    /** The relation and the structure are those of the page before, unless this one sets them. A structure is not carried over to another kind of subject. */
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
                        .or(() -> before.map(Page::spec)
                                .filter(spec -> !settings.containsKey("relation")
                                        || spec.type().subject() == subjectOf(matrix)))
                        .or(() -> matrix.source().flatMap(Source::suggestedSpec))
                        .orElseGet(() -> StructureSpec.of(
                                Catalogue.holding(subjectOf(matrix)).get(0))),
                get("query", text -> text).orElse(""),
                0,
                get("view", text -> oneOf(text, VIEWS, view -> view)),
                get("shade", text -> oneOf(text, List.of("visits", "bits"), shading -> shading)),
                get("select", text -> text).orElse(""),
                settings.containsKey("predict"),
                aside());
        // A file of the lecturer's may be large, so it is read only when its page is opened.
        if (isAtHand(matrix)) {
            get("structure", text -> {
                if (page.spec().type().subject() != SubjectKind.RELATION) {
                    page.spec().checkHolds(page.read(Progress.NONE).relation());
                }
                return text;
            });
            get("query", text -> queryOf(page, page.read(Progress.NONE).relation()));
        }
        return get("step", text -> page.atStep(stepOf(text, page))).orElse(page);
    }

    private static boolean isAtHand(Page.Matrix matrix) {
        return matrix.source().filter(source -> !source.files().isEmpty()).isEmpty();
    }

    /** A matrix counts as a relation, even if it happens to be a bitmap or a string. */
    private static SubjectKind subjectOf(Page.Matrix matrix) {
        return matrix.source().filter(Source::isSequence).isPresent()
                ? SubjectKind.of(matrix.reader().apply(Progress.NONE).relation())
                : SubjectKind.RELATION;
    }

    private static Query queryOf(Page page, Relation relation) {
        return QueryParser.parse(
                page.query(),
                relation,
                page.spec().followsPaper()
                        ? Instance.build(relation, page.spec()).numbering()
                        : Numbering.FROM_ZERO);
    }

    /** From 0. */
    private static int stepOf(String text, Page page) {
        if (text.equalsIgnoreCase("last")) {
            return Integer.MAX_VALUE;
        }
        if (text.startsWith("#")) {
            List<String> words = List.of(text.substring(1).split("\\s+", 2));
            return tagged(words.get(0), words.size() == 1 ? 0 : ordinal(words.get(1)), stepsOf(page));
        }
        if (!text.matches("\".+\"")) {
            return ordinal(text);
        }
        // Words that no caption has give the first step, so that a reworded caption breaks no lesson.
        List<Step> steps = stepsOf(page);
        return IntStream.range(0, steps.size())
                .filter(index -> steps.get(index).caption().contains(text.substring(1, text.length() - 1)))
                .findFirst()
                .orElse(0);
    }

    private static int ordinal(String text) {
        return Parameter.number("the step", "", 1, 999_999_999, "1").parse(text).get(0) - 1;
    }

    private static List<Step> stepsOf(Page page) {
        if (page.query().isEmpty()) {
            throw new InputException("a step that is given by its tag or its words needs a @query");
        }
        Relation relation = page.read(Progress.NONE).relation();
        Excerpt steps = Instance.build(relation, page.spec())
                .record(queryOf(page, relation), Progress.NONE)
                .trace()
                .around(0);
        return IntStream.range(0, steps.end())
                .mapToObj(index -> steps.frame(index).step())
                .toList();
    }

    /** The error lists the tags, each with its first step, which is how a lecturer finds one. */
    private static int tagged(String tag, int skipped, List<Step> steps) {
        Map<String, List<Integer>> byTag = new LinkedHashMap<>();
        for (int index = 0; index < steps.size(); index++) {
            Pseudocode.Line line = steps.get(index).line();
            if (line != null && !line.tag().isEmpty()) {
                byTag.computeIfAbsent(line.tag(), unseen -> new ArrayList<>()).add(index);
            }
        }
        List<Integer> found = byTag.getOrDefault(tag, List.of());
        if (skipped < found.size()) {
            return found.get(skipped);
        }
        throw new InputException(
                found.isEmpty()
                        ? "no step of this query has the tag " + Words.quote("#" + tag) + "; its tags are "
                                + byTag.entrySet().stream()
                                        .map(known -> "#" + known.getKey() + " (step "
                                                + (known.getValue().get(0) + 1) + ")")
                                        .collect(Collectors.joining(", "))
                        : "this query has only " + Words.count(found.size(), "step") + " with the tag #" + tag);
    }

    private Optional<Page.Aside> aside() {
        Optional<Page.Matrix> second = matrix("second");
        Strategy strategy = get("strategy", text -> oneOf(text, List.of(Strategy.values()), Strategy::word))
                .orElse(Strategy.INTERACTIVE);
        return get("combine", Calculation::named)
                .<Page.Aside>map(operation -> new Page.Combine(operation, second))
                .or(() -> get("join", patterns -> new Page.Join(patterns, strategy)))
                .or(() -> get("beside", line -> new Page.Beside(Catalogue.spec(line))))
                .or(() -> get("compare", unused -> new Page.Compare(Optional.empty())))
                .or(() -> get("experiment", name -> new Page.Compare(Optional.of(Experiment.named(name)))))
                .or(() -> text("dump").map(Page.Dump::new))
                .or(() -> text("log").map(Page.Log::new))
                .or(() -> get("test", unused -> new Page.Tester()))
                .or(() -> get("reductions", unused -> new Page.Reductions()));
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(settings.get(name))
                .map(setting -> setting.value() + String.join("\n", setting.block()));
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
        if (given.isSequence()) {
            // So that an error in it names its line.
            given.read(Progress.NONE);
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

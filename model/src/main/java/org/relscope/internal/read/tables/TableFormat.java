package org.relscope.internal.read.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Lines;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;
import org.relscope.relation.Relation;

/**
 * A meaning for the rows of a {@link TextTable}. It is graded by the look of the first rows, in which one wrong line does not
 * count, and then tried on them, which finds that line.
 */
public abstract class TableFormat implements FormatReader {
    /** A program's print-out of its arrays has keys with numbers after them too. */
    private static final Pattern ARRAY =
            Pattern.compile("(?<![\\w-])([TLB]|\\d+-\\d+)\"?(\\[\\d*])?\\s*[=:]\\s*[\\[{(\"]?\\s*\\d");

    private static final Pattern NODE_A = Pattern.compile("(?m)(^|[{,] ?)['\"]?A['\"]?\\s*[=:]");

    /** Takes the rows one by one. */
    interface RowReader {
        void accept(Row row);

        /** As a {@link TextTable.Shortcut}, with the effect that {@link #accept} would have. */
        default void takePlainLines(Lines lines, char separator) throws IOException {}

        Relation finish();
    }

    /** Either is null. The failure is kept too, so that a long text is not parsed again for each format. */
    private record Sampled(
            @Nullable TextTable table, @Nullable InputException failure) {}

    TableFormat() {}

    abstract Fit.Grade grade(TextTable table, ReadOptions options) throws IOException;

    abstract RowReader start(TablePass attempt) throws IOException;

    @Override
    public final Fit fit(Request request) throws IOException {
        if (request.shared(LabelledCsvReader.Result.class, LabelledCsvReader::read)
                .relation()
                .isPresent()) {
            return Fit.certainIf(asWritten(request).isPresent());
        }
        TextTable table = tableOf(request);
        Fit.Grade grade = grade(table, request.options());
        if (grade == Fit.Grade.NONE) {
            return Fit.NONE;
        }
        try {
            RowReader reader = start(new TablePass(table, request.options(), request.progress(), false, note -> {}));
            table.rows().forEach(reader::accept);
            if (table.isWhole()) {
                reader.finish();
            }
        } catch (AmbiguousFormatException | NodeNumbers.TooLarge leftToReading) {
            return Fit.of(grade);
        } catch (InputException misfit) {
            return new Fit(grade, Optional.of(misfit));
        }
        return Fit.of(grade == Fit.Grade.LIKELY && isExplicit(table) ? Fit.Grade.PARSED : grade);
    }

    @Override
    public final Reading read(Request request) throws IOException {
        Optional<Relation> ours = asWritten(request);
        if (ours.isPresent()) {
            return request.reading(ours.get());
        }
        TextTable table = tableOf(request);
        for (boolean numbersAreLabels = false; ; numbersAreLabels = true) {
            List<String> notes = new ArrayList<>();
            try {
                RowReader reader = start(
                        new TablePass(table, request.options(), request.progress(), numbersAreLabels, notes::add));
                table.forEach(request.progress(), reader::accept, reader::takePlainLines, notes::add);
                Relation relation = reader.finish();
                notes.forEach(request::note);
                return request.reading(relation);
            } catch (NodeNumbers.TooLarge tooLarge) {
                request.note("line " + tooLarge.line()
                        + " has a number too large to be an index, so all numbers were taken as labels");
            }
        }
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of(ReadOption.values());
    }

    /** Present if Relscope wrote the text, and in this format. */
    private Optional<Relation> asWritten(Request request) throws IOException {
        LabelledCsvReader.Result ours = request.shared(LabelledCsvReader.Result.class, LabelledCsvReader::read);
        return ours.relation().filter(relation -> ours.isGrid() ? this instanceof Grid : this instanceof EdgeList);
    }

    /** Whether the text says that it is a table, by its syntax or its header, so that a node called T or B is only that. */
    private static boolean isExplicit(TextTable table) {
        if (table.form() == Row.Form.FIELDS) {
            List<String> first = table.rows().get(0).cells();
            return !table.isSpaced()
                    && first.size() > 1
                    && (first.get(0).isEmpty() || Headings.of(first).isPresent());
        }
        String text = table.input().start().body();
        return (table.rows().size() > 1 || table.form() == Row.Form.TUPLE)
                && (table.form() != Row.Form.KEYED
                        || !ARRAY.matcher(text).find()
                        || NODE_A.matcher(text).find());
    }

    private static TextTable tableOf(Request request) throws IOException {
        Sampled sampled = request.shared(Sampled.class, same -> {
            try {
                return new Sampled(
                        TextTable.of(same.input(), same.options().format().isPresent()), null);
            } catch (InputException failure) {
                return new Sampled(null, failure);
            }
        });
        if (sampled.table() == null) {
            throw requireNonNull(sampled.failure());
        }
        return sampled.table();
    }
}

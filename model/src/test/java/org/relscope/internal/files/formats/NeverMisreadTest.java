package org.relscope.internal.files.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Random matrices, written in every form, are read as themselves or refused. */
class NeverMisreadTest {
    private static final int MATRICES_PER_FORM = 12;

    @Test
    void everyFormIsReadRightOrAskedAbout() {
        int asked = 0;
        List<WrittenForms.Form> forms = WrittenForms.all();
        for (WrittenForms.Form form : forms) {
            Random random =
                    new Random(Long.getLong("relscope.seed", 1) ^ form.name().hashCode());
            for (int round = 0; round < MATRICES_PER_FORM; round++) {
                int[][] cells = randomCells(random, form.needsSquare());
                String text = form.writer().apply(cells).replace("\n", random.nextBoolean() ? "\n" : "\r\n");
                String expected = describe(relationOf(cells, form.keeps()), form.keeps());
                try {
                    assertThat(read(text, ReadOptions.NONE, form))
                            .as("%s:%n%s", form, text)
                            .isEqualTo(expected);
                } catch (AmbiguousFormatException doubt) {
                    asked++;
                    assertThat(answers(text, doubt, form))
                            .as("%s:%n%s", form, text)
                            .contains(expected);
                }
            }
        }
        // Asking is no way to pass.
        assertThat(asked).isLessThan(forms.size() * MATRICES_PER_FORM / 100);
    }

    private static String read(String text, ReadOptions options, WrittenForms.Form form) {
        return describe(
                RelationReader.readWith(Input.of(form.name(), text), options, Progress.NONE)
                        .relation(),
                form.keeps());
    }

    /** What the options that a question names lead to. */
    private static List<String> answers(String text, AmbiguousFormatException doubt, WrittenForms.Form form) {
        List<String> answers = new ArrayList<>();
        for (AmbiguousFormatException.Candidate candidate : doubt.candidates()) {
            try {
                answers.add(read(text, candidate.options(), form));
            } catch (AmbiguousFormatException further) {
                answers.addAll(answers(text, further, form));
            }
        }
        return answers;
    }

    /**
     * From 4×4 up, with a zero after the second column. Without one, a grid of counts is letter for letter an edge list
     * with further columns, and is read as that, with a note.
     */
    private static int[][] randomCells(Random random, boolean isSquare) {
        int rows = 4 + random.nextInt(8);
        int[][] cells = new int[rows][isSquare || random.nextBoolean() ? rows : 4 + random.nextInt(8)];
        double density = 0.1 + 0.5 * random.nextDouble();
        for (int[] row : cells) {
            Arrays.setAll(row, column -> random.nextDouble() < density ? 1 + random.nextInt(12) : 0);
        }
        cells[0][2] = 0;
        cells[1][random.nextInt(4)] = 1;
        cells[2 + random.nextInt(2)][random.nextInt(4)] = 2;
        return cells;
    }

    private static Relation relationOf(int[][] cells, WrittenForms.Keeps keeps) {
        Relation.Builder pairs = Relation.builder();
        int side = 0;
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells[row].length; column++) {
                if (cells[row][column] != 0) {
                    pairs.add(row, column);
                    side = Math.max(side, Math.max(row, column) + 1);
                }
            }
        }
        Labels names =
                Labels.of(IntStream.range(0, side).mapToObj(WrittenForms::name).toList());
        return keeps == WrittenForms.Keeps.SIZE
                ? pairs.build(cells.length, cells[0].length)
                : pairs.build(side, side).withLabels(names, names);
    }

    private static String describe(Relation relation, WrittenForms.Keeps keeps) {
        if (keeps != WrittenForms.Keeps.NAMES) {
            return Fixtures.pairs(relation);
        }
        Set<String> pairs = new TreeSet<>();
        relation.forEach((row, column) -> pairs.add(
                relation.rowLabels().nameOf(row) + ">" + relation.columnLabels().nameOf(column)));
        return pairs.toString();
    }
}

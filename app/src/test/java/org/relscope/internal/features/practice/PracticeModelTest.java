package org.relscope.internal.features.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.parts.controls.VerdictBanner;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.practice.Draft;

class PracticeModelTest {
    @TempDir
    Path folder;

    /** As after a start of the program. */
    private PracticeModel start(String structure) {
        return new PracticeModel(Catalogue.spec(structure), new Preferences(folder), new Random(1));
    }

    private static void typeTheKey(PracticeModel model) {
        model.edit(draft -> draft.at(new Draft.Place(0, 0)));
        model.attempt().problem().task().blanks().stream()
                .flatMap(blank -> blank.entries().stream())
                .forEach(bit -> model.edit(draft -> draft.typed(bit.intValue())));
    }

    private static void solve(PracticeModel model) {
        typeTheKey(model);
        model.goOn();
        assertThat(model.statement().headline()).isEqualTo("Right!");
        model.goOn();
    }

    private static Mastery.Standing standing(PracticeModel model) {
        return model.standingIn(Task.Kind.WRITE).getValue();
    }

    @Test
    void threeInARowAreMasteredAndKeptBesideTheOtherSettings() throws IOException {
        Files.writeString(folder.resolve("settings.properties"), "dark=true\npractice.brwt.write=much\n");
        PracticeModel model = start("k2 k=3 bitmaps=rrr");
        assertThat(model.isWarmUp()).isTrue();
        assertThat(model.attempt().problem().key().spec().line()).isEqualTo("k2 k=3");

        solve(model);
        assertThat(model.attempt().problem().key().relation().rows()).isEqualTo(8);
        solve(model);
        solve(model);
        model.hint();

        PracticeModel later = start("rice");
        assertThat(standing(later)).isEqualTo(new Mastery.Standing(4, 3, 3));
        assertThat(later.attempt().kind()).isEqualTo(Task.Kind.DECODE);
        assertThat(later.mastery().summary()).isEqualTo("1 of 50 mastered");
        assertThat(standing(start("brwt"))).isEqualTo(Mastery.Standing.NONE);

        later.forget();
        assertThat(standing(start("k2"))).isEqualTo(Mastery.Standing.NONE);
        assertThat(new Preferences(folder).isSet("dark")).isTrue();
    }

    @Test
    void theSavedProgressInRankAndSelectIsThatOfThePlainBitmapAndOfNoOtherSequence() throws IOException {
        Files.writeString(folder.resolve("settings.properties"), "practice.count=5 4 3\n");

        for (String structure : List.of("k2", "bitmap", "wt")) {
            PracticeModel model = start(structure);
            assertThat(model.type().id()).isEqualTo(structure);
            assertThat(model.standingIn(Task.Kind.COUNT).getValue().isMastered())
                    .isEqualTo(!structure.equals("wt"));
        }
    }

    @Test
    void aMistakeGetsItsCauseAndThenAHintAndEndsTheStreak() {
        PracticeModel model = start("k2");
        solve(model);
        model.goOn();
        assertThat(standing(model)).isEqualTo(new Mastery.Standing(1, 1, 1));

        typeTheKey(model);
        Draft.Place last = model.attempt().draft().cursor();
        model.click(last);
        model.edit(draft -> draft.moved(-9));
        model.goOn();
        assertThat(model.statement().mood()).isEqualTo(VerdictBanner.Mood.WRONG);
        assertThat(model.attempt().hinted()).isEmpty();
        assertThat(model.attempt().verdicts()).isEqualTo(Map.of(0, true, 1, true, 2, false));

        model.hint();
        assertThat(model.attempt().draft().cursor()).isEqualTo(last);
        assertThat(model.statement().details().get(0))
                .startsWith("Look at L[" + last.index() + "], which stands for cell");

        model.undo();
        model.goOn();
        model.click(last);
        assertThat(model.attempt().isSolved()).isTrue();
        assertThat(standing(model)).isEqualTo(new Mastery.Standing(2, 2, 0));
    }

    @Test
    void theModelAnswerIsHelpOnlyBeforeTheTaskIsSolved() {
        PracticeModel model = start("binrel-wt");
        typeTheKey(model);
        model.goOn();
        model.modelAnswer();
        assertThat(standing(model).streak()).isEqualTo(1);

        model.goOn();
        model.modelAnswer();
        solve(model);
        assertThat(standing(model)).isEqualTo(new Mastery.Standing(2, 2, 0));
    }
}

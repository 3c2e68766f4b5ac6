package org.relscope.internal.features.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.teach.lesson.Page;

class LessonModelTest extends DeskFixture {
    @Test
    void theUsersEditsAreAskedAboutButNotExperimentsOnAnExample() {
        List<Page> arranged = new ArrayList<>();
        LessonModel model = new LessonModel(desk.workbench, desk.opener, desk.preferences, arranged::add);
        desk.startInserting(0, 0);
        desk.play(() -> model.open("k2-tree"));
        assertThat(model.placeProperty().get()).isEmpty();
        desk.play(desk.questions.remove().goOn());
        assertThat(arranged).hasSize(1);

        desk.startInserting(0, 0);
        model.turn(1);
        desk.play(() -> model.turn(1));
        assertThat(desk.questions).isEmpty();
        assertThat(model.placeProperty().get().orElseThrow().index()).isEqualTo(2);

        desk.play(() -> desk.startInserting(0, 0));
        model.close();
        desk.play(model::resume);
        desk.play(desk.questions.remove().goOn());
        assertThat(model.placeProperty().get().orElseThrow().index()).isEqualTo(2);
    }
}

package org.relscope.internal.features.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.rdf.Triple;

class RdfModelsTest extends DeskFixture {
    private RdfModel model;

    @BeforeEach
    void openTriples() {
        desk.open(write("g.ttl", "@prefix e: <urn:e:> . e:a e:p e:b, e:c . e:b e:p e:c . e:c e:q e:a ."));
        model = new RdfModel(document, desk::askAboutEdits);
    }

    @Test
    void anotherPredicateWaitsForAnEditOfTheMatrixAndAsksAboutIt() {
        model.choose("<urn:e:q>");
        desk.play(() -> desk.startInserting(0, 0));
        assertThat(graph().predicate()).isEqualTo("<urn:e:p>");
        Desk.Question question = desk.questions.remove();
        desk.play(() -> model.storeMatrixEdits(question.atStake(), question.goOn()));
        assertThat(graph().predicate()).isEqualTo("<urn:e:q>");
        assertThat(graph().store().size()).isEqualTo(5);
        assertThat(document.version().hasUnsavedEdits()).isTrue();
    }

    @Test
    void anInsertedTripleOutlastsCancellingAndJoins() {
        model.update(new Triple("<urn:e:c>", "<urn:e:q>", "<urn:e:new>"), true);
        desk.play(document.jobs()::cancel);
        JoinModel joins = new JoinModel(document);
        desk.play(() -> joins.run(joins.parse("e:b e:p ?x . ?x e:q ?y")));
        assertThat(joins.outcomeProperty()
                        .get()
                        .orElseThrow()
                        .search()
                        .solutions()
                        .rows())
                .containsExactlyInAnyOrder(List.of("<urn:e:c>", "<urn:e:a>"), List.of("<urn:e:c>", "<urn:e:new>"));
        assertThat(JoinModel.completions(joins.store(), 2, "ne")).containsExactly("<urn:e:new>");
    }

    @Test
    void aFailedExportIsReportedInTheWindowThatIsInView() {
        JoinModel joins = new JoinModel(document);
        desk.play(() -> joins.run(joins.parse("?x e:p ?y")));
        Path file = folder.resolve("absent").resolve("solutions.csv");
        desk.play(() -> joins.export(file));
        assertThat(Desk.noticeOf(joins.jobs())).isEqualTo(file + ": no such file or folder");
        assertThat(desk.notice()).isEmpty();

        joins.export(file);
        desk.play(joins::close);
        assertThat(desk.notice()).isEqualTo(file + ": no such file or folder");
    }

    private RdfGraph graph() {
        return document.version().graph().orElseThrow();
    }
}

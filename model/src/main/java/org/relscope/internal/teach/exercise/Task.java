package org.relscope.internal.teach.exercise;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * One thing to work out, with its key and its usual slips. A printed sheet, a question bank, a self-checking page and
 * the practice window all set these.
 *
 * @param text what is to be done
 * @param rules the conventions that make the key the only right answer
 * @param given the arrays that it starts from, if it starts from arrays
 * @param figure the matrix that it starts from or, in {@link Kind#DECODE}, the one to be found
 * @param working the steps to the key, if the blanks are not all of them
 */
public record Task(
        Kind kind,
        String text,
        String rules,
        List<Blank> given,
        Optional<Figure> figure,
        List<Blank> blanks,
        List<String> working) {
    /** Whether the answer is a matrix. */
    public boolean isDrawn() {
        return kind == Kind.DECODE && figure.flatMap(Figure::sequence).isEmpty();
    }

    public enum Kind {
        WRITE("Write the arrays"),
        DECODE("Decode the arrays"),
        TRACE("Trace the query"),
        UPDATE("Apply the update"),
        COUNT("Rank and select");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * A matrix, as its structure first cuts it, or a sequence.
     *
     * @param marked the cell that an update changes
     */
    public record Figure(Instance instance, Optional<Region> marked) {
        public Relation relation() {
            return instance.relation();
        }

        /** Present if it is to be shown as a bitmap or a string. */
        public Optional<Sequence> sequence() {
            return Optional.of(instance)
                    .filter(shown -> SequenceTasks.suits(shown.spec()))
                    .map(SequenceTasks::sequenceOf);
        }
    }
}

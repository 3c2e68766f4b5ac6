package org.relscope.internal.teach.exercise;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;

/** Collects the usual wrong answers to one question. Where two come to the same answer, the first explains it. */
public final class Slips {
    private final Map<String, String> explanations = new HashMap<>();

    private final int origin;

    public Slips(Numbering numbering) {
        origin = numbering.origin();
    }

    public Slips add(Object answer, String explanation) {
        explanations.putIfAbsent(answer.toString(), explanation);
        return this;
    }

    Slips addIf(boolean applies, Object answer, String explanation) {
        return applies ? add(answer, explanation) : this;
    }

    public Question ask(String prompt, Question.Form form, Object right) {
        return new Question(prompt, form, right.toString(), Map.copyOf(explanations), Optional.empty(), origin);
    }

    Question askFor(String prompt, Position right) {
        add(right.index() + 1 - origin, "Positions count from " + origin + ".");
        return new Question(
                prompt,
                Question.Form.POSITION,
                Long.toString(right.index() + origin),
                Map.copyOf(explanations),
                Optional.of(right.array()),
                origin);
    }
}

package org.relscope.internal.read;

import java.util.Optional;
import org.relscope.internal.core.support.InputException;

/**
 * How well a format explains an input.
 *
 * @param grade how much the input looks like the format, even if a line of it is wrong
 * @param misfit where the input stops fitting, if the reader saw that
 */
public record Fit(Grade grade, Optional<InputException> misfit) {
    public static final Fit NONE = of(Grade.NONE);

    /** The highest grade wins. Two formats that share it are too close to call, unless it is {@link #CERTAIN}. */
    public enum Grade {
        NONE,
        /** It could be read so, though few such files look like this. */
        POSSIBLE,
        /** It has the usual shape. */
        LIKELY,
        /** It has words of the format, which another text could have by chance. */
        NAMED,
        /** It has the usual shape, and a header, brackets or arrows that all parse. */
        PARSED,
        /** It has the format's signature. No later format is asked. */
        CERTAIN
    }

    public static Fit of(Grade grade) {
        return new Fit(grade, Optional.empty());
    }

    public static Fit certainIf(boolean hasSignature) {
        return hasSignature ? of(Grade.CERTAIN) : NONE;
    }
}

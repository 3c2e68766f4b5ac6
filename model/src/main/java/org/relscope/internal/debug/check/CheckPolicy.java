package org.relscope.internal.debug.check;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.structures.catalogue.Catalogue;

/**
 * Decides as which structure, and with which settings, a dump is checked. What the user has fixed comes first, then what
 * the dump states, and then what the names of its arrays suggest.
 *
 * @param isFixed whether the user insists on the preferred structure
 * @param settings those that the user has given, for whichever structure is taken
 */
public record CheckPolicy(
        StructureType preferred, boolean isFixed, Function<StructureType, Map<String, String>> settings) {

    /** For a command's options, which are refused at once if they suit no dump. */
    public static CheckPolicy given(Optional<StructureType> type, Map<String, String> settings) {
        StructureType preferred = type.or(() -> Catalogue.ofRelations().stream()
                        .filter(any -> any.notation().isPresent()
                                && settings.keySet().stream()
                                        .allMatch(name -> any.parameter(name).isPresent()))
                        .findFirst())
                .orElse(Catalogue.standard());
        Dump.notationOf(new StructureSpec(preferred, settings).type());
        return new CheckPolicy(preferred, type.isPresent(), any -> settings);
    }

    /** For the structure that is open in the window. */
    public static CheckPolicy preferring(StructureSpec open) {
        return new CheckPolicy(
                open.type().notation().isPresent() ? open.type() : Catalogue.standard(),
                false,
                type -> open.switchedTo(type).settings());
    }

    /** What a dump that says nothing of itself is checked as. */
    public StructureSpec preferredSpec() {
        return new StructureSpec(preferred, settings.apply(preferred));
    }

    public StructureSpec specFor(Dump dump) {
        StructureType type = isFixed
                ? preferred
                : dump.statedType().or(() -> suggestedBy(dump)).orElse(preferred);
        Dump.notationOf(type);
        Map<String, String> given = settings.apply(type);
        return dump.readAs(type).completing(new StructureSpec(type, given), given.keySet());
    }

    private Optional<StructureType> suggestedBy(Dump dump) {
        return dump.likeliestSequenceType(preferred)
                .filter(this::takesSettings)
                .or(() -> dump.suggestedType(preferred).filter(other -> isMeant(other, dump)));
    }

    private boolean takesSettings(StructureType other) {
        return settings.apply(other).keySet().stream()
                .allMatch(name -> other.parameter(name).isPresent());
    }

    /** One name proves little: beside T and L, "N = 10" is more likely the side than a block tree's bitmap. */
    private boolean isMeant(StructureType other, Dump dump) {
        Notation usual = Dump.notationOf(preferred);
        Set<String> names = dump.arrays();
        if (names.stream().allMatch(usual::has) || !takesSettings(other)) {
            return false;
        }
        if (names.stream().noneMatch(usual::has)
                && names.stream().filter(Dump.notationOf(other)::has).count() > 1) {
            return true;
        }
        try {
            DecodedDump decoded = DecodedDump.of(dump, new StructureSpec(other, settings.apply(other)));
            // Unpacked as a padded word, nearly any number is a sound short bitmap. That counts only among other words.
            return decoded.violation().isEmpty()
                    && decoded.arrays().names().stream()
                                    .filter(Dump.notationOf(other)::isBitmap)
                                    .map(name -> decoded.arrays().get(name).slack() > 0)
                                    .distinct()
                                    .count()
                            == 1;
        } catch (InputException unreadable) {
            return false;
        }
    }
}

package org.relscope.internal.structures.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Choices;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.binrel.BinRelTypes;
import org.relscope.internal.structures.bitmaps.BitmapTypes;
import org.relscope.internal.structures.blocktree.BlockTreeType;
import org.relscope.internal.structures.brwt.BrwtType;
import org.relscope.internal.structures.dk2.Dk2Type;
import org.relscope.internal.structures.k2.K2Types;
import org.relscope.internal.structures.lists.ListTypes;
import org.relscope.internal.structures.strings.StringTypes;
import org.relscope.relation.Relation;

/** Every structure that Relscope offers. A new one needs only a line here to reach menus, help and the contract tests. */
public final class Catalogue {
    private static final List<StructureType> TYPES = List.of(
            K2Types.K2,
            K2Types.K2_ONES,
            Dk2Type.DK2,
            BrwtType.BRWT,
            BinRelTypes.BINREL_STR,
            BinRelTypes.BINREL_WT,
            BinRelTypes.BINREL_GWT,
            BlockTreeType.BT2D,
            ListTypes.PLAIN,
            ListTypes.QMX,
            ListTypes.RICE,
            BitmapTypes.BITMAP,
            BitmapTypes.RRR,
            BitmapTypes.ELIAS_FANO,
            BitmapTypes.DYNAMIC,
            StringTypes.WT,
            StringTypes.WM,
            StringTypes.GMR,
            StringTypes.BT1D);

    private Catalogue() {}

    public static List<StructureType> all() {
        return TYPES;
    }

    /** Those that hold any relation. */
    public static List<StructureType> ofRelations() {
        return madeFor(SubjectKind.RELATION);
    }

    /** Those that can hold a subject: first the ones made for it, and then those of relations. */
    public static List<StructureType> holding(SubjectKind kind) {
        return Stream.concat(madeFor(kind).stream(), ofRelations().stream())
                .distinct()
                .toList();
    }

    public static List<StructureType> madeFor(SubjectKind kind) {
        return TYPES.stream().filter(type -> type.subject() == kind).toList();
    }

    /** The one in which a relation opens if none is chosen. */
    public static StructureType standardFor(Relation relation) {
        return Sequences.declaredIn(relation).isPresent()
                ? holding(SubjectKind.of(relation)).get(0)
                : standard();
    }

    public static StructureType standard() {
        return TYPES.get(0);
    }

    public static StructureType named(String id) {
        return Choices.named(id, TYPES, StructureType::id, "there is no structure %s; the structures are %s");
    }

    /** From a line such as "dk2 k=3 block=18". */
    public static StructureSpec spec(String text) {
        List<String> words = List.of(text.strip().split("\\s+"));
        StructureSpec spec = StructureSpec.of(named(words.get(0)));
        for (String setting : words.subList(1, words.size())) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new InputException("a parameter is written NAME=VALUE, not " + Words.quote(setting));
            }
            spec = spec.with(setting.substring(0, equals), setting.substring(equals + 1));
        }
        return spec;
    }
}

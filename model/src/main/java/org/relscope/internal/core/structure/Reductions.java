package org.relscope.internal.core.structure;

import static org.relscope.internal.core.query.Operation.LAB_ACC;
import static org.relscope.internal.core.query.Operation.LAB_ACC1;
import static org.relscope.internal.core.query.Operation.LAB_MIN;
import static org.relscope.internal.core.query.Operation.LAB_MIN1;
import static org.relscope.internal.core.query.Operation.LAB_NUM;
import static org.relscope.internal.core.query.Operation.LAB_RNK;
import static org.relscope.internal.core.query.Operation.LAB_RNK1;
import static org.relscope.internal.core.query.Operation.LAB_SEL;
import static org.relscope.internal.core.query.Operation.LAB_SEL1;
import static org.relscope.internal.core.query.Operation.OBJ_ACC;
import static org.relscope.internal.core.query.Operation.OBJ_ACC1;
import static org.relscope.internal.core.query.Operation.OBJ_MIN;
import static org.relscope.internal.core.query.Operation.OBJ_MIN1;
import static org.relscope.internal.core.query.Operation.OBJ_NUM;
import static org.relscope.internal.core.query.Operation.OBJ_RNK;
import static org.relscope.internal.core.query.Operation.OBJ_RNK1;
import static org.relscope.internal.core.query.Operation.OBJ_SEL;
import static org.relscope.internal.core.query.Operation.OBJ_SEL1;
import static org.relscope.internal.core.query.Operation.RANGE;
import static org.relscope.internal.core.query.Operation.REL_ACC;
import static org.relscope.internal.core.query.Operation.REL_MIN_LAB_MAJ;
import static org.relscope.internal.core.query.Operation.REL_MIN_OBJ_MAJ;
import static org.relscope.internal.core.query.Operation.REL_NUM;
import static org.relscope.internal.core.query.Operation.REL_RNK;
import static org.relscope.internal.core.query.Operation.REL_RNK_LAB_MAJ;
import static org.relscope.internal.core.query.Operation.REL_RNK_OBJ_MAJ;
import static org.relscope.internal.core.query.Operation.REL_SEL_LAB_MAJ;
import static org.relscope.internal.core.query.Operation.REL_SEL_OBJ_MAJ;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.relation.Region;

/** The reductions among the 27 operations. */
public final class Reductions {
    public static final Reduction COUNT_BY_CORNERS = Reduction.of(
            REL_NUM, REL_RNK, "a sum of rel_rnk at the rectangle's four corners", """
            a ← rel_rnk(β, y) #call
            b ← rel_rnk(α − 1, y) #above
            c ← rel_rnk(β, x − 1) #left
            d ← rel_rnk(α − 1, x − 1) #both
            return a − b − c + d #sum
            """, Reductions::countByCorners);

    public static final Reduction NEXT_BY_SELECT = Reduction.of(
            REL_MIN_LAB_MAJ,
            REL_SEL_LAB_MAJ,
            "rel_sel_lab_maj with j = 1, in the rest of row α and then below it",
            """
            p ← rel_sel_lab_maj(α, 1, z, y) #rest
            if p is in row α: return p #rest
            return rel_sel_lab_maj(α+1, 1, x, y) #call
            """,
            Reductions::nextBySelect);

    public static final Reduction WALK_BY_ROWS =
            iterating(REL_SEL_LAB_MAJ, REL_MIN_LAB_MAJ, "α, x, y, x", "γ, x, y, z + 1");
    public static final Reduction WALK_BY_COLUMNS =
            iterating(REL_SEL_OBJ_MAJ, REL_MIN_OBJ_MAJ, "α, β, α, x", "α, β, γ + 1, z");

    public static final Reduction BISECT_COLUMNS = Reduction.of(
            REL_SEL_OBJ_MAJ,
            REL_NUM,
            "a binary search with rel_num for the column, and lab_sel1 within it",
            """
            y ← by binary search, the first with #call
              rel_num(α, β, x, y) ≥ j #call
            j ← j − rel_num(α, β, x, y − 1) #found
            return (lab_sel1(α, j, y), y) #within
            """,
            Bisection::selectByColumns);

    /** What a structure gets unless it has something better. They need only range, rel_num and the two rel_min. */
    static final List<Reduction> STANDARD = List.of(
            special(REL_ACC, RANGE, "range(α, β, x, y)"),
            special(REL_RNK, REL_NUM, "rel_num(⟦0|1⟧, α, ⟦0|1⟧, x)"),
            special(REL_RNK_LAB_MAJ, REL_NUM, "rel_num(⟦0|1⟧, α − 1, x, y) + rel_num(α, α, x, z)"),
            special(REL_RNK_OBJ_MAJ, REL_NUM, "rel_num(α, β, ⟦0|1⟧, x − 1) + rel_num(α, γ, x, x)"),
            Reduction.of(
                    REL_SEL_LAB_MAJ,
                    REL_NUM,
                    "two binary searches with rel_num, for the row and then for the column",
                    """
                    γ ← by binary search, the first with #call
                      rel_num(α, γ, x, y) ≥ j #call
                    j ← j − rel_num(α, γ − 1, x, y) #found
                    z ← by binary search, the first with #within
                      rel_num(γ, γ, x, z) ≥ j #within
                    return (γ, z) #within
                    """,
                    (query, calls) -> Bisection.select(query, Axis.ROWS, calls)),
            Reduction.of(
                    REL_SEL_OBJ_MAJ,
                    REL_NUM,
                    "two binary searches with rel_num, for the column and then for the row",
                    """
                    z ← by binary search, the first with #call
                      rel_num(α, β, x, z) ≥ j #call
                    j ← j − rel_num(α, β, x, z − 1) #found
                    γ ← by binary search, the first with #within
                      rel_num(α, γ, z, z) ≥ j #within
                    return (γ, z) #within
                    """,
                    (query, calls) -> Bisection.select(query, Axis.COLUMNS, calls)),
            iterating(LAB_ACC, LAB_MIN, "α, x, y", "γ + 1, x, y"),
            special(LAB_NUM, LAB_ACC, "|lab_acc(α, β, x, y)|"),
            special(LAB_RNK, LAB_NUM, "lab_num(⟦0|1⟧, α, x, y)"),
            iterating(LAB_SEL, LAB_MIN, "α, x, y", "γ + 1, x, y"),
            special(LAB_MIN, REL_MIN_LAB_MAJ, "the row of rel_min_lab_maj(α, x, y, x)"),
            special(LAB_ACC1, REL_ACC, "the rows of rel_acc(α, β, x, x)"),
            special(LAB_RNK1, REL_NUM, "rel_num(⟦0|1⟧, α, x, x)"),
            special(LAB_SEL1, REL_SEL_LAB_MAJ, "the row of rel_sel_lab_maj(α, j, x, x)"),
            special(LAB_MIN1, LAB_MIN, "lab_min(α, x, x)"),
            iterating(OBJ_ACC, OBJ_MIN, "α, β, x", "α, β, z + 1"),
            special(OBJ_NUM, OBJ_ACC, "|obj_acc(α, β, x, y)|"),
            special(OBJ_RNK, OBJ_NUM, "obj_num(α, β, ⟦0|1⟧, x)"),
            iterating(OBJ_SEL, OBJ_MIN, "α, β, x", "α, β, z + 1"),
            special(OBJ_MIN, REL_MIN_OBJ_MAJ, "the column of rel_min_obj_maj(α, β, α, x)"),
            special(OBJ_ACC1, REL_ACC, "the columns of rel_acc(α, α, x, y)"),
            special(OBJ_RNK1, REL_NUM, "rel_num(α, α, ⟦0|1⟧, x)"),
            special(OBJ_SEL1, REL_SEL_OBJ_MAJ, "the column of rel_sel_obj_maj(α, α, x, j)"),
            special(OBJ_MIN1, OBJ_MIN, "obj_min(α, α, x)"));

    private Reductions() {}

    /** The target is a special case of a more general operation, asked about the same cells. */
    private static Reduction special(Operation target, Operation via, String formula) {
        boolean isSum = formula.contains(" + ");
        String body = "return " + formula.replace(" + ", " #call\n  + ").replace(" of ", " of #call\n  ")
                + (isSum ? " #more" : " #call");
        Axis major = target == REL_RNK_LAB_MAJ ? Axis.ROWS : Axis.COLUMNS;
        return Reduction.of(target, via, formula, body, (query, calls) -> {
            Findings findings = new Findings(target);
            for (Region region : calls.regions(query)) {
                boolean isLastLine =
                        isSum && major.first(region) == query.get(major == Axis.ROWS ? Argument.ROW : Argument.COLUMN);
                findings.addAll(calls.call(isLastLine ? "more" : "call", Query.over(via, region, query.ordinal())));
            }
            return findings.answer();
        });
    }

    /** The target lists, or picks the j-th of, what a min operation gives when it is asked again and again. */
    private static Reduction iterating(Operation target, Operation via, String first, String next) {
        String found =
                via.group() == Operation.Group.PAIRS ? "(γ, z)" : via.group() == Operation.Group.ROWS ? "γ" : "z";
        boolean selects = target.arguments().contains(Argument.ORDINAL);
        String assignment = found + " ←" + (via.group() == Operation.Group.PAIRS ? " #{}\n    " : " ") + via.word();
        String body = assignment.replace("{}", "call") + "(" + first + ") #call\n"
                + (selects ? "until it is the j-th" : "while it is in the rectangle: report it")
                + "\n  " + assignment.replace("{}", "next") + "(" + next + ") #next";
        return Reduction.of(
                target,
                via,
                via.word() + (selects ? " asked j times" : " asked again and again")
                        + ", each time from just after the last result",
                body,
                (query, calls) -> iterate(query, via, calls));
    }

    private static Answer iterate(Query query, Operation via, Calls calls) {
        Region region = calls.regions(query).get(0);
        boolean selects = query.takes(Argument.ORDINAL);
        Findings findings = new Findings(query.operation());
        Query next = Query.over(via, region, 1);
        for (long count = 1; ; count++) {
            Answer found = calls.call(count == 1 ? "call" : "next", next);
            if (found.size() == 0 || !liesIn(region, found)) {
                return findings.answer();
            }
            if (!selects || count == query.ordinal()) {
                findings.addAll(found);
                if (selects) {
                    return findings.answer();
                }
            }
            next = after(next, found);
        }
    }

    private static boolean liesIn(Region region, Answer found) {
        return found instanceof Answer.Indices index
                ? index.get(0) <= index.axis().last(region)
                : region.contains(((Answer.Pairs) found).cell(0));
    }

    /** The same min query, from just after its result. */
    private static Query after(Query query, Answer found) {
        if (found instanceof Answer.Indices index) {
            return query.with(index.axis() == Axis.ROWS ? Argument.ROW : Argument.COLUMN, index.get(0) + 1L);
        }
        Region cell = ((Answer.Pairs) found).cell(0);
        return query.operation() == REL_MIN_LAB_MAJ
                ? query.with(Argument.ROW, cell.firstRow()).with(Argument.CUT_COLUMN, cell.firstColumn() + 1)
                : query.with(Argument.COLUMN, cell.firstColumn()).with(Argument.CUT_ROW, cell.firstRow() + 1);
    }

    private static Answer countByCorners(Query query, Calls calls) {
        Region region = calls.regions(query).get(0);
        long all = calls.count("call", Query.of(REL_RNK, region.lastRow(), region.lastColumn()));
        long above = calls.count("above", Query.of(REL_RNK, region.firstRow() - 1, region.lastColumn()));
        long left = calls.count("left", Query.of(REL_RNK, region.lastRow(), region.firstColumn() - 1));
        long both = calls.count("both", Query.of(REL_RNK, region.firstRow() - 1, region.firstColumn() - 1));
        long inside = all - above - left + both;
        calls.note(
                "sum",
                () -> all + " − " + above + " − " + left + " + " + both + " = " + inside,
                "Take away the pairs above and those to the left, and give back those that were taken twice: ");
        return new Answer.Count(inside);
    }

    private static Answer nextBySelect(Query query, Calls calls) {
        List<Region> regions = calls.regions(query);
        Optional<Region> first = Optional.empty();
        for (int part = 0; part < regions.size() && first.isEmpty(); part++) {
            Region region = regions.get(part);
            String tag = region.firstRow() == query.get(Argument.ROW) ? "rest" : "call";
            first = ((Answer.Pairs) calls.call(tag, Query.over(REL_SEL_LAB_MAJ, region, 1)))
                    .first()
                    .filter(region::contains);
        }
        return Answer.Pairs.of(first);
    }
}

package org.relscope.internal.structures.wavelet.steps;

import org.relscope.internal.core.query.Operation;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.relation.Region;

/** The pseudocode of the queries on wavelet trees, fitted to the tree at hand. */
public final class TreeListings {
    private static final String VISIT = """
        {title} #start
          visit(root, {interval}) #enter
        visit(v, p, q)
          if v is a leaf
        {leaf}
          else for each child u {which}
        {next}
            p′, q′ ← u's rank at p − 1 and at q #rank
            if not empty: visit(u, p′, q′) #descend
        {map}
        """;
    private static final String NEXT = """
            m ← its first entry: rank, select #next
            u ← the symbol v[m] #symbol
        """;
    private static final String COLUMN = """
        {title} #start
          visit(root, x) #enter
        visit(v, i)
          if v is a leaf: report (its row, x) #report
          else for each half u in the rows
            if u's bitmap[i] = 1 #read
              visit(u, rank₁(there, i)⟦ − 1|⟧) #follow
        """;
    private static final String EACH_ENTRY = """
            for each entry i in [p, q]
              i ← select, in each node above #climb
              report (v's row, {column}) #report
        """;
    private static final String FIRST_ENTRY = """
            i ← select of p, in each node above #climb
            return (v's row, i) #report
        """;
    private static final String ACCESS = """
          from entry i of the root, to a leaf #access
            {child} #read
            go down to u, by rank #follow
          return (its row, {column}) #report
        """;
    private static final String FIRST_BY_COLUMNS = """
        first(rectangle), column by column #start
          i ← least(root, {interval}) #enter
        {access}
        least(v, p, q)
          if v lies within the rows: return p
        {middle}
          for each {other}child u in the rows
            p′, q′ ← u's rank at p − 1 and at q #rank
            m ← least(u, p′, q′) #descend
            bring m up by select #climb
          return the least of these #least
        {map}
        {unmap}
        """;
    private static final String RANK_IN_ROW = """
        {title} #start
          p ← the entries up to column x #enter
          for each node down to leaf α
            p ← rank of those that go there #rank #descend
        {map}
        """;
    private static final String SELECT_IN_ROW = """
        {title} #start
          p ← the entries before column x #enter
          for each node down to leaf α
            p ← rank of those that go there #rank #descend
          i ← the (p + j)-th entry of the leaf
          for each node up to the root
            i ← select of that entry #climb
          return {column} #report
        {map}
        {unmap}
        """;
    private static final String RANK = """
        {title} #start
          p ← map(x);  c ← 0 #enter
          for each node down to leaf α
            c ← c + rank of the earlier children #count
            p ← rank of the child towards α #rank #descend
          return c + p #leaf
        {map}
        """;
    private static final String SELECT_BY_ROWS = """
        {title} #start
          j ← j + rel_num(⟦0|1⟧, α − 1, x, y) #call
          p, q ← {interval} #enter
          until a leaf is reached
            rank the first children in [p, q] #count
            take the child with the j-th; lower j #choose
            p, q ← its rank at p − 1 and at q #rank #descend
          i ← select of p + j − 1, to the root #climb
          return (the leaf's row, unmap(i)) #report
        {map}
        {unmap}
        """;
    private static final String SELECT_BY_COLUMNS = """
        {title} #start
          p ← the first entry of column x #enter
          rank p down to the nodes that cover α..β #rank #descend #cover
          in each, binary search its next j
            i ← select, up to the root #climb
            c ← rank of α..β, over [p, i] #count #leaf
            if c = j: stop #compare
        {access}
        {map}
        {unmap}
        """;
    private static final String FIRST_BY_MINIMUM = """
        first(rectangle), row by row #start
          p, q ← {interval} #enter
          rank down towards α while not empty #rank #descend
          if leaf α was not reached
            back up until rank finds a later child #larger
            take the first, by binary search on rank #search
            until a leaf is reached
              u ← min v[p..q], a range minimum #rmq
              go down to u, by rank #least
          i ← select of p, up to the root #climb
          return (the leaf's row, unmap(i)) #report
        {map}
        {unmap}
        """;
    private static final String LOCATE_BY_ROW = """
        {title} #start
          if B[p] = 0: return none #bit
          m ← rank₁(B, p) #pair
          α ← rank₀(B, p − 1)⟦| + 1⟧ #line
          m ← m − rank₁(B, select₀(B, α⟦| − 1⟧)) #map
          i ← select of m, up from leaf α #climb
          return (α, i) #report
        """;
    private static final String LOCATE_BY_COLUMN = """
        {title} #start
          if B[p] = 0: return none #bit
          i ← rank₁(B, p)⟦ − 1|⟧ #pair
        {access}
        {unmap}
        """;

    private TreeListings() {}

    /** The rectangle, where there is one, says which form of a search runs. */
    public static String of(Operation operation, Region region, JoinedLevels levels) {
        boolean isBrwt = levels.hasBitmapPerChild();
        boolean isWide = levels.shape().arity() > 2;
        String listing = switch (operation) {
            case REL_NUM -> visit("    c ← c + q − p + 1 #leaf");
            case LAB_NUM -> visit("    c ← c + 1 #leaf");
            case REL_MIN_LAB_MAJ ->
                isBrwt ? visit(FIRST_ENTRY).replace("{title}", "first(rectangle), row by row") : FIRST_BY_MINIMUM;
            case REL_MIN_OBJ_MAJ -> FIRST_BY_COLUMNS;
            case OBJ_RNK1 -> RANK_IN_ROW;
            case OBJ_SEL1 -> SELECT_IN_ROW;
            case REL_RNK -> RANK;
            case REL_SEL_LAB_MAJ -> SELECT_BY_ROWS;
            case REL_SEL_OBJ_MAJ -> SELECT_BY_COLUMNS;
            case LOCATE -> isBrwt ? LOCATE_BY_ROW : LOCATE_BY_COLUMN;
            default ->
                region.width() > 1
                        ? visit(EACH_ENTRY) + "{unmap}"
                        : isBrwt ? COLUMN : visit("    report (v's row, x) #report");
        };
        boolean skipsChildren = isWide && region.height() > 1;
        return listing.replace("{access}", ACCESS)
                .replace("{title}", operation.signature())
                .replace("{interval}", isBrwt ? "x, y" : "map(x − 1)⟦| + 1⟧, map(y)⟦ − 1|⟧")
                .replace("{column}", isBrwt ? "i" : "unmap(i)")
                .replace("{child}", isBrwt ? "u ← first half with bitmap[i] = 1" : "u ← the symbol v[i]")
                .replace("{which}", skipsChildren ? "that occurs" : "in the rows")
                .replace("{next}", skipsChildren ? NEXT : "")
                .replace("{middle}", isWide ? "  m ← rank and select the inner children #next" : "")
                .replace("{other}", isWide ? "other " : "")
                .replace("{map}", isBrwt ? "" : CountsNarrator.MAP)
                .replace("{unmap}", isBrwt ? "" : CountsNarrator.UNMAP);
    }

    private static String visit(String leaf) {
        return VISIT.replace("{leaf}", leaf);
    }
}

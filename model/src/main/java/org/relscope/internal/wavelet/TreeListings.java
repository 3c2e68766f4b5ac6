package org.relscope.internal.wavelet;

import org.relscope.internal.query.Operation;
import org.relscope.internal.trace.Pseudocode;

/** The pseudocode of the queries on wavelet trees, fitted to the tree at hand. */
final class TreeListings {
    private static final String VISIT = """
            {title} #start
              {enter} #map
              visit(root, p, q)
            visit(v, p, q)
              if v is a leaf
            {leaf}
              else for each child u {which} #next #read
                [p′, q′] ← ranks of p − 1 and q #rank
                if not empty: visit(u, p′, q′) #descend
            """;

    private static final String EACH_ENTRY = """
                for each entry i in [p, q]
                  climb: i ← select, up to the root #select
                  report (v's row, {column}) #unmap #report
            """;

    private static final String FIRST_ENTRY = """
                climb: i ← select of p, to the root #select
                return (v's row, {column}) #unmap #report
            """;

    private static final String FIRST_BY_COLUMNS = """
            {title} #start
              {enter} #map
              i ← first(root, p, q)
              follow i down to its row #access #read
              return (that row, {column}) #unmap #report
            first(v, p, q)
              if v lies within α..β: return p
              {middle}
              for each other child u in α..β
                i ← first(u, ranks of p − 1 and q) #rank #descend
                bring i up by select #select
              return the least #least
            """;

    private static final String SELECT_IN_ROW = """
            {title} #start
              p ← the entries before column x #map
              for each node down to leaf α
                p ← rank of p − 1 #rank #descend
              i ← p + j − 1
              for each node up to the root
                i ← select(i + 1) #select
              return {column} #unmap #report
            """;

    private static final String RANK = """
            {title} #start
              p ← map(x);  c ← 0 #map
              for each node down to leaf α
                c ← c + those of the first p #count
                  that go to earlier children
                p ← rank of p − 1, towards α #rank #descend
              return c + p
            """;

    private static final String SELECT_BY_ROWS = """
            {title} #start
              j ← j + rel_num(0, α − 1, x, y) #call
              {enter} #map
              until a leaf is reached
                count [p, q] for the first children #count
                take the child with the j-th; lower j #choose
                [p, q] ← ranks of p − 1 and q #rank #descend
              climb: i ← select of p + j − 1 #select
              return (the leaf's row, unmap(i)) #unmap #report
            """;

    private static final String SELECT_BY_COLUMNS = """
            {title} #start
              p ← map(x − 1) #map
              carry p to the nodes that cover α..β #rank #descend #cover
              in each, binary search its next j
                climb: i ← select, up to the root #select
                c ← the pairs of α..β in [p, i] #count
                if c = j: stop #compare
              follow i down to its row #access #read
              return (that row, unmap(i)) #unmap #report
            """;

    private static final String FIRST_BY_MINIMUM = """
            {title} #start
              {enter} #map
              go down towards α while not empty #rank #descend
              if leaf α was not reached
                back up until a later child occurs #larger
                binary search for the first that does #search
                from there, take the child that
                  a range minimum names #rmq
              climb: i ← select of p, to the root #select
              return (the leaf's row, unmap(i)) #unmap #report
            """;

    private static final String LOCATE_BY_ROW = """
            {title} #start
              if B[p] = 0: return none #bit
              α ← rank₀(B, p) #line
              i ← rank₁(B, p) − 1 − pairs before α #map
              climb from leaf α: i ← select(i + 1) #select
              return (α, i) #report
            """;

    private static final String LOCATE_BY_COLUMN = """
            {title} #start
              if B[p] = 0: return none
              i ← rank₁(B, p) − 1 #bit
              follow i down to its row #access #read
                i ← rank of i, in each node #rank #descend
              return (that row, unmap(i)) #unmap #report
            """;

    private TreeListings() {}

    static Pseudocode of(Operation operation, JoinedLevels levels) {
        boolean isBrwt = levels.hasBitmapPerChild();
        boolean isWide = levels.shape().arity() > 2;
        String listing = switch (operation) {
            case REL_NUM -> visit("    c ← c + q − p + 1 #count");
            case LAB_NUM -> visit("    c ← c + 1 #count");
            case CELL, PREDECESSORS -> visit("    report (v's row, x) #report");
            case REL_MIN_LAB_MAJ -> isBrwt ? visit(FIRST_ENTRY) : FIRST_BY_MINIMUM;
            case REL_MIN_OBJ_MAJ -> FIRST_BY_COLUMNS;
            case OBJ_SEL1 -> SELECT_IN_ROW;
            case REL_RNK -> RANK;
            case REL_SEL_LAB_MAJ -> SELECT_BY_ROWS;
            case REL_SEL_OBJ_MAJ -> SELECT_BY_COLUMNS;
            case LOCATE -> isBrwt ? LOCATE_BY_ROW : LOCATE_BY_COLUMN;
            default -> visit(EACH_ENTRY);
        };
        return Pseudocode.of(listing.replace("{title}", operation.signature())
                .replace("{enter}", isBrwt ? "[p, q] ← the columns asked for" : "[p, q] ← their entries, by map")
                .replace("{column}", isBrwt ? "i" : "unmap(i)")
                .replace("{which}", isWide ? "that occurs" : "in the rows")
                .replace("{middle}", isWide ? "i ← next entry of the inner children #next" : ""));
    }

    private static String visit(String leaf) {
        return VISIT.replace("{leaf}", leaf);
    }
}

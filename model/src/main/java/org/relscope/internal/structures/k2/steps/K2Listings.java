package org.relscope.internal.structures.k2.steps;

/** The pseudocode of the queries, with placeholders for what differs between the variants. */
final class K2Listings {
    static final String CELL = """
            cell(r, c)
              p ← 0 #start
              for each level above the last
                p ← p + the child over (r, c)
                if T[p] = 0: return {uniform} #read #colour
                j ← rank₁(T, p) #rank
                p ← {children} #descend
              p ← p + the child over (r, c)
              {word}
              return L[p − |T|] = 1 #leaf
            """;

    static final String SEARCH = """
            {title}
              search(0) #start
            search(first)
              for each child p that {meets}
                if p ≥ |T|
                  {word}
                  if L[p − |T|] = 1: #leaf
                    report its {result} #report
                else if T[p] = 1 #read
                  j ← rank₁(T, p) #rank
                  search({children}) #descend
                {full}
            """;

    static final String COUNT = """
            rel_num(α, β, x, y)
              count(0) #start
            count(first)
              for each child p that overlaps it
                {word}
                if p ≥ |T|: add L[p − |T|] #leaf #report
                else if T[p] = 1 #read
                  j ← rank₁(T, p) #rank
            {inside}
                  count({children}) #descend
                {full}
            """;

    static final String FIRST = """
        first(rectangle), {order}
          best ← none;  search(0) #start
        search(first)
          for each child p that could beat best
            {word}
            if p ≥ |T|
              if L[p − |T|] = 1: #leaf
                best ← its cell #best
            else if T[p] = 1 #read
              j ← rank₁(T, p) #rank
              search({children}) #descend
            {full}
        """;

    static final String LOCATE = """
            locate(q)
              p ← |T| + q;  (r, c) ← (0, 0) #start
              for each level from the last up
                i ← p's place among its siblings #ascend
                r ← r + (i div k) · side #ascend
                c ← c + (i mod k) · side #ascend
                if level = 1: return (r, c) #ascend
                p ← select₁(T, {group}) #select
            """;

    static final String INSIDE = """
              if p lies inside the rectangle
                rank its run's ends on each level #inside
                add the ones of L[that run] #popcount
        """;

    private K2Listings() {}
}

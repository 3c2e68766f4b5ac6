package org.relscope.internal.tester;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Regions;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Makes the operations for a matrix. They aim at its pairs and its edges, and look at each cell that an update has touched. */
final class Scripts {
    private static final int OPERATIONS = 60;
    private static final int UPDATES = 20;

    /** Up to this many cells, every one is asked about. */
    private static final int MOST_CELLS_COVERED = 36;

    private final TestPlan plan;
    private final Random random;
    private final Set<Query> sinceUpdate = new HashSet<>();
    private final List<Query> script = new ArrayList<>();
    private Instance instance;

    private Scripts(Relation matrix, TestPlan plan, Random random) {
        this.plan = plan;
        this.random = random;
        instance = Instance.build(matrix, plan.spec());
    }

    static List<Query> of(Relation matrix, TestPlan plan, Random random) {
        return plan.operations().isEmpty() ? List.of() : new Scripts(matrix, plan, random).write();
    }

    private List<Query> write() {
        List<Operation> queries = plan.operations().stream()
                .filter(Predicate.not(Operation::isUpdate))
                .toList();
        List<Operation> updates =
                plan.operations().stream().filter(Operation::isUpdate).toList();
        Relation matrix = instance.relation();
        for (Operation operation : queries) {
            if (matrix.rows() * matrix.columns() <= MOST_CELLS_COVERED
                    && operation.arguments().size() <= 2) {
                for (int cell = 0; cell < matrix.rows() * matrix.columns(); cell++) {
                    add(operation, Region.cell(cell / matrix.columns(), cell % matrix.columns()));
                }
            } else {
                add(operation, matrix.bounds());
                for (int count = Math.max(3, OPERATIONS / queries.size()); count > 0; count--) {
                    add(operation, between(anyCell(), anyCell(), operation));
                }
            }
        }
        for (int count = updates.isEmpty() ? 0 : UPDATES; count > 0; count--) {
            Region cell = anyCell();
            add(updates.get(random.nextInt(updates.size())), cell);
            for (int look = 0; look < Math.min(3, queries.size()); look++) {
                Operation operation = queries.get((count + look) % queries.size());
                add(operation, look < 2 ? cell : between(anyCell(), cell, operation));
            }
        }
        return script;
    }

    private static Region between(Region one, Region other, Operation operation) {
        return operation.arguments().size() <= 2 ? one : Regions.around(one, other);
    }

    private Region anyCell() {
        Relation matrix = instance.relation();
        if (matrix.pairs() > 0 && random.nextBoolean()) {
            long key = MatrixCase.of(matrix, List.of()).pairs().get(random.nextInt((int) matrix.pairs()));
            return Region.cell(PairKeys.row(key), PairKeys.column(key));
        }
        return Region.cell(anyIndex(matrix.rows()), anyIndex(matrix.columns()));
    }

    private int anyIndex(int size) {
        return random.nextInt(4) == 0 ? (size - 1) * random.nextInt(2) : random.nextInt(size);
    }

    private void add(Operation operation, Region cells) {
        Query query = Query.over(operation, cells, 1 + random.nextInt(3));
        if (query.takes(Argument.POSITION)) {
            Structure structure = instance.structure();
            long length = structure
                    .layout()
                    .array(structure.leafArray())
                    .orElseThrow()
                    .length();
            if (length == 0) {
                return;
            }
            query = query.with(Argument.POSITION, random.nextLong(length));
        }
        for (Argument cut : List.of(Argument.CUT_ROW, Argument.CUT_COLUMN)) {
            Axis axis = cut.axis().orElseThrow();
            query = query.takes(cut) ? query.with(cut, axis.first(cells) + random.nextLong(axis.length(cells))) : query;
        }
        if (operation.isUpdate()) {
            instance = instance.run(query).after();
            sinceUpdate.clear();
        }
        if (sinceUpdate.add(query)) {
            script.add(query);
        }
    }
}

package org.relscope.internal.structures.catalogue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

/** Sparse relations of one size, up to the largest that a structure holds, and queries that aim at their pairs. */
final class HugeRelations {
    /** Along an axis for whose every line the structure takes room. */
    private static final int LONGEST_STORED_SIDE = 3000;

    private static final List<Operation> AIMED = List.of(
            Operation.CELL,
            Operation.SUCCESSORS,
            Operation.PREDECESSORS,
            Operation.INSERT,
            Operation.DELETE,
            Operation.REMOVE_ROW);

    private final Random random;
    private final int rows;
    private final int columns;

    /** Shared by rows and columns, so that pairs meet in blocks, in both relations and in a product. */
    private final int[] places;

    HugeRelations(Random random, StructureType type) {
        this.random = random;
        rows = side(holds(type, Integer.MAX_VALUE, 1));
        columns = side(holds(type, 1, Integer.MAX_VALUE));
        places = IntStream.concat(IntStream.of(0, Integer.MAX_VALUE - 1), random.ints(6, 0, Math.max(rows, columns)))
                .toArray();
    }

    Relation next() {
        Relation.Builder pairs = Relation.builder();
        for (int i = random.nextInt(40); i > 0; i--) {
            pairs.add(index(rows), index(columns));
        }
        return pairs.build(rows, columns);
    }

    Query query() {
        Operation operation = AIMED.get(random.nextInt(AIMED.size()));
        return new Query(
                operation,
                operation.arguments().stream()
                        .map(argument -> (long) index(argument == Argument.ROW ? rows : columns))
                        .toList());
    }

    private static boolean holds(StructureType type, int rows, int columns) {
        try {
            StructureSpec.of(type).build(Relation.empty(rows, columns), Progress.NONE);
            return true;
        } catch (InputException tooLarge) {
            return false;
        }
    }

    private int side(boolean isUnbounded) {
        int most = isUnbounded
                ? Integer.MAX_VALUE >> (random.nextInt(4) == 0 ? random.nextInt(24) : 0)
                : LONGEST_STORED_SIDE;
        return random.nextInt(3) == 0 ? most : 1 + random.nextInt(most);
    }

    private int index(int size) {
        return Math.max(0, Math.min(size - 1, places[random.nextInt(places.length)]) - random.nextInt(3));
    }
}

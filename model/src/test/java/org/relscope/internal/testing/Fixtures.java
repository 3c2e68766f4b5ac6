package org.relscope.internal.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Relations, specs and queries for tests. Random ones follow from the generator given. */
public final class Fixtures {
    private static Relation webGraphCorner;

    private Fixtures() {}

    public static Relation sample(String name) {
        return Sample.named(name).read().relation();
    }

    public static Relation grid(String... rows) {
        return RelationReader.read("grid", String.join("\n", rows), Format.GRID).relation();
    }

    public static Instance instance(Relation relation, String spec) {
        return Instance.build(relation, Catalogue.spec(spec));
    }

    public static Instance.Outcome run(Instance instance, String query) {
        return instance.run(QueryParser.parse(query, instance.relation()));
    }

    public static Trace trace(Instance instance, String query) {
        return instance.record(QueryParser.parse(query, instance.relation()), Progress.NONE)
                .trace();
    }

    public static String bits(Snapshot structure, String name) {
        StoredArray array = structure.layout().array(name).orElseThrow();
        StringBuilder text = new StringBuilder();
        LongStream.range(0, array.length()).forEach(index -> text.append(array.text(index)));
        return text.toString();
    }

    /** Every array under its name in the papers. */
    public static Map<String, String> arrays(Snapshot structure) {
        Map<String, String> arrays = new LinkedHashMap<>();
        structure.layout().forEachNamedArray(array -> arrays.put(array.name(), bits(structure, array.name())));
        return arrays;
    }

    public static Relation uniform(int side, int pairs, long seed) {
        return Generator.RANDOM.generate(side, pairs, seed, Progress.NONE);
    }

    public static String pairs(Relation relation) {
        StringJoiner text = new StringJoiner(" ", relation.rows() + "x" + relation.columns() + ": ", "");
        relation.forEach((row, column) -> text.add(row + "," + column));
        return text.toString();
    }

    /** Skips the test unless -Drelscope.data names the folder of real files. */
    public static Path data(String file) {
        String folder = System.getProperty("relscope.data", "");
        assumeTrue(!folder.isEmpty(), "relscope.data is not set");
        return Path.of(folder, file);
    }

    public static String sha256Start(String text) {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)), 0, 8);
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Of any shape and density, with solid blocks, with empty rows and columns, and often with repeats. */
    public static Relation randomRelation(Random random, int largestSide) {
        Relation scattered = scattered(random, largestSide);
        return random.nextInt(3) == 0 ? withRepeats(random, scattered) : scattered;
    }

    /** Copies rectangles cell by cell to any offset. Copies nest, overlap, and turn periodic when they run into themselves. */
    public static Relation withRepeats(Random random, Relation relation) {
        Relation result = relation;
        for (int copy = 1 + random.nextInt(6); copy > 0; copy--) {
            Region source = randomRegion(random, relation.rows(), relation.columns());
            boolean periodic = random.nextBoolean();
            int down = periodic ? random.nextInt(6) : random.nextInt(relation.rows()) - (int) source.firstRow();
            int right = periodic ? random.nextInt(6) : random.nextInt(relation.columns()) - (int) source.firstColumn();
            for (int row = (int) source.firstRow(); row <= source.lastRow() && row + down < relation.rows(); row++) {
                for (int column = (int) source.firstColumn();
                        column <= source.lastColumn() && column + right < relation.columns();
                        column++) {
                    result = result.with(row + down, column + right, result.contains(row, column));
                }
            }
        }
        return result;
    }

    private static Relation scattered(Random random, int largestSide) {
        int rows = random.nextInt(6) == 0 ? 1 : 1 + random.nextInt(largestSide);
        int columns = random.nextInt(6) == 0 ? 1 : 1 + random.nextInt(largestSide);
        double density = new double[] {0, 0.01, 0.05, 0.2, 0.5, 0.95, 1}[random.nextInt(7)];
        List<Region> solid = Stream.generate(() -> randomRegion(random, rows, columns))
                .limit(random.nextInt(4) / 2)
                .toList();
        Relation.Builder builder = Relation.builder();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Region cell = Region.cell(row, column);
                if (random.nextDouble() < density || solid.stream().anyMatch(block -> block.contains(cell))) {
                    builder.add(row, column);
                }
            }
        }
        return builder.build(rows, columns);
    }

    public static Region randomRegion(Random random, int rows, int columns) {
        int top = random.nextInt(rows);
        int left = random.nextInt(columns);
        return new Region(top, top + random.nextInt(rows - top), left, left + random.nextInt(columns - left));
    }

    /** With valid arguments. */
    public static Query randomQuery(Random random, Operation operation, int rows, int columns) {
        Region region = randomRegion(random, rows, columns);
        return new Query(
                operation,
                operation.arguments().stream()
                        .map(argument -> switch (argument) {
                            case ROW, FIRST_ROW -> region.firstRow();
                            case LAST_ROW -> region.lastRow();
                            case COLUMN, FIRST_COLUMN -> region.firstColumn();
                            case LAST_COLUMN -> region.lastColumn();
                            case CUT_ROW -> (long) random.nextInt(rows);
                            case CUT_COLUMN -> (long) random.nextInt(columns);
                            case ORDINAL ->
                                random.nextInt(20) == 0 ? Long.MAX_VALUE : 1L + random.nextInt(1 << random.nextInt(7));
                            default -> 0L;
                        })
                        .toList());
    }

    /** Mostly insertions and deletions. */
    public static Query randomUpdate(Random random, Relation relation) {
        List<Operation> updates =
                Operation.ofRelations().stream().filter(Operation::isUpdate).toList();
        Operation operation = random.nextInt(5) == 0
                ? updates.get(random.nextInt(updates.size()))
                : random.nextBoolean() ? Operation.INSERT : Operation.DELETE;
        return randomQuery(random, operation, relation.rows(), relation.columns());
    }

    /** Each parameter at its default or near the low end of its range, where small matrices meet the edge cases. */
    public static Instance randomInstance(Random random, StructureType type, Relation relation) {
        return randomInstance(random, type, relation, parameter -> random.nextBoolean() ? 3 : 15);
    }

    /** Each parameter at its default, or among so many values from the least. */
    public static Instance randomInstance(
            Random random, StructureType type, Relation relation, ToIntFunction<Parameter> values) {
        while (true) {
            Map<String, String> settings = new HashMap<>();
            for (Parameter parameter : type.parameters()) {
                int reach = Math.min(parameter.max() - parameter.min() + 1, values.applyAsInt(parameter));
                if (random.nextBoolean()) {
                    settings.put(
                            parameter.name(),
                            random.ints(
                                            parameter.perLevel() ? 1 + random.nextInt(3) : 1,
                                            parameter.min(),
                                            parameter.min() + reach)
                                    .mapToObj(Integer::toString)
                                    .collect(Collectors.joining(",")));
                }
            }
            try {
                return Instance.build(relation, new StructureSpec(type, settings));
            } catch (InputException contradictorySettings) {
                // Draw again.
            }
        }
    }

    /** The links among the first 30,000 pages of cnr-2000. */
    public static synchronized Relation webGraphCorner() {
        if (webGraphCorner == null) {
            Relation.Builder corner = Relation.builder();
            RelationReader.read(data("cnr-2000.graph"), null, Progress.NONE)
                    .relation()
                    .forEachIn(Region.square(0, 0, 30_000), corner::add);
            webGraphCorner = corner.build(30_000, 30_000);
        }
        return webGraphCorner;
    }
}

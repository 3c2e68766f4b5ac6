package org.relscope.internal.testing;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.read.io.Input;
import org.relscope.relation.Relation;

/** Right and wrong arrays of a relation, as names with strings of bits, and the verdict on a dump. */
public final class Dumps {
    private Dumps() {}

    /** The bitmaps that a dump has, in the order of the layout. */
    public static Map<String, String> bitmaps(Relation relation, String spec) {
        Instance instance = Fixtures.instance(relation, spec);
        Notation notation = Dump.notationOf(instance.spec().type());
        Map<String, String> arrays = Fixtures.arrays(instance.structure());
        arrays.keySet().removeIf(name -> !notation.has(name) || !notation.isBitmap(name));
        return arrays;
    }

    public static Verdict check(Relation matrix, String spec, byte[] dump) {
        return new Checker(Fixtures.instance(matrix, spec)).check(DumpFile.read(Input.of("dump", dump)), Progress.NONE);
    }

    public static Verdict check(Relation matrix, String spec, String dump) {
        return check(matrix, spec, dump.getBytes(StandardCharsets.UTF_8));
    }

    /** As Relscope itself prints them. */
    public static String named(Map<String, String> arrays) {
        return arrays.entrySet().stream()
                .map(array -> array.getKey() + " = " + array.getValue() + "\n")
                .collect(Collectors.joining());
    }

    /** The cause and the first wrong entry, or "right". */
    public static String summary(Verdict verdict) {
        return verdict.first()
                .map(first -> verdict.cause().map(Cause::id).orElse("no cause") + " at " + first.position())
                .orElse("right");
    }

    /** Large and irregular enough that no two faults give the same dump. */
    public static Relation tellingRelation(Random random) {
        int side = 17 + random.nextInt(24);
        return Fixtures.uniform(side, 2 * side, random.nextLong()).grownTo(side, side + random.nextInt(3));
    }

    /** Each usual fault, as the bitmaps of a program that has it. */
    public static Map<String, Map<String, String>> faults(Relation matrix, String spec, Random random) {
        Map<String, String> right = bitmaps(matrix, spec);
        Map<String, Map<String, String>> faults = new LinkedHashMap<>();
        faults.put("transposed", bitmaps(moved(matrix, true, 0), spec));
        faults.put("shifted", bitmaps(moved(matrix, false, 1), spec));
        int row = random.nextInt(matrix.rows());
        int column = random.nextInt(matrix.columns());
        faults.put("other pair", bitmaps(matrix.with(row, column, !matrix.contains(row, column)), spec));
        String name = List.copyOf(right.keySet()).get(random.nextInt(right.size()));
        String bits = right.get(name);
        if (!bits.isEmpty()) {
            int at = random.nextInt(bits.length());
            faults.put(
                    "flipped",
                    with(right, name, bits.substring(0, at) + (char) (bits.charAt(at) ^ 1) + bits.substring(at + 1)));
        }
        if (right.containsKey("T")) {
            faults.put("root bit", with(right, "T", "1" + right.get("T")));
            faults.put("other k", bitmaps(matrix, spec + " k=4"));
        }
        return faults;
    }

    private static Map<String, String> with(Map<String, String> arrays, String name, String bits) {
        Map<String, String> changed = new LinkedHashMap<>(arrays);
        changed.put(name, bits);
        return changed;
    }

    private static Relation moved(Relation matrix, boolean turns, int shift) {
        Relation.Builder pairs = Relation.builder();
        matrix.forEach((row, column) -> pairs.add((turns ? column : row) + shift, (turns ? row : column) + shift));
        return pairs.build(
                (turns ? matrix.columns() : matrix.rows()) + shift, (turns ? matrix.rows() : matrix.columns()) + shift);
    }

    /** The groups of T and L in preorder. */
    public static String depthFirst(TreeShape tree, TreeNode node) {
        List<TreeNode> children = tree.children(node);
        return children.stream().map(TreeNode::text).collect(Collectors.joining())
                + children.stream().map(child -> depthFirst(tree, child)).collect(Collectors.joining());
    }

    /** Words of a width, the last one padded with zeros. */
    public static long[] words(String bits, int width, boolean lowestFirst) {
        long[] words = new long[(bits.length() + width - 1) / width];
        for (int at = 0; at < bits.length(); at++) {
            words[at / width] |= (long) (bits.charAt(at) - '0') << (lowestFirst ? at % width : width - 1 - at % width);
        }
        return words;
    }
}

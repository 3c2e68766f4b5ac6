package org.relscope.internal.core.structure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Operation;

/** All the reductions of Barbay, Claude and Navarro's theorem 1 and figure 3, whether or not a structure uses them. */
public final class Theorem1 {
    /** The labels' side of the figure and its middle. The objects' side is the mirror image. */
    private static final String LABELS = """
        rel_rnk > rel_num > rel_rnk
        rel_num > rel_rnk_lab_maj > rel_num
        rel_rnk_lab_maj ~ rel_sel_lab_maj ~ rel_rnk_lab_maj
        rel_sel_lab_maj > rel_min_lab_maj > rel_acc > lab_acc1
        rel_min_lab_maj > lab_min > lab_acc > lab_acc1
        rel_sel_lab_maj > lab_sel1 > lab_min1 > lab_acc1
        lab_num > lab_rnk > lab_rnk1
        lab_num ~ lab_sel > lab_min > lab_min1
        lab_sel > lab_sel1
        rel_num > lab_rnk1
        """;

    private Theorem1() {}

    /** An algorithm for one operation gives one for another, in the same time or, by binary search, in a logarithmic factor more. */
    public record Arrow(Operation from, Operation to, boolean isLogarithmic) {}

    public static List<Arrow> arrows() {
        return Stream.of(LABELS, LABELS.replace("lab", "obj"))
                .flatMap(String::lines)
                .flatMap(Theorem1::chain)
                .distinct()
                .toList();
    }

    private static Stream<Arrow> chain(String line) {
        List<String> words = List.of(line.split(" "));
        return IntStream.range(0, words.size() / 2)
                .mapToObj(i -> new Arrow(
                        Operation.named(words.get(2 * i)).orElseThrow(),
                        Operation.named(words.get(2 * i + 2)).orElseThrow(),
                        words.get(2 * i + 1).equals("~")));
    }
}

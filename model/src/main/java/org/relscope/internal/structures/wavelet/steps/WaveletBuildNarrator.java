package org.relscope.internal.structures.wavelet.steps;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.levels.PairRun;
import org.relscope.internal.structures.wavelet.levels.RowNames;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;

/** Words what the builder does, and shows the arrays as far as it has written them. */
public final class WaveletBuildNarrator implements WaveletBuildObserver {
    private static final String STRING = "S";
    private static final int MOST_SYMBOLS_QUOTED = 24;
    private static final String COLUMNS = """
        build {name} #start
          for each column that has pairs
            append their rows to S #column
            append a 1 each to B, and then a 0 #column
        """;
    private static final String SPLITS = """
          for each level, from the top #level
            for each node, from the left
              append the child of each symbol #array
              deal the symbols out, in order #array
        """;
    private static final String BRWT = """
        build the BRWT #start
          for each level, from the top #level
            for each node, and each half of it
              append a bit per column of the node #array
              its ones are the child's columns #array
          append each row's count to B #counts
        """;

    private final Construction construction;
    private final RowNames names;
    private final TreeShape tree;

    /** Null for BinRel-Str, which has no tree. */
    private final @Nullable JoinedLevels levels;

    private long countBits;

    private WaveletBuildNarrator(
            Structure built, @Nullable JoinedLevels levels, RowNames names, String listing, Probe probe) {
        this.levels = levels;
        this.names = names;
        tree = built.tree();
        construction = new Construction(
                built, built.layout().arrays().stream().map(StoredArray::name).toList(), Pseudocode.of(listing), probe);
    }

    public static WaveletBuildNarrator ofString(Structure built, RowNames names, Probe probe) {
        return new WaveletBuildNarrator(built, null, names, COLUMNS.replace("{name}", "B and S"), probe)
                .start("The pairs are sorted column by column. Their rows, in that order, are the string S.");
    }

    public static WaveletBuildNarrator ofTree(Structure built, JoinedLevels levels, Probe probe) {
        boolean isBrwt = levels.hasBitmapPerChild();
        return new WaveletBuildNarrator(
                        built,
                        levels,
                        levels.names(),
                        isBrwt ? BRWT : COLUMNS.replace("{name}", "the wavelet tree") + SPLITS,
                        probe)
                .start(
                        isBrwt
                                ? "The root covers all rows, and has an entry for each of the "
                                        + Words.count(levels.rootLength(), "column") + "."
                                : "The pairs are sorted column by column. Their rows, in that order, are the string S, which the root then splits.");
    }

    private WaveletBuildNarrator start(String caption) {
        construction.tell("start", new Action.Start(), tree.root().id(), "start with the root", caption);
        return this;
    }

    @Override
    public void listed(PairRun column, long length) {
        Span counts = new Span(UnaryCounts.B, countBits, length - countBits);
        countBits = length;
        construction.write(
                levels == null
                        ? List.of(counts, new Span(STRING, column.from, column.end - column.from))
                        : List.of(counts),
                List.of());
        long number = names.numbering().of(column.column(column.from));
        String rows = quote(column, row -> true);
        construction.tell(
                "column",
                new Action.Append(counts),
                tree.root().id(),
                "column " + number + ": " + rows,
                "Column " + number + " adds " + rows + " to S. B gets " + construction.quote(counts)
                        + (counts.length() > column.end - column.from + 1
                                ? ", with a 0 for each empty column too."
                                : "."));
    }

    @Override
    public void level(int level, int nodes) {
        construction.tell(
                "level",
                new Action.Note(),
                null,
                "level " + level + ": " + Words.count(nodes, "node"),
                (level == 0 ? "The root" : "From left to right, each node of level " + level)
                        + (levels().hasBitmapPerChild()
                                ? " cuts its rows in two, and gets a bitmap for each half."
                                : " cuts its rows into parts, and records the part of each symbol."));
    }

    @Override
    public void written(PairRun run, int level, int child) {
        Band node = levels().over(run.rows, level);
        Slice array = levels().slice(node, child);
        Span span = array.span(0, array.length());
        boolean isBrwt = levels().hasBitmapPerChild();
        List<Band> children = IntStream.range(0, node.childCount())
                .filter(each -> !isBrwt || each == child)
                .mapToObj(node::child)
                .toList();
        int columns = (int) tree.root().region().width();
        construction.write(
                List.of(span),
                children.stream().map(each -> tree.nearest(each.id(columns))).toList());
        String bits = construction.quote(span);
        String caption = isBrwt
                ? "Each column of the node gets a 1 if it has a pair in "
                        + names.phrase(children.get(0).rows()) + ": " + bits + ". So the child has "
                        + Words.count(children.get(0).length(), "entry", "entries") + "."
                : "The node of " + names.phrase(run.rows) + " splits " + quote(run, row -> true) + " into "
                        + parts(run, children) + ". It records the child of each symbol: " + bits + ".";
        construction.tell(
                "array",
                span.length() == 0 ? new Action.Note() : new Action.Append(span),
                (isBrwt ? children.get(0) : node).id(columns),
                array.title() + " ← " + bits,
                caption);
    }

    /** A BRWT's B has been read off its leaves. */
    public void counted(long length) {
        Span counts = new Span(UnaryCounts.B, 0, length);
        construction.write(List.of(counts), List.of());
        construction.tell(
                "counts",
                new Action.Append(counts),
                null,
                "B ← " + construction.quote(counts),
                "A leaf's entries are the pairs of its row. B writes a 1 for each, and closes the row with a 0.");
    }

    private String parts(PairRun run, List<Band> children) {
        return Words.listed(children.stream()
                .map(child -> quote(run, row -> child.rows().contains(new Rows(row, row))))
                .toList());
    }

    private String quote(PairRun run, IntPredicate isWanted) {
        List<String> symbols = IntStream.range(run.from, run.end)
                .map(run::row)
                .filter(isWanted)
                .mapToObj(names::row)
                .toList();
        if (symbols.isEmpty() || symbols.size() > MOST_SYMBOLS_QUOTED) {
            return symbols.isEmpty() ? "nothing" : Words.count(symbols.size(), "symbol");
        }
        return String.join(symbols.stream().allMatch(symbol -> symbol.length() == 1) ? "" : " ", symbols);
    }

    private JoinedLevels levels() {
        return requireNonNull(levels);
    }
}

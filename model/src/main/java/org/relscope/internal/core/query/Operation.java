package org.relscope.internal.core.query;

import static org.relscope.internal.core.query.Argument.COLUMN;
import static org.relscope.internal.core.query.Argument.CUT_COLUMN;
import static org.relscope.internal.core.query.Argument.CUT_ROW;
import static org.relscope.internal.core.query.Argument.FIRST_COLUMN;
import static org.relscope.internal.core.query.Argument.FIRST_INDEX;
import static org.relscope.internal.core.query.Argument.FIRST_ROW;
import static org.relscope.internal.core.query.Argument.FIRST_SYMBOL;
import static org.relscope.internal.core.query.Argument.INDEX;
import static org.relscope.internal.core.query.Argument.LAST_COLUMN;
import static org.relscope.internal.core.query.Argument.LAST_INDEX;
import static org.relscope.internal.core.query.Argument.LAST_ROW;
import static org.relscope.internal.core.query.Argument.LAST_SYMBOL;
import static org.relscope.internal.core.query.Argument.ORDINAL;
import static org.relscope.internal.core.query.Argument.POSITION;
import static org.relscope.internal.core.query.Argument.ROW;
import static org.relscope.internal.core.query.Argument.SYMBOL;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Everything that can be asked of a structure. Forms and command-line help are made from this list. The 27 with an
 * underscore are those of Barbay, Claude and Navarro, who call rows labels and columns objects.
 */
public enum Operation {
    CELL(Group.BASIC, "whether a cell holds a pair", ROW, COLUMN),
    SUCCESSORS(Group.BASIC, "the columns that a row is related to", ROW),
    PREDECESSORS(Group.BASIC, "the rows that are related to a column", COLUMN),
    RANGE(Group.BASIC, "the pairs within a rectangle", FIRST_ROW, LAST_ROW, FIRST_COLUMN, LAST_COLUMN),
    LOCATE(Group.BASIC, "the cell that a stored leaf bit stands for, found by select", POSITION),
    BUILD(Group.BASIC, "the bits in the arrays, after the steps that build them"),

    REL_ACC(Group.PAIRS, "the pairs within a rectangle", FIRST_ROW, LAST_ROW, FIRST_COLUMN, LAST_COLUMN),
    REL_NUM(Group.PAIRS, "how many pairs lie within a rectangle", FIRST_ROW, LAST_ROW, FIRST_COLUMN, LAST_COLUMN),
    REL_RNK(Group.PAIRS, "how many pairs lie up to a row and up to a column", ROW, COLUMN),
    REL_RNK_LAB_MAJ(
            Group.PAIRS,
            "how many pairs of some columns come up to a cell, row by row",
            ROW,
            FIRST_COLUMN,
            LAST_COLUMN,
            CUT_COLUMN),
    REL_SEL_LAB_MAJ(
            Group.PAIRS,
            "the j-th pair of some columns from a row on, row by row",
            ROW,
            ORDINAL,
            FIRST_COLUMN,
            LAST_COLUMN),
    REL_MIN_LAB_MAJ(
            Group.PAIRS,
            "the next pair of some columns from a cell on, row by row",
            ROW,
            FIRST_COLUMN,
            LAST_COLUMN,
            CUT_COLUMN),
    REL_RNK_OBJ_MAJ(
            Group.PAIRS,
            "how many pairs of some rows come up to a cell, column by column",
            FIRST_ROW,
            LAST_ROW,
            CUT_ROW,
            COLUMN),
    REL_SEL_OBJ_MAJ(
            Group.PAIRS,
            "the j-th pair of some rows from a column on, column by column",
            FIRST_ROW,
            LAST_ROW,
            COLUMN,
            ORDINAL),
    REL_MIN_OBJ_MAJ(
            Group.PAIRS,
            "the next pair of some rows from a cell on, column by column",
            FIRST_ROW,
            LAST_ROW,
            CUT_ROW,
            COLUMN),

    LAB_ACC(Group.ROWS, "the rows that have a pair within a rectangle", FIRST_ROW, LAST_ROW, FIRST_COLUMN, LAST_COLUMN),
    LAB_NUM(Group.ROWS, "how many rows have a pair within a rectangle", FIRST_ROW, LAST_ROW, FIRST_COLUMN, LAST_COLUMN),
    LAB_RNK(Group.ROWS, "how many rows up to a row have a pair in some columns", ROW, FIRST_COLUMN, LAST_COLUMN),
    LAB_SEL(
            Group.ROWS,
            "the j-th row from a row on with a pair in some columns",
            ROW,
            ORDINAL,
            FIRST_COLUMN,
            LAST_COLUMN),
    LAB_MIN(Group.ROWS, "the next row from a row on with a pair in some columns", ROW, FIRST_COLUMN, LAST_COLUMN),
    LAB_ACC1(Group.ROWS, "those of some rows that have a pair in one column", FIRST_ROW, LAST_ROW, COLUMN),
    LAB_RNK1(Group.ROWS, "how many pairs one column has up to a row", ROW, COLUMN),
    LAB_SEL1(Group.ROWS, "the j-th row from a row on with a pair in one column", ROW, ORDINAL, COLUMN),
    LAB_MIN1(Group.ROWS, "the next row from a row on with a pair in one column", ROW, COLUMN),

    OBJ_ACC(
            Group.COLUMNS,
            "the columns that have a pair within a rectangle",
            FIRST_ROW,
            LAST_ROW,
            FIRST_COLUMN,
            LAST_COLUMN),
    OBJ_NUM(
            Group.COLUMNS,
            "how many columns have a pair within a rectangle",
            FIRST_ROW,
            LAST_ROW,
            FIRST_COLUMN,
            LAST_COLUMN),
    OBJ_RNK(Group.COLUMNS, "how many columns up to a column have a pair in some rows", FIRST_ROW, LAST_ROW, COLUMN),
    OBJ_SEL(
            Group.COLUMNS,
            "the j-th column from a column on with a pair in some rows",
            FIRST_ROW,
            LAST_ROW,
            COLUMN,
            ORDINAL),
    OBJ_MIN(Group.COLUMNS, "the next column from a column on with a pair in some rows", FIRST_ROW, LAST_ROW, COLUMN),
    OBJ_ACC1(Group.COLUMNS, "those of some columns that have a pair in one row", ROW, FIRST_COLUMN, LAST_COLUMN),
    OBJ_RNK1(Group.COLUMNS, "how many pairs one row has up to a column", ROW, COLUMN),
    OBJ_SEL1(Group.COLUMNS, "the j-th column from a column on with a pair in one row", ROW, COLUMN, ORDINAL),
    OBJ_MIN1(Group.COLUMNS, "the next column from a column on with a pair in one row", ROW, COLUMN),

    INSERT(Group.UPDATES, "adds a pair", ROW, COLUMN),
    DELETE(Group.UPDATES, "removes a pair", ROW, COLUMN),
    ADD_ROW(Group.UPDATES, "adds an empty row, reusing a freed one first"),
    ADD_COLUMN(Group.UPDATES, "adds an empty column, reusing a freed one first"),
    REMOVE_ROW(Group.UPDATES, "empties a row and frees its index", ROW),
    REMOVE_COLUMN(Group.UPDATES, "empties a column and frees its index", COLUMN),
    ACCESS(Group.SEQUENCES, "the symbol at a position", INDEX),
    RANK(Group.SEQUENCES, "how often a symbol occurs up to a position", SYMBOL, INDEX),
    SELECT(Group.SEQUENCES, "the position of a symbol's j-th occurrence", SYMBOL, ORDINAL),
    COUNT(
            Group.SEQUENCES,
            "how many of some positions hold one of some symbols",
            FIRST_INDEX,
            LAST_INDEX,
            FIRST_SYMBOL,
            LAST_SYMBOL),
    QUANTILE(Group.SEQUENCES, "the j-th smallest symbol of some positions", FIRST_INDEX, LAST_INDEX, ORDINAL),
    INSERT_AT(Group.SEQUENCE_UPDATES, "puts a symbol in, and moves the later ones up", INDEX, SYMBOL),
    DELETE_AT(Group.SEQUENCE_UPDATES, "takes a symbol out, and moves the later ones down", INDEX);

    /** For the 27, what the answer is made of or counts. */
    public enum Group {
        BASIC("Basic"),
        PAIRS("Pairs"),
        ROWS("Rows (labels)"),
        COLUMNS("Columns (objects)"),
        UPDATES("Updates"),
        SEQUENCES("Bitmaps and strings"),
        SEQUENCE_UPDATES("Updates of bitmaps and strings");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public List<Operation> operations() {
            return Arrays.stream(Operation.values())
                    .filter(operation -> operation.group == this)
                    .toList();
        }
    }

    private final String word;
    private final Group group;
    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Argument> arguments;

    Operation(Group group, String summary, Argument... arguments) {
        word = name().toLowerCase(Locale.ROOT)
                .replace('_', group == Group.UPDATES || group == Group.SEQUENCE_UPDATES ? '-' : '_');
        this.group = group;
        this.summary = summary;
        this.arguments = List.of(arguments);
    }

    public static Optional<Operation> named(String word) {
        return Arrays.stream(values())
                .filter(operation -> operation.word.equalsIgnoreCase(word))
                .findFirst();
    }

    /** Those that can be asked of any relation. */
    public static List<Operation> ofRelations() {
        return Arrays.stream(values())
                .filter(operation -> !operation.needsSequence())
                .toList();
    }

    /** The name in scripts. */
    public String word() {
        return word;
    }

    public Group group() {
        return group;
    }

    public String summary() {
        return summary;
    }

    /** What completes "It asks". */
    public String question() {
        return summary.startsWith("how") || summary.startsWith("whether") ? summary : "for " + summary;
    }

    public List<Argument> arguments() {
        return arguments;
    }

    public boolean isUpdate() {
        return group == Group.UPDATES || group == Group.SEQUENCE_UPDATES;
    }

    /** Whether it can only be asked of a bitmap or a string. */
    public boolean needsSequence() {
        return group == Group.SEQUENCES || group == Group.SEQUENCE_UPDATES;
    }

    /** Whether it is insert or delete, which flip a bit of a bitmap. */
    public boolean setsCell() {
        return this == INSERT || this == DELETE;
    }

    /** Whether it is one of the 27 that count: a num or a rnk. */
    public boolean counts() {
        return word.contains("_num") || word.contains("_rnk");
    }

    /** Such as "cell R C". */
    public String usage() {
        return word
                + arguments.stream().map(argument -> " " + argument.symbol()).collect(Collectors.joining());
    }

    /** Such as "rel_rnk(α, x)". */
    public String signature() {
        return word + arguments.stream().map(Argument::letter).collect(Collectors.joining(", ", "(", ")"));
    }
}

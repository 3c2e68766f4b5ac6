package org.relscope.internal.read.archives;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.XmlInput;

/** A sheet as CSV, made row by row as it is read. Line n is row n, and all lines have the same number of cells. */
final class SheetText extends InputStream {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})[0-9]{1,7}");
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final int LONGEST_CELL = 1 << 15;

    private final XmlInput xml;
    private final List<String> texts;
    private final int width;
    private final List<String> cells = new ArrayList<>();
    private int rowOfCells;
    private int rowsGiven;
    private ByteBuffer line = ByteBuffer.allocate(0);

    SheetText(XmlInput xml, List<String> texts, int width) {
        this.xml = xml;
        this.texts = texts;
        this.width = width;
    }

    /** The size that a sheet states counts cells that are only coloured, so it is measured. */
    static int width(Input sheet, List<String> texts) throws IOException {
        try (SheetText text = new SheetText(new XmlInput(sheet, Progress.NONE), texts, 0)) {
            int width = 2;
            while (text.nextRow()) {
                width = Math.max(width, text.cells.size());
                if ((long) width * text.rowOfCells > Limits.MOST_CELLS) {
                    throw sheet.error("the sheet has more than " + Words.count(Limits.MOST_CELLS, "cell"));
                }
            }
            return width;
        }
    }

    @Override
    public int read() throws IOException {
        return line.hasRemaining() || nextLine() ? line.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (!line.hasRemaining() && !nextLine()) {
            return -1;
        }
        int count = Math.min(length, line.remaining());
        line.get(buffer, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private boolean nextLine() throws IOException {
        if (rowsGiven == rowOfCells && !nextRow()) {
            return false;
        }
        String text = ++rowsGiven < rowOfCells
                ? ",".repeat(width - 1)
                : String.join(",", cells) + ",".repeat(Math.max(0, width - cells.size()));
        line = ByteBuffer.wrap((text + "\n").getBytes(StandardCharsets.UTF_8));
        return true;
    }

    /** Reads the next row that is not empty. */
    private boolean nextRow() throws IOException {
        cells.clear();
        int row = rowOfCells;
        int column = -1;
        long characters = 0;
        while (xml.next()) {
            if (xml.isStart() && xml.name().equals("row")) {
                if (!cells.isEmpty()) {
                    throw xml.error("a row begins within another");
                }
                row = (int) Fields.integer(
                        xml.attribute("r").orElse(Integer.toString(row + 1)),
                        "a row's number",
                        row + 1L,
                        MOST_ROWS,
                        xml::error);
                column = -1;
            } else if (xml.isStart() && xml.name().equals("c")) {
                int previous = column;
                column = xml.attribute("r").map(this::columnOf).orElse(previous + 1);
                String value = value();
                characters += value.length();
                if (row == rowOfCells
                        || column <= previous
                        || column >= MOST_COLUMNS
                        || characters > Limits.LONGEST_LINE) {
                    throw xml.error("a cell is out of order, or its row is too long");
                }
                if (!value.isEmpty()) {
                    cells.addAll(Collections.nCopies(column - cells.size(), ""));
                    cells.add(value.matches("[\\w.+-]+") ? value : '"' + value.replace("\"", "\"\"") + '"');
                }
            } else if (xml.isEnd() && xml.name().equals("row") && !cells.isEmpty()) {
                rowOfCells = row;
                return true;
            }
        }
        return false;
    }

    private int columnOf(String reference) {
        Matcher letters = REFERENCE.matcher(reference);
        if (!letters.matches()) {
            throw xml.error(Words.quote(reference) + " is not the name of a cell");
        }
        return letters.group(1).chars().reduce(0, (column, letter) -> 26 * column + letter - 'A' + 1) - 1;
    }

    private String value() throws IOException {
        String type = xml.attribute("t").orElse("n");
        String content = content(xml);
        if (content.isEmpty()) {
            return content;
        }
        return switch (type) {
            case "s" ->
                texts.get((int) Fields.integer(content, "the number of a text", 0, texts.size() - 1L, xml::error));
            case "b" -> content.equals("0") ? "FALSE" : "TRUE";
            default -> content;
        };
    }

    /** The value or the text within the element that has just started, without formulas and phonetic guides. */
    static String content(XmlInput xml) throws IOException {
        int depth = xml.depth();
        boolean isText = xml.attribute("t").orElse("").equals("str");
        StringBuilder content = new StringBuilder();
        boolean isWanted = false;
        boolean isGuide = false;
        boolean hasFormula = false;
        while (xml.next() && xml.depth() >= depth) {
            if (xml.isStart() || xml.isEnd()) {
                isGuide = xml.name().equals("rPh") ? xml.isStart() : isGuide;
                isWanted = xml.isStart()
                        && !isGuide
                        && (xml.name().equals("v") || xml.name().equals("t"));
                hasFormula |= xml.name().equals("f");
            } else if (isWanted && content.append(xml.text()).length() > LONGEST_CELL) {
                throw xml.error("a cell has more than " + Words.count(LONGEST_CELL, "character"));
            }
        }
        if (hasFormula && !isText && content.isEmpty()) {
            throw xml.error("a formula has no stored value; open the workbook in a spreadsheet, and save it");
        }
        return content.toString().replaceAll("\\s+", " ").strip();
    }
}

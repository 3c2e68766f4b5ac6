package org.relscope.internal.read.matrices;

import java.io.IOException;
import java.util.Set;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.archives.Zip;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Relation;

/** A sparse matrix as SciPy's {@code save_npz} writes it: a ZIP of arrays, in the layout csr, csc, bsr, coo or dia. */
public final class SparseNpz {
    public static final FormatReader READER = new SignedFormat(
            request -> Zip.isOne(request.input()) && Zip.of(request.input()).isSparseMatrix(),
            request -> new SparseNpz(request).read(),
            Set.of());

    private final Request request;
    private final Zip zip;
    private final PairCollector pairs;
    private final int rows;
    private final int columns;
    private long zeros;

    private SparseNpz(Request request) throws IOException {
        this.request = request;
        zip = Zip.of(request.input());
        pairs = new PairCollector(request.input()::error);
        try (NumpyArray shape = open("shape")) {
            rows = (int) shape.nextInteger("the number of rows", 1, Limits.LONGEST_SIDE);
            columns = (int) shape.nextInteger("the number of columns", 1, Limits.LONGEST_SIDE);
            shape.requireEnd();
        }
    }

    private Relation read() throws IOException {
        String layout = layout();
        try (NumpyArray data = NumpyArray.open(zip.part("data.npy"), request.progress())) {
            long stored = data.size(Limits.MOST_PAIRS);
            if (data.isByColumns() && data.shape().size() > 1) {
                throw request.input().error("its values are in Fortran's order; save the matrix in the layout csr");
            }
            switch (layout) {
                case "csr", "csc", "bsr" -> readCompressed(data, layout.equals("csc"));
                case "coo" -> readCoordinates(data, stored);
                case "dia" -> readDiagonals(data);
                default -> throw request.input().error("there is no sparse layout " + Words.quote(layout));
            }
            data.requireEnd();
        }
        if (zeros > 0 && !layout.equals("bsr") && !layout.equals("dia")) {
            request.note(Words.count(zeros, "stored zero") + " dropped");
        }
        return pairs.build(rows, columns, request::note);
    }

    /** Before SciPy could save a matrix, people saved its arrays themselves, and left the layout out. */
    private String layout() throws IOException {
        if (!zip.parts().contains("format.npy")) {
            String layout = zip.parts().contains("indptr.npy") ? "csr" : "coo";
            request.note("the file does not name its layout, which was taken to be " + layout);
            return layout;
        }
        try (NumpyArray format = open("format")) {
            return format.nextWord();
        }
    }

    /** Line i has the blocks from indptr[i] up to indptr[i + 1]. Only in bsr is a block more than one cell. */
    private void readCompressed(NumpyArray data, boolean isByColumns) throws IOException {
        boolean hasBlocks = data.shape().size() == 3;
        long height = hasBlocks ? Math.max(1, data.shape().get(1)) : 1;
        long width = hasBlocks ? Math.max(1, data.shape().get(2)) : 1;
        try (NumpyArray starts = open("indptr");
                NumpyArray indices = open("indices")) {
            long block = starts.nextInteger("the first pointer", 0, 0);
            for (long line = 0; line < (isByColumns ? columns : rows) / height; line++) {
                for (long end = starts.nextInteger("a pointer", block, Limits.MOST_PAIRS); block < end; block++) {
                    long index = indices.nextInteger("an index", 0, (isByColumns ? rows : columns) / width - 1);
                    for (long cell = 0; cell < height * width; cell++) {
                        long major = line * height + cell / width;
                        long minor = index * width + cell % width;
                        add(isByColumns ? minor : major, isByColumns ? major : minor, data.nextIsZero());
                    }
                }
            }
            starts.requireEnd();
            indices.requireEnd();
        }
    }

    private void readCoordinates(NumpyArray data, long stored) throws IOException {
        try (NumpyArray row = open("row");
                NumpyArray column = open("col")) {
            for (long entry = 0; entry < stored; entry++) {
                add(
                        row.nextInteger("a row", 0, rows - 1L),
                        column.nextInteger("a column", 0, columns - 1L),
                        data.nextIsZero());
            }
            row.requireEnd();
            column.requireEnd();
        }
    }

    /** Value j of a diagonal lies in column j. Those that fall outside the matrix are padding. */
    private void readDiagonals(NumpyArray data) throws IOException {
        if (data.shape().size() != 2) {
            throw request.input().error("its diagonals must be the rows of an array");
        }
        try (NumpyArray offsets = open("offsets")) {
            for (long diagonal = 0; diagonal < data.shape().get(0); diagonal++) {
                long offset = offsets.nextInteger("an offset", -Limits.LONGEST_SIDE, Limits.LONGEST_SIDE);
                for (long column = 0; column < data.shape().get(1); column++) {
                    long row = column - offset;
                    add(row, column, data.nextIsZero() || row < 0 || row >= rows || column >= columns);
                }
            }
            offsets.requireEnd();
        }
    }

    private void add(long row, long column, boolean isZero) {
        if (isZero) {
            zeros++;
        } else {
            pairs.add((int) row, (int) column, false);
        }
    }

    private NumpyArray open(String name) throws IOException {
        return NumpyArray.open(zip.part(name + ".npy"), Progress.NONE);
    }
}

package org.relscope.internal.read.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Relation;

/**
 * The binary adjacency lists of the k²-tree authors' tools, all little-endian: the nodes in 32 bits, the pairs in 64, and
 * then 32-bit integers, of which −(i + 1) opens row i and j + 1 is a column.
 */
public final class AdjacencyFile {
    private static final int HEADER_BYTES = Integer.BYTES + Long.BYTES;

    public static final FormatReader READER =
            new SignedFormat(request -> isOpenedBy(request.input().head()), AdjacencyFile::read, Set.of());

    private AdjacencyFile() {}

    /** The first integer after the header opens one of the first rows, and no text has such bytes. */
    private static boolean isOpenedBy(byte[] head) {
        ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        return head.length >= HEADER_BYTES + Integer.BYTES
                && bytes.getInt(0) > 0
                && bytes.getLong(Integer.BYTES) >>> 48 == 0
                && bytes.getInt(HEADER_BYTES) < 0
                && bytes.getInt(HEADER_BYTES) >= -Math.min(bytes.getInt(0), 1 << 16);
    }

    private static Relation read(Request request) throws IOException {
        Input input = request.input();
        try (InputStream in = input.open(request.progress())) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            if (header.remaining() < HEADER_BYTES) {
                throw input.error("the file is cut short in its header");
            }
            int nodes = header.getInt();
            long promised = header.getLong();
            if (nodes < 1 || promised < 0 || promised > Limits.MOST_PAIRS) {
                throw input.error(
                        "the header promises " + Words.count(nodes, "node") + " and " + Words.count(promised, "pair")
                                + ", but there must be a node, and at most " + Words.count(Limits.MOST_PAIRS, "pair"));
            }
            PairCollector pairs = new PairCollector(input::error);
            long offset = HEADER_BYTES;
            int row = -1;
            for (byte[] chunk = in.readNBytes(1 << 16); chunk.length > 0; chunk = in.readNBytes(1 << 16)) {
                if (chunk.length % Integer.BYTES != 0) {
                    throw input.error("the file is cut short within an integer");
                }
                for (ByteBuffer values = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
                        values.hasRemaining();
                        offset += Integer.BYTES) {
                    int value = values.getInt();
                    if (value == 0 || value < -nodes || value > nodes || (value > 0 && row < 0)) {
                        throw new InputException(
                                input.source() + ", byte " + offset + ": " + value + " is neither a row, from -1 to -"
                                        + nodes + ", nor a column of one, from 1 to " + nodes);
                    }
                    if (value < 0) {
                        row = -value - 1;
                    } else {
                        pairs.add(row, value - 1, false);
                    }
                }
            }
            if (pairs.entries() != promised) {
                throw input.error("the file has " + Words.count(pairs.entries(), "pair") + ", but its header promises "
                        + Words.number(promised));
            }
            return pairs.build(nodes, nodes, request::note);
        }
    }
}

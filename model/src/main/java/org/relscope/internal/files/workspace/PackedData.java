package org.relscope.internal.files.workspace;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;

/** The binary part of a workspace of format 2: what the subject is, and then its data. The manual's page on formats specifies it. */
final class PackedData {
    /** There is no data, as the pairs are among the lines that follow. */
    private static final String LISTED = "listed";

    private PackedData() {}

    static void write(Optional<Sequence> subject, OutputStream bytes) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes));
        out.writeUTF(subject.map(sequence -> wordOf(sequence.alphabet().kind())).orElse(LISTED));
        if (subject.isPresent()) {
            writeSequence(subject.get(), out);
        }
        out.flush();
    }

    private static void writeSequence(Sequence sequence, DataOutputStream out) throws IOException {
        out.writeInt(sequence.alphabet().size());
        for (String name : sequence.alphabet().names()) {
            out.writeInt(name.length());
            out.writeChars(name);
        }
        out.writeInt(sequence.length());
        int width = widthOf(sequence.alphabet());
        BitString.Builder packing = new BitString.Builder();
        if (sequence.isBitmap()) {
            sequence.forEachWord(packing::add);
        } else {
            sequence.forEach(0, sequence.length(), (position, symbol) -> packing.add(symbol, width));
        }
        BitString packed = packing.build();
        for (long start = 0; start < packed.length(); start += Long.SIZE) {
            out.writeLong(packed.read(start, Long.SIZE));
        }
    }

    /** Leaves the stream at the first line. */
    static Optional<Sequence> read(DataInputStream in, Input input) throws IOException {
        try {
            String word = in.readUTF();
            for (Alphabet.Kind kind : Alphabet.Kind.values()) {
                if (wordOf(kind).equals(word)) {
                    return Optional.of(readSequence(readAlphabet(kind, in, input), in, input));
                }
            }
            require(word.equals(LISTED), input);
            return Optional.empty();
        } catch (EOFException | UTFDataFormatException failure) {
            throw input.error("the workspace is cut short or damaged");
        }
    }

    private static Alphabet readAlphabet(Alphabet.Kind kind, DataInputStream in, Input input) throws IOException {
        int size = in.readInt();
        require(size >= 0, input);
        if (kind == Alphabet.Kind.BITS || kind == Alphabet.Kind.NUMBERS) {
            return kind == Alphabet.Kind.BITS ? Alphabet.BITS : Alphabet.ofNumbers(size);
        }
        List<String> names = new ArrayList<>();
        while (names.size() < size) {
            int length = in.readInt();
            require(length > 0 && length <= Limits.LONGEST_LINE, input);
            StringBuilder name = new StringBuilder();
            while (name.length() < length) {
                name.append(in.readChar());
            }
            require(names.isEmpty() || Alphabet.ORDER.compare(names.get(names.size() - 1), name.toString()) < 0, input);
            names.add(name.toString());
        }
        return Alphabet.of(kind, names);
    }

    private static Sequence readSequence(Alphabet alphabet, DataInputStream in, Input input) throws IOException {
        int length = in.readInt();
        require(length >= 0 && length <= Sequence.LONGEST, input);
        int width = widthOf(alphabet);
        BitString.Builder words = new BitString.Builder();
        while (words.length() < (long) length * width) {
            words.add(in.readLong(), Long.SIZE);
        }
        BitString packed = words.build();
        return Sequence.of(alphabet, length, position -> {
            long symbol = packed.read((long) position * width, width);
            require(symbol < alphabet.size(), input);
            return (int) symbol;
        });
    }

    private static int widthOf(Alphabet alphabet) {
        return Math.max(1, alphabet.bitsPerSymbol());
    }

    private static String wordOf(Alphabet.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static void require(boolean isSound, Input input) {
        if (!isSound) {
            throw input.error("the workspace is damaged");
        }
    }
}

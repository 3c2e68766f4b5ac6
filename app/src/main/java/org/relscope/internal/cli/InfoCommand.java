package org.relscope.internal.cli;

import java.io.IOException;
import java.util.Locale;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.measure.compare.Subject;
import org.relscope.relation.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "info", description = "Print the size of the relation and, with -s, of the structure.")
final class InfoCommand extends RelationCommand {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean asJson;

    InfoCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() throws IOException {
        structure.check();
        Relation relation = relation();
        StructureSpec spec = spec(structure, relation);
        Sequence sequence = Sequences.declaredIn(relation).orElse(null);
        Layout layout =
                structure.isGiven() ? spec.build(relation, Progress.NONE).layout() : null;
        if (asJson) {
            terminal.printJson(json -> {
                writeSize(json, relation);
                json.writeNumberField("entropyBits", relation.entropyBits());
                if (sequence != null) {
                    json.writeNumberField("length", sequence.length());
                    json.writeNumberField("alphabet", sequence.alphabet().size());
                    json.writeNumberField("plainBits", sequence.plainBits());
                    json.writeNumberField("zeroOrderEntropyBits", sequence.entropyBits());
                }
                if (layout != null) {
                    json.writeStringField("structure", spec.type().id());
                    json.writeNumberField("dataBits", layout.dataBits());
                    json.writeNumberField("sizeBits", layout.sizeBits());
                    for (Layout.Measure size : layout.otherSizes()) {
                        json.writeNumberField(size.key(), size.bits());
                    }
                }
            });
            return;
        }
        if (sequence == null) {
            print("rows", Integer.toString(relation.rows()));
            print("columns", Integer.toString(relation.columns()));
            print("pairs", Long.toString(relation.pairs()));
            print("entropy", bits(Math.round(relation.entropyBits()), relation));
        } else {
            print("length", Integer.toString(sequence.length()));
            print(
                    sequence.isBitmap() ? "ones" : "alphabet",
                    Long.toString(
                            sequence.isBitmap()
                                    ? relation.pairs()
                                    : sequence.alphabet().size()));
            print("n lg σ", bits(sequence.plainBits(), relation));
            print("n H₀", bits(sequence.entropyBits(), relation));
        }
        if (layout != null) {
            print("structure", spec.title());
            layout.arrays()
                    .forEach(array -> print(
                            array.name(),
                            array.length()
                                    + (array.kind() == StoredArray.Kind.BITS
                                            ? " bits"
                                            : " entries of " + Words.count(array.width(), "bit"))));
            print("arrays", bits(layout.dataBits(), relation));
            print("in all", bits(layout.sizeBits(), relation));
            layout.otherSizes()
                    .forEach(size -> print(size.name().toLowerCase(Locale.ROOT), bits(size.bits(), relation)));
        }
    }

    private void print(String name, String value) {
        terminal.out().println(String.format(Locale.ROOT, "%-10s %s", name, value));
    }

    private static String bits(long bits, Relation relation) {
        return bits((double) bits, relation);
    }

    private static String bits(double bits, Relation relation) {
        return Math.round(bits) + " bits" + Subject.of(relation).share(bits);
    }
}

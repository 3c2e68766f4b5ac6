package org.relscope.internal.cli.reports;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.relscope.internal.about.About;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.structures.catalogue.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The parts of --help that are made from the catalogue and the other lists, so that they cannot fall behind. */
public final class HelpText {
    /** Left to itself, picocli would go on with a longer one under the names. */
    private static final int DESCRIPTION_WIDTH = 68;

    private HelpText() {}

    public static void addTo(CommandLine root) {
        root.getCommandSpec().version("relscope " + About.version());
        root.getCommandSpec().usageMessage().footer(structures() + operations() + files());
        root.getSubcommands().forEach((name, command) -> {
            CommandSpec spec = command.getCommandSpec();
            spec.version("relscope " + About.version());
            boolean takesQueries = spec.findOption("--script") != null || spec.findOption("--query") != null;
            spec.usageMessage()
                    .footer((spec.findOption("-s") == null ? "" : structures())
                            + (takesQueries ? operations() : "")
                            + files());
        });
    }

    private static String structures() {
        StringBuilder text = new StringBuilder("%nStructures (-s) and their parameters (-p):%n");
        for (StructureType type : Catalogue.all()) {
            text.append(row(type.id(), type.title() + ": " + type.summary()));
            type.parameters()
                    .forEach(parameter -> text.append(
                            row("  " + parameter.name() + "=" + parameter.fallback(), "  " + parameter.help())));
        }
        return text.toString();
    }

    private static String operations() {
        return "%nOperations:%n"
                + Arrays.stream(Operation.values())
                        .map(operation -> row(operation.usage(), operation.summary()))
                        .collect(Collectors.joining());
    }

    private static String files() {
        return "%nFILE is a path, sample:NAME, bits:0110 or text:abracadabra. Formats: "
                + String.join(", ", Format.ids()) + ".%nSamples: "
                + Sample.ofEveryKind().stream().map(Sample::name).collect(Collectors.joining(", ")) + ".";
    }

    private static String row(String name, String description) {
        String wrapped = description.length() <= DESCRIPTION_WIDTH
                ? description
                : description.replaceFirst("^(.{1," + DESCRIPTION_WIDTH + "}) ", "$1\n" + " ".repeat(34));
        return String.format(
                        Locale.ROOT,
                        "  %-28s%s",
                        name,
                        wrapped.replace("%", "%%").replace("\n", "%n")) + "%n";
    }
}

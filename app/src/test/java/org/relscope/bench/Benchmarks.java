package org.relscope.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.relscope.internal.shell.FrameBenchmark;

/**
 * Runs the benchmarks: "sizes", "study", "dumps [JAR]", "triples", "frames [STRUCTURE [COPIES]]", or any JMH command line. With no
 * arguments it runs all of those. "startup FOLDER" times an installed program. "baseline JAR [ROW…]" and
 * "operations JAR [GRAPH [STRUCTURE…]]" measure this code beside an older release, and "sdsl [STRUCTURE]" beside SDSL.
 */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        String first = args.length == 0 ? "" : args[0];
        if (first.equals("startup")) {
            Startups.print(Path.of(args.length > 1 ? args[1] : "/opt/relscope"));
            return;
        }
        if (first.equals("sdsl")) {
            SdslRace.print(args.length > 1 ? args[1] : "bitmap");
            return;
        }
        if (first.equals("baseline")) {
            Baseline.print(Path.of(args[1]), List.of(args).subList(2, args.length));
            return;
        }
        if (first.equals("operations")) {
            AllOperations.print(Path.of(args[1]), List.of(args).subList(2, args.length));
            return;
        }
        Map<String, Runnable> tables = Map.of(
                "sizes",
                Sizes::print,
                "study",
                Study::print,
                "dumps",
                () -> WrongDumps.print(Stream.of(args).skip(1).toList()),
                "triples",
                Triples::print);

        new TreeMap<>(tables).forEach((name, table) -> {
            if (first.isEmpty() || first.equals(name)) {
                table.run();
            }
        });
        if (!tables.containsKey(first) && !first.equals("frames")) {
            org.openjdk.jmh.Main.main(args);
        }
        if (first.isEmpty() || first.equals("frames")) {
            FrameBenchmark.run(
                    () -> args.length > 2 ? WebGraph.copies(Integer.parseInt(args[2])) : WebGraph.file(),
                    args.length > 1 ? args[1] : "k2");
        }
    }
}

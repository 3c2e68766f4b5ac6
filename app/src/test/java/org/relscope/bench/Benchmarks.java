package org.relscope.bench;

import java.util.Arrays;
import org.relscope.internal.window.FrameBenchmark;

/** Runs the benchmarks: "frames", "sizes", or any JMH command line. With no arguments it runs them all. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        String first = args.length == 0 ? "" : args[0];
        if (first.isEmpty() || first.equals("sizes")) {
            Sizes.print();
        }
        if (!first.equals("sizes") && !first.equals("frames")) {
            org.openjdk.jmh.Main.main(args);
        }
        if (first.isEmpty() || first.equals("frames")) {
            FrameBenchmark.run(
                    WebGraph.file(), Arrays.stream(args).skip(1).findFirst().orElse("k2"));
        }
    }
}

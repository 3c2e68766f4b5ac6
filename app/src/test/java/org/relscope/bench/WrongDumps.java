package org.relscope.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ArrayLiteral;

/** The time of a whole {@code relscope check} of the web graph, in a new process, for dumps with one fault each. */
final class WrongDumps {
    private static final int RUNS = 5;

    private WrongDumps() {}

    /** The jars of other releases are timed in turn with this code. */
    static void print(List<String> jars) {
        Layout layout = WebGraph.build(WebGraph.read(), "k2").layout();
        String tree = ArrayLiteral.BITS.of(layout.array("T").orElseThrow()) + "\n";
        String leaves = ArrayLiteral.BITS.of(layout.array("L").orElseThrow()) + "\n";
        Map<String, String> dumps = new LinkedHashMap<>();
        dumps.put("none", tree + leaves);
        dumps.put("a flipped bit in T", flipped(tree) + leaves);
        dumps.put("a flipped bit in L", tree + flipped(leaves));
        dumps.put("a lost group in L", tree + leaves.replaceFirst(" 0110", ""));
        dumps.put("a bit for the root", tree.replace("=", "= 1") + leaves);
        List<String> classPaths = Stream.concat(jars.stream(), Stream.of(System.getProperty("java.class.path")))
                .toList();
        try {
            Path file = Files.createTempFile("relscope", ".txt");
            for (Map.Entry<String, String> dump : dumps.entrySet()) {
                Files.writeString(file, dump.getValue());
                double[][] seconds = new double[classPaths.size()][RUNS];
                for (int run = 0; run < RUNS * classPaths.size(); run++) {
                    int program = run % classPaths.size();
                    seconds[program][run / classPaths.size()] = secondsToCheck(
                            classPaths.get(program), file, dump.getKey().equals("none"));
                }
                System.out.println(Stream.of(seconds)
                        .map(times ->
                                Words.decimal(Arrays.stream(times).sorted().toArray()[RUNS / 2], 1) + " s")
                        .collect(Collectors.joining(" | ", "| " + dump.getKey() + " | ", " |")));
            }
            Files.delete(file);
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static String flipped(String array) {
        int at = array.indexOf('0', array.length() / 2);
        return array.substring(0, at) + "1" + array.substring(at + 1);
    }

    private static double secondsToCheck(String classPath, Path dump, boolean isRight)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        "org.relscope.Main",
                        "check",
                        WebGraph.file().toString(),
                        "--dump",
                        dump.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != (isRight ? 0 : 1)) {
            throw new IllegalStateException("check ended with status " + status);
        }
        return (double) (System.nanoTime() - start) / 1e9;
    }
}

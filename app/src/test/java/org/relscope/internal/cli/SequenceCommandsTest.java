package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceCommandsTest {
    @TempDir
    Path folder;

    private String file(String content) throws IOException {
        return Files.writeString(folder.resolve("in.txt"), content).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bits:0110100111 -s bitmap rank 1 5 | 3
            bits:0110100111 select 0 5 | none
            text:abracadabra -s wt select a 3 | 5
            text:abracadabra access 2 | r
            text:abracadabra rank z 10 | 0
            text:abracadabra -s k2 count 1 8 b d | 4
            text:abracadabra -s binrel-wt quantile 0 10 8 | c
            text:abracadabra delete-at 0 | 10
            text:2024 rank 2 3 | 2
            numbers:3,1,4,1,5 quantile 0 4 3 | 3
            """)
    void aSequenceIsWrittenOutWhereAFileIsTaken(String line, String answer) {
        assertThat(Console.output(("query " + line).split(" "))).isEqualTo(answer + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            query bits:0120 access 0 | bits:0120, line 1: a bit is 0 or 1, not "2"
            query bits:01 rank 2 0 | a bit is 0 or 1, not "2"
            query text:abc access 3 | position 3 is outside the string, whose positions are 0 to 2
            query text:abc rank ab 1 | a symbol of this string is one character, not "ab"
            query text:abc select a 0 | j counts from 1
            query text: access 0 | there is no data in it
            query sample:k2-10x10 rank 1 1 | This relation is neither
            layout sample:k2-10x10 -s bitmap | this is a relation of 10 rows, not of one
            layout text:abc -s bitmap | this is a string; write one as bits:0110
            """)
    void whatDoesNotFitIsRefusedWithItsCause(String line, String message) {
        Console result = Console.run("", line.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void aFileIsAStringOnlyIfTheFormatIsNamed() throws IOException {
        assertThat(Console.run("", "info", file("abracadabra\n")).err()).contains("say so with --format text");
        assertThat(Console.output("query", file("to be or\nnot to  be\n"), "--format", "words", "select", "be", "2"))
                .isEqualTo("5\n");
    }

    @Test
    void aScriptsSymbolsFollowTheAlphabetAsItChanges() {
        String script = "insert-at 0 \" \"\naccess 0\nselect b 1\ndelete-at 2\nrank b 2\nselect c 1\n";
        assertThat(Console.run(script, "query", "text:abc", "--script", "-").out())
                .isEqualTo("4\n \n2\n3\n0\n2\n");
    }

    @Test
    void infoHoldsASizeAgainstTheEntropy() throws IOException {
        assertThat(Console.output("info", "text:abracadabra")).isEqualTo("""
                length     11
                alphabet   5
                n lg σ     26 bits, 2.32 per symbol
                n H₀       22 bits, 2.04 per symbol
                """);
        JsonNode json = new ObjectMapper().readTree(Console.output("info", "bits:0001", "--json"));
        assertThat(json.get("length").asInt()).isEqualTo(4);
        assertThat(json.get("zeroOrderEntropyBits").asDouble()).isCloseTo(3.245, within(0.001));
    }

    @Test
    void aWorkspaceKeepsWhatKindOfSequenceItHolds() {
        String saved = folder.resolve("a.relscope").toString();
        Console.output("convert", "words:b a b", saved);
        assertThat(Console.output("query", saved, "access", "2", "--json"))
                .isEqualTo("{\"query\":\"access 2\",\"answer\":\"b\"}\n");
    }
}

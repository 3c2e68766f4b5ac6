package org.relscope.internal.read.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;

class SequenceReaderTest {
    private static List<String> symbols(String format, byte[] content) {
        Reading reading = RelationReader.read(Input.of("in", content), Format.named(format), Progress.NONE);
        Sequence sequence = Sequences.declaredIn(reading.relation()).orElseThrow();
        return Arrays.stream(sequence.toArray())
                .mapToObj(sequence.alphabet()::name)
                .toList();
    }

    private static List<String> symbols(String format, String content) {
        return symbols(format, content.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void bitsAndNumbersMayBeGroupedAndBracketed() {
        assertThat(symbols("bits", "[0, 1]\r\n1_0 | 1")).containsExactly("0", "1", "1", "0", "1");
        assertThat(symbols("numbers", "{3; 007,\n0}")).containsExactly("3", "7", "0");
    }

    @Test
    void aTextIsItsCodePointsWithoutTheBreakThatEndsItsOnlyLine() {
        assertThat(symbols("text", "\ufeffa😀 \r\n")).containsExactly("a", "😀", " ");
        assertThat(symbols("text", "a\r\nb\n")).containsExactly("a", "\n", "b", "\n");
        assertThat(symbols("text", "\ufeffé\n".getBytes(StandardCharsets.UTF_16LE)))
                .containsExactly("é");
    }

    @Test
    void aCharacterOfTwoUnitsMayLieAcrossTheBuffersEnd() {
        assertThat(symbols("text", "a" + "😀".repeat(20_000))).hasSize(20_001).containsOnly("a", "😀");
    }

    @Test
    void wordsKeepTheirCaseAndPunctuation() {
        assertThat(symbols("words", " To be,\tor\n\nto be")).containsExactly("To", "be,", "or", "to", "be");
    }

    @Test
    void aWrongSymbolIsRefusedWithItsLine() {
        assertThatThrownBy(() -> symbols("bits", "01\n\n1x")).hasMessage("in, line 3: a bit is 0 or 1, not \"x\"");
        assertThatThrownBy(() -> symbols("numbers", "1\n-2\n3"))
                .hasMessageStartingWith("in, line 2: a symbol must be a whole number");
        assertThatThrownBy(() -> symbols("numbers", "2147483647")).hasMessageContaining("from 0 to 2147483646");
    }
}

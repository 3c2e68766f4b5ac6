package org.relscope.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Font;
import java.io.InputStream;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpanTest {
    @Test
    void onlyTheMissingSymbolChangesFont() {
        assertThat(Span.of("A ∩ B₁", Typeface.SANS_BOLD))
                .containsExactly(
                        new Span("A ", Typeface.SANS_BOLD, false),
                        new Span("∩", Typeface.MONO_BOLD, false),
                        new Span(" B₁", Typeface.SANS_BOLD, false));
        assertThat(Span.of("Tₖ", Typeface.MONO)).extracting(Span::face).containsExactly(Typeface.MONO, Typeface.SANS);
        assertThat(Span.of("", Typeface.MONO)).extracting(Span::text).containsExactly("");
    }

    @Test
    void aForeignPhraseIsOneSpan() {
        assertThat(Span.of("row תל אביב", Typeface.SANS))
                .containsExactly(new Span("row ", Typeface.SANS, false), new Span("תל אביב", Typeface.SANS, true));
    }

    @Test
    void aSymbolLeavesTheWidthOfTheWordsAroundIt() {
        TextStyle style = Typeface.SANS.at(100, Palette.LIGHT.paper());
        assertThat(AwtFonts.width("patterns ⋈ joined", style))
                .isCloseTo(AwtFonts.width("patterns  joined", style) + 100 * Typeface.MONO_ADVANCE, within(0.1));
    }

    @ParameterizedTest
    @EnumSource(Typeface.class)
    void theCharacterMapAgreesWithJava2d(Typeface face) throws Exception {
        BitSet characters = CharacterMap.of(face);
        try (InputStream in = face.open()) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, in);
            assertThat(IntStream.range(0x2070, 0x2c00)
                            .filter(symbol -> characters.get(symbol) && !font.canDisplay(symbol)))
                    .isEmpty();
            assertThat(IntStream.rangeClosed('¡', 'ÿ').filter(letter -> letter != 0xad && !characters.get(letter)))
                    .isEmpty();
        }
    }

    @Test
    void everySymbolOfTheCaptionsIsInOneOfTheFonts() {
        for (Typeface face : Typeface.values()) {
            assertThat(Span.of("∈∩∪⋈∧∨⊄↦⟨⟩⌈⌉⌊⌋✕→×²₁ₖ₋≤≥−…", face)).noneMatch(Span::isForeign);
        }
    }
}

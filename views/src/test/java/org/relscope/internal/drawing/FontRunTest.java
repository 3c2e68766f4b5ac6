package org.relscope.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Font;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FontRunTest {
    @Test
    void onlyTheMissingSymbolChangesFont() {
        assertThat(FontRun.of("A ∩ B₁", Typeface.SANS_BOLD))
                .containsExactly(
                        new FontRun("A ", Typeface.SANS_BOLD, false),
                        new FontRun("∩", Typeface.MONO_BOLD, false),
                        new FontRun(" B₁", Typeface.SANS_BOLD, false));
        assertThat(FontRun.of("Tₖ", Typeface.MONO))
                .extracting(FontRun::face)
                .containsExactly(Typeface.MONO, Typeface.SANS);
        assertThat(FontRun.of("", Typeface.MONO)).extracting(FontRun::text).containsExactly("");
    }

    @Test
    void aForeignPhraseIsOneSpan() {
        assertThat(FontRun.of("row תל אביב", Typeface.SANS))
                .containsExactly(
                        new FontRun("row ", Typeface.SANS, false), new FontRun("תל אביב", Typeface.SANS, true));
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
        try (InputStream in = new ByteArrayInputStream(face.file())) {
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
            assertThat(FontRun.of("∈∩∪⋈∧∨⊄↦⟨⟩⌈⌉⌊⌋✕→×²₁ₖ₋≤≥−…", face)).noneMatch(FontRun::isForeign);
        }
    }
}

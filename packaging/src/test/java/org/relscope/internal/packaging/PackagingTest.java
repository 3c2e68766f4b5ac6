package org.relscope.internal.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.relscope.internal.about.About;

class PackagingTest {
    @Test
    void aLibraryWhoseLicenceIsNotListedIsFound() throws IOException {
        List<Path> jars = Stream.of("relscope-model-1.jar", "rdf4j-model-5.jar", "stranger-1.jar")
                .map(Path::of)
                .toList();
        assertThat(new Licences(Path.of("licences")).unlisted(jars)).containsExactly(Path.of("stranger-1.jar"));
    }

    @Test
    void theIconHasTheSizeThatItsWrappersState() throws IOException {
        BufferedImage icon = ImageIO.read(About.icon());
        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(256);
    }

    @Test
    void anIconsWrapperStatesItsLengths() {
        byte[] png = {1, 2, 3};
        assertThat(HexFormat.of().formatHex(Icons.of(Host.WINDOWS, png)))
                .isEqualTo("000001000100" + "0000000001002000" + "0300000016000000" + "010203");
        assertThat(HexFormat.of().formatHex(Icons.of(Host.MACOS, png)))
                .isEqualTo("69636e7300000013" + "696330380000000b" + "010203");
    }
}

package org.relscope.internal.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.about.About;
import org.relscope.internal.host.Host;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PackagingTest {
    @Test
    void theMsiHasEveryFileOfTheImageUnderAnIdentityThatLaterVersionsKeep(@TempDir Path work) throws Exception {
        Path image = work.resolve("image");
        Folders.write(image.resolve("Relscope.exe"), new byte[1]);
        Folders.write(image.resolve("app/Q&A.md"), new byte[1]);
        Document first = wix(new Msi(work, image, work.resolve("icon.ico"), "1.1.0-SNAPSHOT"));
        Folders.write(image.resolve("app/A new file"), new byte[1]);
        Document second = wix(new Msi(work, image, work.resolve("icon.ico"), "1.2.0"));

        assertThat(values(first, "File", "Name")).containsExactlyInAnyOrder("Relscope.exe", "Q&A.md");
        assertThat(values(first, "Product", "Version")).containsExactly("1.1.0");
        assertThat(values(first, "ComponentRef", "Id")).hasSameElementsAs(values(first, "Component", "Id"));
        assertThat(values(second, "Component", "Guid"))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .containsAll(values(first, "Component", "Guid"));
    }

    private static Document wix(Msi msi) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(msi.source())));
    }

    private static List<String> values(Document wix, String element, String attribute) {
        NodeList found = wix.getElementsByTagName(element);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> ((Element) found.item(index)).getAttribute(attribute))
                .toList();
    }

    @Test
    void theIconHasTheSizeThatItsWrappersState() throws IOException {
        BufferedImage icon = ImageIO.read(About.icon());
        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(256);
    }

    @Test
    void anIconsWrapperStatesItsLengths() {
        byte[] png = {1, 2, 3};
        assertThat(HexFormat.of().formatHex(Icons.of(Host.Family.WINDOWS, png)))
                .isEqualTo("000001000100" + "0000000001002000" + "0300000016000000" + "010203");
        assertThat(HexFormat.of().formatHex(Icons.of(Host.Family.MACOS, png)))
                .isEqualTo("69636e7300000013" + "696330380000000b" + "010203");
    }
}

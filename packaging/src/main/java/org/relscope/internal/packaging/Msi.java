package org.relscope.internal.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.relscope.internal.core.support.Resources;
import org.relscope.internal.core.support.Xml;

/** Wraps a Windows image in an installer for one user. {@code relscope.wxs} describes all but the list of files. */
record Msi(Path work, Path image, Path icon, String version) {
    /** The launcher that has no console. */
    static final String WINDOW = "RelscopeWindow";

    /**
     * wixl has no element for the environment, so its table and its two standard actions are added afterwards. "=-" sets
     * the variable on installing and takes our part out on removing, and [~] is what it held before.
     */
    private static final List<String> PATH_ENTRY = List.of(
            "CREATE TABLE `Environment` (`Environment` CHAR(72) NOT NULL, `Name` CHAR(255) NOT NULL LOCALIZABLE,"
                    + " `Value` CHAR(255) LOCALIZABLE, `Component_` CHAR(72) NOT NULL PRIMARY KEY `Environment`)",
            "INSERT INTO `Environment` (`Environment`, `Name`, `Value`, `Component_`)"
                    + " VALUES ('Path', '=-PATH', '[~];[INSTALLDIR]', 'Desktop')",
            "INSERT INTO `InstallExecuteSequence` (`Action`, `Sequence`) VALUES ('RemoveEnvironmentStrings', 3300)",
            "INSERT INTO `InstallExecuteSequence` (`Action`, `Sequence`) VALUES ('WriteEnvironmentStrings', 5200)");

    Path build() throws IOException {
        Tools.require("wixl", "wixl");
        Tools.require("msibuild", "msitools");
        Path msi = work.resolve("installer.msi");
        Tools.run("wixl", "--arch", "x64", "--output", msi, Files.writeString(work.resolve("relscope.wxs"), source()));
        for (String query : PATH_ENTRY) {
            Tools.run("msibuild", msi, "-q", query);
        }
        return msi;
    }

    String source() throws IOException {
        List<String> components = new ArrayList<>();
        String files = contentOf(image, components);
        Map<String, String> values = Map.ofEntries(
                // Windows Installer takes numbers alone.
                Map.entry("version", version.replaceFirst("-.*", "")),
                Map.entry("vendor", Installer.VENDOR),
                Map.entry("icon", sourceOf(icon)),
                Map.entry("window", WINDOW + ".exe"),
                Map.entry("files", files),
                Map.entry("components", String.join("\n", components)));
        return Resources.filled(Msi.class, "relscope.wxs", values);
    }

    /** wixl finds files only from the folder of its source. */
    private String sourceOf(Path file) {
        return Xml.text(work.relativize(file).toString());
    }

    /** Each file is a component whose identity follows from its path, as Windows counts components across versions. */
    private String contentOf(Path folder, List<String> components) throws IOException {
        StringBuilder xml = new StringBuilder();
        for (Path entry : Folders.list(folder)) {
            String path = image.relativize(entry).toString().replace('\\', '/');
            String guid = UUID.nameUUIDFromBytes(("relscope/" + path).getBytes(UTF_8))
                    .toString()
                    .toUpperCase(Locale.ROOT);
            String id = "_" + guid.replace("-", "");
            String name = Xml.text(Folders.nameOf(entry));
            if (Files.isDirectory(entry)) {
                xml.append("<Directory Id=\"%s\" Name=\"%s\">\n".formatted(id, name))
                        .append(contentOf(entry, components))
                        .append("</Directory>\n");
            } else {
                xml.append("<Component Id=\"%s\" Guid=\"%s\" Win64=\"yes\">".formatted(id, guid))
                        .append("<File Id=\"%s\" Name=\"%s\" Source=\"%s\" KeyPath=\"yes\"/>"
                                .formatted(id, name, sourceOf(entry)))
                        .append("</Component>\n");
                components.add("<ComponentRef Id=\"" + id + "\"/>");
            }
        }
        return xml.toString();
    }
}

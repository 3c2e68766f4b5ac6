package org.relscope.internal.read.archives;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.XmlInput;

/** An .xlsx workbook. Each sheet is given as CSV, so that it is read by the same rules as a saved or pasted table. */
final class Workbook implements Archive {
    static final String INDEX = "xl/workbook.xml";

    private static final String RELATIONSHIPS = "xl/_rels/workbook.xml.rels";

    private final Input input;
    private final Zip zip;
    private final Map<String, String> entryOfSheet = new LinkedHashMap<>();
    private final List<String> visible = new ArrayList<>();
    private Optional<String> textsEntry = Optional.empty();

    Workbook(Input input, Zip zip) throws IOException {
        this.input = input;
        this.zip = zip;
        Map<String, String> entryOfId = readRelationships();
        try (XmlInput xml = new XmlInput(zip.part(INDEX), Progress.NONE)) {
            while (xml.next()) {
                // A sheet that holds only a chart has no entry here.
                if (xml.isStart() && xml.name().equals("sheet") && entryOfId.containsKey(xml.required("id"))) {
                    String name = xml.required("name");
                    entryOfSheet.put(name, entryOfId.getOrDefault(xml.required("id"), ""));
                    if (xml.attribute("state").orElse("visible").equals("visible")) {
                        visible.add(name);
                    }
                    EntryNames.requireWithinLimit(input, visible.size() + entryOfSheet.size());
                }
            }
        }
    }

    private Map<String, String> readRelationships() throws IOException {
        Map<String, String> entryOfId = new HashMap<>();
        try (XmlInput xml = new XmlInput(zip.part(RELATIONSHIPS), Progress.NONE)) {
            while (xml.next()) {
                if (xml.isStart() && xml.name().equals("Relationship")) {
                    String target = xml.required("Target");
                    String entry = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                    if (xml.required("Type").endsWith("/worksheet")) {
                        entryOfId.put(xml.required("Id"), entry);
                        EntryNames.requireWithinLimit(input, entryOfId.size());
                    } else if (xml.required("Type").endsWith("/sharedStrings")) {
                        textsEntry = Optional.of(entry);
                    }
                }
            }
        }
        return entryOfId;
    }

    @Override
    public List<String> parts() {
        return List.copyOf(entryOfSheet.keySet());
    }

    @Override
    public List<String> likelyParts(String archiveName) {
        List<String> sheets = visible.isEmpty() ? parts() : visible;
        List<String> edges = sheets.stream().filter("edges"::equalsIgnoreCase).toList();
        return edges.isEmpty() ? sheets : edges;
    }

    @Override
    public Input part(String name) throws IOException {
        Input cells = zip.part(entryOfSheet.getOrDefault(name, ""));
        List<String> texts = textsEntry.isPresent() ? readTexts(zip.part(textsEntry.get())) : List.of();
        int width = SheetText.width(cells, texts);
        return input.part(name, progress -> new SheetText(new XmlInput(cells, progress), texts, width))
                .in(StandardCharsets.UTF_8);
    }

    @Override
    public boolean isWorkbook() {
        return true;
    }

    /** The texts that cells refer to by number. */
    private static List<String> readTexts(Input entry) throws IOException {
        int bytesOfAString = 48;
        List<String> texts = new ArrayList<>();
        long bytes = 0;
        try (XmlInput xml = new XmlInput(entry, Progress.NONE)) {
            while (xml.next()) {
                if (xml.isStart() && xml.name().equals("si")) {
                    String text = SheetText.content(xml);
                    texts.add(text);
                    bytes += bytesOfAString + text.length();
                    if (bytes > Limits.MOST_BYTES_HELD) {
                        throw entry.error("the workbook has more than " + (Limits.MOST_BYTES_HELD >> 20)
                                + " MiB of text; save the sheet as CSV");
                    }
                }
            }
        }
        return texts;
    }
}

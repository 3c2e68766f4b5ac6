package org.relscope.internal.features.explore;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relscope.internal.core.trace.Breakpoint;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Selection;

/** The window's part of a workspace, as named texts. A setting that means nothing here is ignored. */
public record ViewSettings(Workbench workbench, Panes panes) {
    private static final String VIEWPOINT = "at-";

    public Map<String, String> capture() {
        Map<String, String> view = new TreeMap<>();
        view.put("tool", panes.toolProperty().get().name().toLowerCase(Locale.ROOT));
        view.put("follow", Boolean.toString(panes.followingProperty().get()));
        view.put(
                "copies",
                Boolean.toString(panes.overlays().marksCopiesProperty().get()));
        view.put("visits", panes.overlays().showsVisitsProperty().get() ? "true" : "");
        view.put("costs", panes.overlays().showsCostsProperty().get() ? "true" : "");
        view.put("graph", panes.showsGraph() ? "true" : "");
        view.put("matrix", panes.showsMatrixOfSequence() ? "true" : "");
        panes.enlargedProperty().get().ifPresent(id -> view.put("enlarged", id));
        workbench.selectionProperty().get().ifPresent(selection -> view.put("selection", selection.line()));
        view.put(
                "breakpoints",
                workbench.player().breakpointsProperty().get().stream()
                        .map(Breakpoint::title)
                        .collect(Collectors.joining(", ")));
        panes.sync()
                .viewpoints()
                .forEach((id, numbers) -> view.put(
                        VIEWPOINT + id, numbers.stream().map(String::valueOf).collect(Collectors.joining(" "))));
        view.values().removeIf(String::isEmpty);
        return view;
    }

    public void restore(Map<String, String> view) {
        panes.sync().catchUp();
        panes.toolProperty()
                .set(Arrays.stream(Tool.values())
                        .filter(tool -> tool.name().equalsIgnoreCase(view.get("tool")))
                        .findFirst()
                        .orElse(Tool.ASK));
        panes.followingProperty().set(!"false".equals(view.get("follow")));
        panes.overlays().marksCopiesProperty().set(!"false".equals(view.get("copies")));
        panes.overlays().showsVisitsProperty().set("true".equals(view.get("visits")));
        panes.overlays().showsCostsProperty().set("true".equals(view.get("costs")));
        panes.showGraph("true".equals(view.get("graph")));
        if ("true".equals(view.get("matrix")) && panes.picture().sequence().isPresent()) {
            panes.turnTab();
        }
        panes.enlarge(Optional.ofNullable(view.get("enlarged")));
        workbench
                .selectionProperty()
                .set(Selection.parse(
                        view.getOrDefault("selection", ""), workbench.version().relation()));
        workbench.player().clearBreakpoints();
        Arrays.stream(view.getOrDefault("breakpoints", "").split(", ", -1))
                .flatMap(title -> Breakpoint.titled(title).stream())
                .forEach(workbench.player()::toggle);
        Map<String, List<Double>> viewpoints = new HashMap<>();
        view.forEach((key, text) -> {
            if (key.startsWith(VIEWPOINT) && text.matches("(-?[0-9]{1,15}(\\.[0-9]+)?(E-?[0-9]{1,2})?( |$)){1,99}")) {
                viewpoints.put(
                        key.substring(VIEWPOINT.length()),
                        Arrays.stream(text.split(" ")).map(Double::valueOf).toList());
            }
        });
        panes.sync().restore(viewpoints);
    }
}

package org.relscope.internal.features.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.relscope.internal.measure.compare.Finding;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.parts.controls.Nodes;

/** What an experiment or a search did and, for each thing that a paper found, whether this run agrees. */
final class FindingsPane {
    private static final double WIDTH = 640;

    private final VBox entries = new VBox(8);
    private final ScrollPane scroll = Nodes.styled(new ScrollPane(entries), "findings");
    private List<Object> shown = List.of();

    FindingsPane(ObservableValue<Report> report) {
        entries.setId("findings");
        entries.setPadding(new Insets(8, 12, 8, 12));
        scroll.setFitToWidth(true);
        scroll.setPrefWidth(WIDTH);
        scroll.setMinWidth(WIDTH * 0.75);
        report.subscribe(this::show);
    }

    Node node() {
        return scroll;
    }

    private void show(Report report) {
        List<Object> wanted = List.of(report.preface(), report.findings());
        if (!wanted.equals(shown)) {
            shown = wanted;
            entries.getChildren()
                    .setAll(report.findings().stream().map(FindingsPane::entry).toList());
            entries.getChildren()
                    .add(Nodes.styled(
                            paragraph(report.preface()), report.findings().isEmpty() ? Styles.TEXT_BOLD : "hint"));
        }
    }

    private static Node entry(Finding finding) {
        Label verdict = switch (finding.agreement()) {
            case AGREES ->
                Nodes.styled(new Label(finding.agreement().word(), new FontIcon(Feather.CHECK)), Styles.SUCCESS);
            case DIFFERS ->
                Nodes.styled(new Label(finding.agreement().word(), new FontIcon(Feather.X)), Styles.WARNING);
            case UNKNOWN ->
                Nodes.hint(
                        finding.here().isEmpty() ? "Open" : finding.agreement().word());
        };
        verdict.setMinWidth(76);
        VBox words = new VBox(
                paragraph("The paper: " + finding.paper()),
                Nodes.styled(paragraph("This run: " + (finding.here().isEmpty() ? "…" : finding.here())), "hint"));
        return new HBox(6, Nodes.styled(verdict, Styles.TEXT_BOLD), words);
    }

    private static Label paragraph(String text) {
        Label label = Nodes.wrapping("");
        label.setText(text);
        return label;
    }
}

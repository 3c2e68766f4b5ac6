package org.relscope.internal.parts.controls;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Notices;

/** Shows a notice in the status line, where it covers no picture. A note leaves by itself; an error or an offer stays until it is dismissed or outdated. */
public final class NoticeBanner {
    private static final Duration READING_TIME = Duration.seconds(9);
    private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

    private NoticeBanner() {}

    /** The line grows for a long notice, and the work under way stays in view beside it. */
    public static Node over(StatusBar bar, JobQueue jobs, Node whileIdle) {
        Region work = WorkSlot.of(jobs, whileIdle);
        bar.getRightItems().add(work);
        FontIcon icon = new FontIcon(Feather.INFO);
        Label text = Nodes.wrapping("notice");
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox offers = Nodes.row(6);
        offers.setMinWidth(Region.USE_PREF_SIZE);
        HBox banner = Nodes.styled(
                new HBox(
                        8,
                        icon,
                        text,
                        offers,
                        UserAction.iconButton("dismiss-notice", "Dismiss", Feather.X, jobs.notices()::clear)),
                "notice");
        work.widthProperty()
                .subscribe(width -> StackPane.setMargin(
                        banner, new Insets(0, width.doubleValue() > 0 ? width.doubleValue() + 20 : 0, 0, 0)));
        PauseTransition expiry = new PauseTransition(READING_TIME);
        expiry.setOnFinished(event -> jobs.notices().clear());
        Nodes.showWhile(banner, jobs.notices().currentProperty().map(Optional::isPresent));
        jobs.notices().currentProperty().subscribe(shown -> {
            expiry.stop();
            text.setText(shown.map(Notices.Notice::text).orElse(""));
            shown.ifPresent(notice -> {
                offers.getChildren()
                        .setAll(notice.offers().stream()
                                .map(offer -> new UserAction("offer", offer.text(), offer.action())
                                        .labelledButton(offer.text()))
                                .toList());
                banner.pseudoClassStateChanged(ERROR, notice.isError());
                icon.setIconCode(notice.isError() ? Feather.ALERT_TRIANGLE : Feather.INFO);
                if (!notice.isError() && notice.offers().isEmpty()) {
                    expiry.playFromStart();
                }
            });
        });
        return new StackPane(bar, banner);
    }
}

package org.relscope.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Window;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.relscope.internal.about.About;
import org.relscope.internal.host.LinuxDesktop;

/** These tests have no window manager; {@code check-deb.sh} looks at the outcome under one. */
@EnabledOnOs(OS.LINUX)
class LinuxDesktopTest extends WindowFixture {
    private boolean takesInput() {
        return onFx(() -> Window.getWindows().stream()
                .filter(shown -> shown.getTitle().endsWith("– " + About.NAME))
                .findFirst()
                .orElseThrow()
                .isEnabled());
    }

    @Test
    void thisJavaFxLetsAWindowBeCountedAsBlocked() {
        Runnable release = onFx(LinuxDesktop::keepWindowsMaximised);
        assertThat(takesInput()).isFalse();
        interact(release);
        assertThat(takesInput()).isTrue();
    }

    @Test
    void aDialogStillBlocksTheWindowUntilItCloses() {
        shortcut(KeyCode.E);
        assertThat(takesInput()).isFalse();
        clickOn("Cancel");
        assertThat(takesInput()).isTrue();
    }

    @Test
    void theMenuEntryNamesTheClassThatTheWindowsGet() {
        assertThat(Path.of("../packaging/linux/Relscope.desktop")).content().contains("StartupWMClass=" + About.NAME);
    }
}

package org.relscope.internal.host;

import com.sun.glass.ui.Application;
import com.sun.glass.ui.Window;
import java.lang.reflect.Field;
import java.util.List;

/** What JavaFX 21 has no public way to get right on a Linux desktop. Each method does nothing on other systems. */
public final class LinuxDesktop {
    private LinuxDesktop() {}

    /** Sets the class by which the desktop finds the menu entry and icon of the windows that are made from now on. */
    public static void nameWindows(String name) {
        if (Host.Family.LINUX.isCurrent()) {
            Application.GetApplication().setName(name);
        }
    }

    /**
     * To be called before a modal dialog is shown. JavaFX fixes the size of each window that a dialog blocks, and a window
     * manager then takes it out of the maximised state. JavaFX leaves alone a window that it counts as blocked already.
     *
     * @return what takes the extra count back, once the dialog has blocked the windows itself
     */
    public static Runnable keepWindowsMaximised() {
        List<Window> windows = Host.Family.LINUX.isCurrent() ? List.copyOf(Window.getWindows()) : List.of();
        countAsBlocked(windows, 1);
        return () -> countAsBlocked(windows, -1);
    }

    private static void countAsBlocked(List<Window> windows, int change) {
        try {
            Field count = Window.class.getDeclaredField("disableCount");
            count.setAccessible(true);
            for (Window window : windows) {
                count.setInt(window, count.getInt(window) + change);
            }
        } catch (ReflectiveOperationException | RuntimeException otherJavaFx) {
            // Then a dialog may shrink the window, and nothing else differs.
        }
    }
}

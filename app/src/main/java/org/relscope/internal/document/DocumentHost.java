package org.relscope.internal.document;

import java.util.Map;
import org.relscope.internal.read.io.Input;

/** What opening and saving need of the window. */
public interface DocumentHost {
    /** Asks whether the edits may go, and runs {@code goOn} once they have been saved or given up. */
    void askAboutEdits(Version atStake, Runnable goOn);

    /** Asks about saving over a file that something else has changed.  */
    void askAboutChangedFile(Saver.Conflict conflict);

    void preview(Opener.Import request);

    void showBrokenDump(Input dump);

    /** The player's, from 0. */
    int step();

    /** The window's part of a workspace. */
    Map<String, String> viewSettings();

    void restoreView(Map<String, String> settings);
}

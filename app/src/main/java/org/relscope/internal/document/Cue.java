package org.relscope.internal.document;

/** Where the player stands when a trace arrives. A step that the trace lacks means its last. */
public record Cue(int step, boolean plays) {
    public static final Cue PAUSED = new Cue(0, false);
    public static final Cue PLAYING = new Cue(0, true);
    public static final Cue FINISHED = new Cue(Integer.MAX_VALUE, false);
}

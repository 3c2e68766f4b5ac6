package org.relscope.internal.explorer;

/** Something that the user should read: a note on what was assumed, or why something failed. */
public record Notice(String text, boolean isError) {}

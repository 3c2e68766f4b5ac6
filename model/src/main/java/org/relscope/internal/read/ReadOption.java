package org.relscope.internal.read;

/** Something that a file may leave open, and that the user can settle. */
public enum ReadOption {
    HEADER,
    TWO_SIDED,
    FROM_ONE,
    ENCODING
}

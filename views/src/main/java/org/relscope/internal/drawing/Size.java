package org.relscope.internal.drawing;

/** A width and a height on a surface. */
public record Size(double width, double height) {}

package org.relscope.internal.layout;

/** One line of the inspector. */
public record Fact(String name, String value) {}

package org.relscope.internal.core.layout;

/** One line of the inspector. */
public record Fact(String name, String value) {}

package org.relscope.internal.explorer;

import java.util.Optional;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.Recipe;

/** What the window shows first. With no query, a sample brings its own. */
public record Opening(Source source, Recipe recipe, Optional<String> query) {}

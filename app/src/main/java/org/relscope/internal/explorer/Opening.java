package org.relscope.internal.explorer;

import java.util.Optional;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.Recipe;

/** What the window shows first. Where the recipe or the query is not given, a sample, a dump or a workspace brings its own. */
public record Opening(Source source, Optional<Recipe> recipe, Optional<String> query) {}

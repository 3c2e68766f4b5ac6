package org.relscope.internal.explorer;

import java.util.Optional;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.StructureSpec;

/** What the window shows first. Where the spec or the query is not given, a sample, a dump or a workspace brings its own. */
public record Opening(Source source, Optional<StructureSpec> spec, Optional<String> query) {}

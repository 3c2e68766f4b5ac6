/** Finds the first occurrence of each block by Karp–Rabin fingerprints. Start with SourceFinder. */
@NullMarked
package org.relscope.internal.structures.blocktree.sources;

import org.jspecify.annotations.NullMarked;

/** RDF as k²-triples: a dictionary, a tree for each predicate, triple patterns, joins and updates. */
@NullMarked
package org.relscope.internal.rdf;

import org.jspecify.annotations.NullMarked;

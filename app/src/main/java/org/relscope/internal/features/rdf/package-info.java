/** RDF data: its predicates, patterns, joins and updates. */
@NullMarked
package org.relscope.internal.features.rdf;

import org.jspecify.annotations.NullMarked;

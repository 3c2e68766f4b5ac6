/** The library for course assignments: load a relation into a structure, ask it, read its arrays, and check your own. */
@NullMarked
package org.relscope.library;

import org.jspecify.annotations.NullMarked;

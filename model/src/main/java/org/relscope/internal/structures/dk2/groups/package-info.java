/** T and L as changing sequences of groups of siblings, plain or coded by a vocabulary. */
@NullMarked
package org.relscope.internal.structures.dk2.groups;

import org.jspecify.annotations.NullMarked;

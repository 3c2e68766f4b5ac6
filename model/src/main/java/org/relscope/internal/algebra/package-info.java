/** Makes relations: of two others, or from a seed. */
package org.relscope.internal.algebra;

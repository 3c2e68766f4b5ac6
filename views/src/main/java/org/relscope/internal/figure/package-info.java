/** Figures for export: views arranged on one sheet, and written as SVG or PNG. */
@NullMarked
package org.relscope.internal.figure;

import org.jspecify.annotations.NullMarked;

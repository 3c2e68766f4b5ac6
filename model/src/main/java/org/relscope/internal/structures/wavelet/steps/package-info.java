/** The listings and captions of the steps on a wavelet tree. */
@NullMarked
package org.relscope.internal.structures.wavelet.steps;

import org.jspecify.annotations.NullMarked;

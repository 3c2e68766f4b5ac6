/** Measures structures against each other, and repeats the papers' experiments. */
package org.relscope.internal.measure;

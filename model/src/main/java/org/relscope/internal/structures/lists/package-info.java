/** Adjacency lists: plain, or compressed with QMX or Rice-runs, as in Quijada-Fuentes, Penabad, Ladra and Gutiérrez, "Compressed Data Structures for Binary Relations in Practice". */
@NullMarked
package org.relscope.internal.structures.lists;

import org.jspecify.annotations.NullMarked;

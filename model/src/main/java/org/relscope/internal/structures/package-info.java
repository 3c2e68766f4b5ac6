/** The structures, one family to a folder. Only the catalogue names them. */
package org.relscope.internal.structures;

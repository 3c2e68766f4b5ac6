/** Lessons, worksheets and practice. */
package org.relscope.internal.teach;

/** The main window and its menus: the only package that knows every feature. */
@NullMarked
package org.relscope.internal.shell;

import org.jspecify.annotations.NullMarked;

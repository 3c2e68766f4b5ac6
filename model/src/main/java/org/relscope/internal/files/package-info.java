/** Opens and saves: the choice among formats, workspaces and the samples. */
package org.relscope.internal.files;

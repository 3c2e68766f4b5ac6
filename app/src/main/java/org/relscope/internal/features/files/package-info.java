/** Opening, importing, making and saving relations. */
@NullMarked
package org.relscope.internal.features.files;

import org.jspecify.annotations.NullMarked;

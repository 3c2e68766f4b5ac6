/** Arrays that another program wrote, and what decoding them finds. */
@NullMarked
package org.relscope.internal.core.dump;

import org.jspecify.annotations.NullMarked;

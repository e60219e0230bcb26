/** The task {@code forward}. */
@NullMarked
package org.jbs.dsl.internal.kinds.forward;

import org.jspecify.annotations.NullMarked;

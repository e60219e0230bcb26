/** The task {@code cover}. */
@NullMarked
package org.jbs.dsl.internal.kinds.cover;

import org.jspecify.annotations.NullMarked;

/** The task {@code dominate}, and what {@code cover} and {@code forward} share with it. */
@NullMarked
package org.jbs.dsl.internal.kinds.dominate;

import org.jspecify.annotations.NullMarked;

/** The task {@code discover}. */
@NullMarked
package org.jbs.dsl.internal.kinds.discover;

import org.jspecify.annotations.NullMarked;

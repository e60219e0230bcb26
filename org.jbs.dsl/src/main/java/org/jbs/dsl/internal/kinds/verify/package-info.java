/** The task {@code verify}, and what {@code discover} shares with it. */
@NullMarked
package org.jbs.dsl.internal.kinds.verify;

import org.jspecify.annotations.NullMarked;

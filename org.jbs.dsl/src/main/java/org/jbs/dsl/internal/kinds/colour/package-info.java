/** The task {@code colour}. */
@NullMarked
package org.jbs.dsl.internal.kinds.colour;

import org.jspecify.annotations.NullMarked;

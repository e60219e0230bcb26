/** The task {@code select}. */
@NullMarked
package org.jbs.dsl.internal.kinds.select;

import org.jspecify.annotations.NullMarked;

/** The task {@code allocate}. */
@NullMarked
package org.jbs.dsl.internal.kinds.allocate;

import org.jspecify.annotations.NullMarked;

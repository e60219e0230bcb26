/** The task {@code analyse}. */
@NullMarked
package org.jbs.dsl.internal.kinds.analyse;

import org.jspecify.annotations.NullMarked;

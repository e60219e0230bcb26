/** The task {@code replay}. */
@NullMarked
package org.jbs.dsl.internal.kinds.replay;

import org.jspecify.annotations.NullMarked;

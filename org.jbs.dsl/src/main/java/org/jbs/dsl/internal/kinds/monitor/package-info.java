/** The task {@code monitor}. */
@NullMarked
package org.jbs.dsl.internal.kinds.monitor;

import org.jspecify.annotations.NullMarked;

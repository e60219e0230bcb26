/** The task {@code schedule}. */
@NullMarked
package org.jbs.dsl.internal.kinds.schedule;

import org.jspecify.annotations.NullMarked;

/** The task {@code serve}. */
@NullMarked
package org.jbs.dsl.internal.kinds.serve;

import org.jspecify.annotations.NullMarked;

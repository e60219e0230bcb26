/** The task {@code insert}. */
@NullMarked
package org.jbs.dsl.internal.kinds.insert;

import org.jspecify.annotations.NullMarked;

/** What a kind of task declares. */
@NullMarked
package org.jbs.dsl.internal.kinds.spi;

import org.jspecify.annotations.NullMarked;

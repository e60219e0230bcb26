/** What the tasks share whose answers may leave users out. */
@NullMarked
package org.jbs.dsl.internal.kinds.partial;

import org.jspecify.annotations.NullMarked;

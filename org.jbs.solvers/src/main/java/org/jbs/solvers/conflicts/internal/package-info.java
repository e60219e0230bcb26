/** Geometry behind {@link org.jbs.solvers.conflicts.LinkLayout}. */
@NullMarked
package org.jbs.solvers.conflicts.internal;

import org.jspecify.annotations.NullMarked;

/** Algorithms, bounds and checker of {@link org.jbs.solvers.selection.Selection}. */
@NullMarked
package org.jbs.solvers.selection.internal;

import org.jspecify.annotations.NullMarked;

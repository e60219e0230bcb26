/** Algorithms, bounds and the checker for colourings. */
@NullMarked
package org.jbs.solvers.colouring.internal;

import org.jspecify.annotations.NullMarked;

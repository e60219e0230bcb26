/** Algorithms, bounds and checkers for bandwidth allocation and its polytope. */
@NullMarked
package org.jbs.solvers.spectrum.internal;

import org.jspecify.annotations.NullMarked;

/**
 * Frequency intervals for the terminals of a point-to-multipoint system, and the polytope that all
 * such allocations span.
 */
@NullMarked
package org.jbs.solvers.spectrum;

import org.jspecify.annotations.NullMarked;

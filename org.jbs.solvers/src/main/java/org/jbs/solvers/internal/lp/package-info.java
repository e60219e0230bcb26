/**
 * Linear programs in pure Java, repeatable and counted in steps, so that previews can use them.
 *
 * <p>{@link org.jbs.solvers.internal.lp.CoverSimplex} covers demands by sets, which {@link
 * org.jbs.solvers.internal.lp.ColumnGeneration} finds; {@link
 * org.jbs.solvers.internal.lp.SparseProgram} is any other program. Both compute in doubles: a bound
 * is made from their duals in exact arithmetic.
 */
@NullMarked
package org.jbs.solvers.internal.lp;

import org.jspecify.annotations.NullMarked;

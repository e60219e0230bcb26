/** Exact distances and spatial search. */
@NullMarked
package org.jbs.solvers.internal.geometry;

import org.jspecify.annotations.NullMarked;

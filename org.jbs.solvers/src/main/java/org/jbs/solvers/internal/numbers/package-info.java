/** Exact arithmetic that several problems share. */
@NullMarked
package org.jbs.solvers.internal.numbers;

import org.jspecify.annotations.NullMarked;

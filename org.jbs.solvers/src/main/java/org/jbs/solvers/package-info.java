/** What all problems share: options, results, bounds and exact numbers. */
@NullMarked
package org.jbs.solvers;

import org.jspecify.annotations.NullMarked;

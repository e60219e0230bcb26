/** Algorithms, bounds, checkers and generators for code trees. */
@NullMarked
package org.jbs.solvers.codetree.internal;

import org.jspecify.annotations.NullMarked;

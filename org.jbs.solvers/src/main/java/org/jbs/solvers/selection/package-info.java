/** The heaviest set of nodes or links without a conflict. */
@NullMarked
package org.jbs.solvers.selection;

import org.jspecify.annotations.NullMarked;

/** Finding the fewest nodes whose queries confirm every edge and non-edge of a network. */
@NullMarked
package org.jbs.solvers.discovery;

import org.jspecify.annotations.NullMarked;

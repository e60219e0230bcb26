/** The lightest nodes that touch every edge. */
@NullMarked
package org.jbs.solvers.monitoring;

import org.jspecify.annotations.NullMarked;

/** Algorithms, bounds and checker of {@link org.jbs.solvers.monitoring.Monitoring}. */
@NullMarked
package org.jbs.solvers.monitoring.internal;

import org.jspecify.annotations.NullMarked;

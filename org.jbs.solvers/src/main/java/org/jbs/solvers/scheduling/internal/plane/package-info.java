/** The published algorithms for the plane, by name. They also run on a line. */
@NullMarked
package org.jbs.solvers.scheduling.internal.plane;

import org.jspecify.annotations.NullMarked;

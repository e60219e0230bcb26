/** Shares work and time among searches and threads. */
@NullMarked
package org.jbs.solvers.internal.run;

import org.jspecify.annotations.NullMarked;

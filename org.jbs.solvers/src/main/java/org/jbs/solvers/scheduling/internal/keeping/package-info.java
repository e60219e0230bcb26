/** Mends an earlier schedule with few changes. */
@NullMarked
package org.jbs.solvers.scheduling.internal.keeping;

import org.jspecify.annotations.NullMarked;

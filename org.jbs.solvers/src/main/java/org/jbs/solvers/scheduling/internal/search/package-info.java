/** Finds good schedules: a first answer in near-linear time, then local search. */
@NullMarked
package org.jbs.solvers.scheduling.internal.search;

import org.jspecify.annotations.NullMarked;

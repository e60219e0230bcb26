/** Algorithms, bounds and the checker for timetables. */
@NullMarked
package org.jbs.solvers.timetabling.internal;

import org.jspecify.annotations.NullMarked;

/** Link scheduling: time slices, each without a conflict, that meet every demand. */
@NullMarked
package org.jbs.solvers.timetabling;

import org.jspecify.annotations.NullMarked;

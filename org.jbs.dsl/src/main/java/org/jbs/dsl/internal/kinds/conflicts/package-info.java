/** The conflict graph that colour, select and timetable work on. */
@NullMarked
package org.jbs.dsl.internal.kinds.conflicts;

import org.jspecify.annotations.NullMarked;

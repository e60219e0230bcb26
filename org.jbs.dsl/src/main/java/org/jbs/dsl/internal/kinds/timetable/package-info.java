/** The task {@code timetable}. */
@NullMarked
package org.jbs.dsl.internal.kinds.timetable;

import org.jspecify.annotations.NullMarked;

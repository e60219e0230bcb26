/** Benchmarks of colour, select and timetable. */
@NullMarked
package org.jbs.bench.colour;

import org.jspecify.annotations.NullMarked;

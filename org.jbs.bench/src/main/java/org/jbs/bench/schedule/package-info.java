/** Schedules in the plane, beside the peers. */
@NullMarked
package org.jbs.bench.schedule;

import org.jspecify.annotations.NullMarked;

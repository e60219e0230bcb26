/** The checker of schedules. It shares no code with the searches, bar geometry and arithmetic. */
@NullMarked
package org.jbs.solvers.scheduling.internal.check;

import org.jspecify.annotations.NullMarked;

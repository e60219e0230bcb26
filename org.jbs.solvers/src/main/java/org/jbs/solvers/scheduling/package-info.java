/** Joint base station scheduling: a station and a round for every user, in the fewest rounds. */
@NullMarked
package org.jbs.solvers.scheduling;

import org.jspecify.annotations.NullMarked;

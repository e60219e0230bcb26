/** Serves the greatest weight of users in a given number of rounds. */
@NullMarked
package org.jbs.solvers.scheduling.internal.serve;

import org.jspecify.annotations.NullMarked;

/** Which transmissions fit into one round: what all of scheduling's algorithms build on. */
@NullMarked
package org.jbs.solvers.scheduling.internal.rounds;

import org.jspecify.annotations.NullMarked;

/** Lower bounds on the number of rounds, their certificates, and the exact search. */
@NullMarked
package org.jbs.solvers.scheduling.internal.proof;

import org.jspecify.annotations.NullMarked;

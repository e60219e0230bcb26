/** The scheduling problem's default algorithm, and what all of its algorithms share. */
@NullMarked
package org.jbs.solvers.scheduling.internal;

import org.jspecify.annotations.NullMarked;

/** Verification as set cover over pairs of nodes, with its bounds and its checker. */
@NullMarked
package org.jbs.solvers.discovery.internal;

import org.jspecify.annotations.NullMarked;

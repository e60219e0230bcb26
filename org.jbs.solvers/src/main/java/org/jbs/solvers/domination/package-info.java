/** Cheapest backbones, covers and forwarding sets. Start at {@link Domination}. */
@NullMarked
package org.jbs.solvers.domination;

import org.jspecify.annotations.NullMarked;

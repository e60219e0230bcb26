/** Connected dominating sets of a connected graph with whole node costs. */
@NullMarked
package org.jbs.solvers.domination.internal.backbone;

import org.jspecify.annotations.NullMarked;

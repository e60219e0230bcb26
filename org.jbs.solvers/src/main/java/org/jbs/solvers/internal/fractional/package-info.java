/** Covering nodes by independent sets, in whole slots and as a linear program. */
@NullMarked
package org.jbs.solvers.internal.fractional;

import org.jspecify.annotations.NullMarked;

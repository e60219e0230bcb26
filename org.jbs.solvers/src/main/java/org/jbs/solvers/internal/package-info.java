/** The frame in which every algorithm runs. */
@NullMarked
package org.jbs.solvers.internal;

import org.jspecify.annotations.NullMarked;

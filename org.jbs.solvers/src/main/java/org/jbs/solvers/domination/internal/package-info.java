/** Domination, cover and forwarding as one question: which servers serve all targets cheapest? */
@NullMarked
package org.jbs.solvers.domination.internal;

import org.jspecify.annotations.NullMarked;

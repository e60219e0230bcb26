/** Graph algorithms that several problems share. */
@NullMarked
package org.jbs.solvers.internal.graph;

import org.jspecify.annotations.NullMarked;

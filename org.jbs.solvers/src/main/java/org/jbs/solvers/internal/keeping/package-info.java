/** Finds valid rounds or colours that differ little from earlier ones. */
@NullMarked
package org.jbs.solvers.internal.keeping;

import org.jspecify.annotations.NullMarked;

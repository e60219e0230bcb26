/** Radio links in the plane and the conflicts between them. */
@NullMarked
package org.jbs.solvers.conflicts;

import org.jspecify.annotations.NullMarked;

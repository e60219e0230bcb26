/** Channel assignment: few colours, none shared by nodes that conflict. */
@NullMarked
package org.jbs.solvers.colouring;

import org.jspecify.annotations.NullMarked;

/** Discovery by algorithms that see the graph only through the answers of an oracle. */
@NullMarked
package org.jbs.solvers.discovery.internal.online;

import org.jspecify.annotations.NullMarked;

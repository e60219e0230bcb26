/** What a kind of task implements, and what its algorithms report to. */
@NullMarked
package org.jbs.solvers.internal.spi;

import org.jspecify.annotations.NullMarked;

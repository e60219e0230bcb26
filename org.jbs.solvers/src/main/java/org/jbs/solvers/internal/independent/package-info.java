/** Searches and bounds for the heaviest independent set, on whole-number weights. */
@NullMarked
package org.jbs.solvers.internal.independent;

import org.jspecify.annotations.NullMarked;

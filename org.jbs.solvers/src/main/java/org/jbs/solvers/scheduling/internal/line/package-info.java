/**
 * Scheduling on a line, where conflict graphs are trapezoid graphs and so perfect: a choice of
 * stations needs as many rounds as its largest clique has transmissions.
 */
@NullMarked
package org.jbs.solvers.scheduling.internal.line;

import org.jspecify.annotations.NullMarked;

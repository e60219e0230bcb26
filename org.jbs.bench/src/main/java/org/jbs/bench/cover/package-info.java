/** Backbones and covers beside greedy and direct CP-SAT models. */
@NullMarked
package org.jbs.bench.cover;

import org.jspecify.annotations.NullMarked;

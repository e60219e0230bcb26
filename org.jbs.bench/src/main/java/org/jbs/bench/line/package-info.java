/** Benchmarks of scheduling on a line. */
@NullMarked
package org.jbs.bench.line;

import org.jspecify.annotations.NullMarked;

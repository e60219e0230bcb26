/** Benchmarks covers with a budget, a share to serve or several stations for each user. */
@NullMarked
package org.jbs.bench.partial;

import org.jspecify.annotations.NullMarked;

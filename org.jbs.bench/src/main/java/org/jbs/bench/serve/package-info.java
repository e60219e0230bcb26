/** The benchmark of {@code serve}. */
@NullMarked
package org.jbs.bench.serve;

import org.jspecify.annotations.NullMarked;

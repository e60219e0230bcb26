/** The benchmark of {@code verify} and {@code discover}. */
@NullMarked
package org.jbs.bench.discovery;

import org.jspecify.annotations.NullMarked;

/** The benchmark of {@code insert} and {@code replay}. */
@NullMarked
package org.jbs.bench.codetree;

import org.jspecify.annotations.NullMarked;
